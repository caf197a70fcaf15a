package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Layering;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** A piece cut from a map, to be stamped elsewhere. It is itself a small map, masked to the piece's shape. */
public record Template(TileMap map) {
    /** The cells as they are, with what was painted and what was generated, but without locks and fences. */
    public static Template cut(TileMap source, RoaringBitmap cells) {
        Topology from = source.topology();
        Box box = Box.around(from, cells);
        int lowest = from.z(cells.first());
        Topology whole = Topology.solid(box.width(), box.height(), from.z(cells.last()) - lowest + 1);
        IntUnaryOperator origin =
                cell -> from.cell(box.x() + whole.x(cell), box.y() + whole.y(cell), lowest + whole.z(cell));
        Topology shape = whole.maskedTo(Cells.where(whole.cells(), cell -> cells.contains(origin.applyAsInt(cell))));
        return new Template(TileMap.of(
                source.tileset(),
                shape,
                source.settings().withWeightMaps(Map.of()).withLayering(Layering.NONE),
                cell -> Cell.of(
                        source.path(origin.applyAsInt(cell)), Cell.mix(source.state(origin.applyAsInt(cell))), false)));
    }

    /** Each cell painted with what was painted there, or else with the kind of area that it lies in. */
    public Template asIntent() {
        Paths paths = map.tileset().paths();
        int[] areas = map.tileset().areas(map.settings().weights());
        return withPaths(path -> paths.bare(areas[path]));
    }

    /** Each cell painted with its very tile. */
    public Template asTiles() {
        Paths paths = map.tileset().paths();
        return withPaths(path -> paths.bare(paths.end(path)));
    }

    private Template withPaths(IntUnaryOperator change) {
        return new Template(TileMap.of(
                map.tileset(),
                map.topology(),
                map.settings(),
                cell -> Cell.withPath(map.state(cell), change.applyAsInt(Cell.path(map.state(cell))))));
    }

    /** Whether no cell holds anything, as after a move to a tileset that has none of its names. */
    public boolean isBlank() {
        return map.topology().cells().stream()
                .allMatch(cell -> map.node(cell) == map.tileset().tree().root());
    }

    /** The template turned or mirrored. */
    public Template moved(Motion motion) {
        Topology from = map.topology();
        Topology whole = motion.flips.diagonal()
                ? Topology.solid(from.height(), from.width(), from.depth())
                : Topology.solid(from.width(), from.height(), from.depth());
        int[] plan = motion.flips.apply(from.width(), from.height(), from::cell);
        IntUnaryOperator origin = cell -> whole.z(cell) * plan.length + plan[cell % plan.length];
        Topology shape = whole.maskedTo(Cells.where(whole.cells(), cell -> from.contains(origin.applyAsInt(cell))));
        TileMap moved = TileMap.of(map.tileset(), shape, map.settings(), cell -> map.state(origin.applyAsInt(cell)));
        return new Template(moved).withPaths(new Twins(map.tileset(), motion)::of);
    }

    /** The template for another tileset, going by names. Each cell keeps as much of its path as exists there. */
    public Template in(Tileset tileset) {
        if (tileset.equals(map.tileset())) {
            return this;
        }
        Translation translation = new Translation(map.tileset(), tileset);
        return new Template(TileMap.of(
                tileset,
                map.topology(),
                translation.settings(map.settings()),
                cell -> Cell.withPath(map.state(cell), translation.path(Cell.path(map.state(cell))))));
    }

    /** Where its cells land when the middle of its lowest floor is put at a point: their states, by cell of that grid. */
    public States at(Topology target, int x, int y, int z) {
        Topology own = map.topology();
        Map<Integer, Integer> states = new HashMap<>();
        RoaringBitmap cells = new RoaringBitmap();
        for (int cell : own.cells()) {
            int landing = target.find(
                    x - (own.width() - 1) / 2 + own.x(cell), y - (own.height() - 1) / 2 + own.y(cell), z + own.z(cell));
            if (landing != Topology.NONE) {
                cells.add(landing);
                states.put(landing, map.state(cell));
            }
        }
        return States.of(cells, cell -> states.getOrDefault(cell, Cell.BLANK));
    }

    /** Lays the template, which must be in the map's tileset, {@link #at} a point and only on these cells. */
    public Edit stamp(int x, int y, int z, RoaringBitmap within, Fit fit) {
        return draft -> {
            States states = at(draft.wave().topology(), x, y, z);
            List<Map<Integer, Double>> mixes = map.settings().mixes();
            int[] numbers = new int[mixes.size() + 1];
            within.stream()
                    .map(cell -> Cell.mix(states.at(cell)))
                    .filter(mix -> mix > 0)
                    .distinct()
                    .forEach(mix -> {
                        draft.setSettings(draft.settings().withMix(mixes.get(mix - 1)));
                        numbers[mix] = draft.settings().numberOf(mixes.get(mix - 1));
                    });
            return new Placement(
                            draft, within, cell -> Cell.withMix(states.at(cell), numbers[Cell.mix(states.at(cell))]))
                    .place(fit);
        };
    }
}
