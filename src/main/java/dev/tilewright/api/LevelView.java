package dev.tilewright.api;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.formats.io.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows a map to a library user's code, by turning its coordinates and names into cells and kinds. */
class LevelView implements LevelRule.View {
    private final Tiling map;
    private final Names names;
    private final Map<String, Kind> kinds;

    LevelView(Tiling map) {
        this.map = map;
        this.names = Names.of(map.tileset().tree());
        this.kinds = new HashMap<>();
    }

    /** Shares the names that the other has looked up. */
    LevelView(LevelView other) {
        this(other.map, other);
    }

    /** The same for another map of that tileset. */
    LevelView(Tiling map, LevelView other) {
        this.map = map;
        this.names = other.names;
        this.kinds = other.kinds;
    }

    @Override
    public int width() {
        return map.topology().width();
    }

    @Override
    public int height() {
        return map.topology().height();
    }

    @Override
    public boolean liesUnder(int x, int y, String name) {
        return has(x, y) && kind(name).has(map.node(cell(x, y)));
    }

    Kind kind(String name) {
        return kinds.computeIfAbsent(name, typed -> Kind.named(map.tileset(), List.of(names.spelling(typed))));
    }

    int cell(int x, int y) {
        return map.topology().find(x, y, 0);
    }

    boolean has(int x, int y) {
        return cell(x, y) != Topology.NONE;
    }
}
