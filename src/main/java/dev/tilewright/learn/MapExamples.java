package dev.tilewright.learn;

import dev.tilewright.core.edit.Refit;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** Makes examples of maps, and maps of pictures. */
public final class MapExamples {
    private MapExamples() {}

    /** The whole map as it shows. Cells that show no symbol yet are unknown. */
    public static Example of(String name, TileMap map) {
        return of(name, map, map.topology().cells()).as(Example.Role.WHOLE);
    }

    /** The lesson with the map in place of its examples. Wrapping a map that is not seamless would teach its seams. */
    public static Lesson asOnlyExample(Lesson lesson, TileMap map) {
        boolean seamless = Stream.of(Axis.X, Axis.Y).allMatch(map.topology()::wraps);
        return lesson.withExample(0, of("result", map))
                .withOnlyExample(0)
                .with(Lesson.Option.WRAP_INPUT, seamless && lesson.has(Lesson.Option.WRAP_INPUT));
    }

    /**
     * An excerpt of these cells; {@link Example#as} makes it a negative example.
     *
     * @throws BadInputException if there are no cells, or the map has several floors
     */
    public static Example of(String name, TileMap map, RoaringBitmap cells) {
        Reading reading = new Reading(map);
        Topology topology = map.topology();
        return reading.excerpt(name, cells, 0, (x, y) -> cells.contains(topology.cell(x, y)) ? reading.at(x, y) : null);
    }

    /**
     * A map to work on, in which each pixel of the picture, or each tile's worth of them, is painted with the symbol that
     * looks so. Cells that match no symbol, or that break the rules, are left free.
     */
    public static TileMap mapOf(Picture picture, Tileset tileset, long seed) {
        MetaTree tree = tileset.tree();
        int[] symbolNodes = Reading.symbolNodes(tileset);
        Map<Picture, Integer> nodes = new HashMap<>();
        for (int terminal = 0; terminal < tree.terminalCount(); terminal++) {
            for (Look look : tileset.terminals().get(terminal).looks()) {
                nodes.putIfAbsent(look.picture(), symbolNodes[terminal]);
            }
        }
        Example cut = new Cutter(tileset.tileWidth(), tileset.tileHeight(), 0, 0).cut("", picture);
        Picture blank = Picture.filled(tileset.tileWidth(), tileset.tileHeight(), 0);
        Topology topology = Topology.flat(cut.width(), cut.height());
        return Refit.of(TileMap.painted(
                tileset,
                topology,
                Settings.of(tileset, seed),
                cell -> nodes.getOrDefault(
                        cut.at(topology.x(cell), topology.y(cell))
                                .map(Symbol::picture)
                                .orElse(blank),
                        tree.root())));
    }
}
