package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;

/** From a loaded tileset to a finished map, in the default order. No seed shares any work with another. */
record WholeMap(String tilesetName, Tileset tileset, Topology topology, int seeds) implements Case {
    @Override
    public String name() {
        String wrap = topology.wrapped().isEmpty() ? "" : ", wrapped";
        return tilesetName + ", " + topology.width() + "x" + topology.height() + wrap;
    }

    @Override
    public Trial run(int seed) {
        long start = System.nanoTime();
        Completion completion = Maps.complete(Maps.blank(tileset, topology, seed), Order.AUTO);
        Trial trial = new Trial(completion.outcome() instanceof Outcome.Solved, System.nanoTime() - start);
        if (trial.solved()) {
            Oracle.assertValid(completion.map());
        }
        return trial;
    }
}
