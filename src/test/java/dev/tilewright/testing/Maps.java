package dev.tilewright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import java.util.stream.IntStream;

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
}
