package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Recipe;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Promises;

/** From a loaded recipe to a finished map with all its layers, on all cores, at so many times the recipe's own area. */
record LayeredWorld(Recipe recipe, int area, int seeds) implements Case {
    private Topology topology() {
        return Topology.flat((int) Math.round(recipe.width() * Math.sqrt(area)), (int)
                Math.round(recipe.height() * Math.sqrt(area)));
    }

    @Override
    public String name() {
        return "recipe " + recipe.name() + ", " + topology().width() + "x"
                + topology().height();
    }

    @Override
    public Trial run(int seed) {
        long start = System.nanoTime();
        Completion completion =
                Maps.complete(LayeredMap.over(recipe, Maps.blank(recipe.ground(), topology(), seed)), Order.AUTO);
        Trial trial = new Trial(completion.outcome() instanceof Outcome.Solved, System.nanoTime() - start);
        if (trial.solved()) {
            new DeclaredPairs(recipe.ground()).assertKeptBy(completion.map());
            Promises.assertKept(recipe.name(), completion.map());
        }
        return trial;
    }
}
