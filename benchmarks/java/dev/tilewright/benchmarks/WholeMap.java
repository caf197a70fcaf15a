package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;

/** From a loaded tileset to a finished map. No seed shares any work with another. */
record WholeMap(String tilesetName, Tileset tileset, Topology topology, Order order, int threads, int seeds)
        implements Case {
    private static final int LARGEST_FOR_ORACLE = 512 * 512;

    /** In the default order, on one thread. */
    WholeMap(String tilesetName, Tileset tileset, Topology topology, int seeds) {
        this(tilesetName, tileset, topology, Order.AUTO, 1, seeds);
    }

    WholeMap in(Order newOrder) {
        return new WholeMap(tilesetName, tileset, topology, newOrder, threads, seeds);
    }

    WholeMap onThreads(int count) {
        return new WholeMap(tilesetName, tileset, topology, order, count, seeds);
    }

    @Override
    public String name() {
        String wrap = topology.wrapped().isEmpty() ? "" : ", wrapped";
        String cores = threads == 1 ? "" : ", " + threads + " threads";
        String floors = topology.depth() == 1 ? "" : "x" + topology.depth();
        return tilesetName + ", " + topology.width() + "x" + topology.height() + floors + wrap + cores;
    }

    Completion complete(int seed) {
        return Completion.of(Maps.blank(tileset, topology, seed), Job.wholeMap(order), threads, () -> false);
    }

    @Override
    public Trial run(int seed) {
        long start = System.nanoTime();
        Completion completion = complete(seed);
        Trial trial = new Trial(completion.outcome() instanceof Outcome.Solved, System.nanoTime() - start);
        if (trial.solved() && topology.size() <= LARGEST_FOR_ORACLE) {
            Oracle.assertValid(completion.map());
        } else if (trial.solved()) {
            new DeclaredPairs(tileset).assertKeptBy(completion.map());
        }
        return trial;
    }
}
