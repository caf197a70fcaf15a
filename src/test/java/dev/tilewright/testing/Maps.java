package dev.tilewright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** Shorthand for making, solving and measuring maps in tests. */
public final class Maps {
    private Maps() {}

    public static TileMap blank(Tileset tileset, Topology topology, long seed) {
        return TileMap.blank(tileset, topology, Settings.of(tileset, seed));
    }

    public static Completion complete(TileMap start, Order order) {
        return Completion.of(start, Job.wholeMap(order), () -> false);
    }

    /** The finished map, which must exist and be valid. */
    public static TileMap solved(TileMap start, Job job) {
        Completion completion = Completion.of(start, job, () -> false);
        assertThat(completion.outcome()).isInstanceOf(Outcome.Solved.class);
        Oracle.assertValid(completion.map());
        return completion.map();
    }

    public static TileMap solved(TileMap start) {
        return solved(start, Job.wholeMap(Order.AUTO));
    }

    public static int[] states(TileMap map) {
        return IntStream.range(0, map.topology().size()).map(map::state).toArray();
    }

    /** The part of a finished map's cells whose tile lies under the node of this name. */
    public static double share(TileMap map, String name) {
        int node = map.tileset().tree().require(name, "the test");
        return map.topology().cells().stream()
                .map(cell -> map.tileset().tree().liesUnder(map.node(cell), node) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** The cells in which this node was painted. */
    public static RoaringBitmap painted(TileMap map, String name) {
        int node = map.tileset().tree().require(name, "the test");
        return Cells.where(map.topology().cells(), cell -> map.painted(cell) == node);
    }

    /** The cells whose tile lies under this node. */
    public static RoaringBitmap holding(TileMap map, String name) {
        int node = map.tileset().tree().require(name, "the test");
        return Cells.where(map.topology().cells(), cell -> map.tileset().tree().liesUnder(map.node(cell), node));
    }

    /** The cells whose states differ between two maps of one size. */
    public static RoaringBitmap differing(TileMap one, TileMap other) {
        return Cells.where(one.topology().cells(), cell -> one.state(cell) != other.state(cell));
    }

    /** A rectangle of cells, both corners included. */
    public static RoaringBitmap box(TileMap map, int left, int top, int right, int bottom) {
        Topology grid = map.topology();
        return Cells.where(
                grid.cells(),
                cell -> grid.x(cell) >= left && grid.x(cell) <= right && grid.y(cell) >= top && grid.y(cell) <= bottom);
    }
}
