package dev.tilewright.layers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.Recipes;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Promises;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledRecipesTest {
    private static TileMap make(String name, Topology size, long seed, int threads) {
        Recipe recipe = Recipes.find(name).orElseThrow();
        Completion made = Completion.of(
                LayeredMap.over(recipe, Maps.blank(recipe.ground(), size, seed)),
                Job.wholeMap(Order.AUTO),
                threads,
                () -> false);
        assertThat(made.outcome()).isInstanceOf(Outcome.Solved.class);
        return made.map();
    }

    @ParameterizedTest
    @CsvSource({"world, 160, 120", "crypt, 120, 100"})
    void keepsItsPromisesOnAnyNumberOfThreads(String name, int width, int height) {
        TileMap map = make(name, Topology.flat(width, height), 1, 3);

        Promises.assertKept(name, map);
        assertThat(LayeredMap.of(map.settings()).orElseThrow().decorations(map)).isNotEmpty();
        assertThat(make(name, map.topology(), 1, 1).hasCellsOf(map)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "7, 40", "61, 5", "33, 27"})
    void takesAnySize(int width, int height) {
        for (String name : Recipes.bundledNames()) {
            Oracle.assertValid(make(name, Topology.flat(width, height), 2, 2));
        }
    }
}
