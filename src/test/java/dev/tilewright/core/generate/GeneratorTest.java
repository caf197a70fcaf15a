package dev.tilewright.core.generate;

import static dev.tilewright.testing.Maps.blank;
import static dev.tilewright.testing.Maps.complete;
import static dev.tilewright.testing.Maps.solved;
import static dev.tilewright.testing.Maps.states;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    private final Tileset island = Tilesets.island();

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 200", "200, 1"})
    void fillsTheThinnestMaps(int width, int height) {
        assertThat(solved(blank(island, Topology.flat(width, height), 1)).unfinishedCount())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void alternatingTilesFillAnEvenTorus(Order order) {
        TileMap map = solved(blank(Tilesets.checkers(), torus(6), 1), Job.wholeMap(order));

        assertThat(Maps.share(map, "black")).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 5", "ENTROPY, 5", "SCANLINE, 5", "AUTO, 1", "AUTO, 801"})
    void alternatingTilesAreProvedImpossibleOnAnOddTorus(Order order, int side) {
        assertThat(complete(blank(Tilesets.checkers(), torus(side), 1), order).outcome())
                .isInstanceOfSatisfying(
                        Outcome.Impossible.class,
                        impossible -> assertThat(impossible.reason())
                                .startsWith("No map exists")
                                .contains(torus(side).describe(impossible.cell())));
    }

    @ParameterizedTest
    @EnumSource
    void contradictionsAreMended(Order order) {
        Tileset threeColours = Tilesets.colouring("red", "green", "blue");

        for (int seed = 0; seed < 5; seed++) {
            assertThat(solved(blank(threeColours, torus(33), seed), Job.wholeMap(order))
                            .unfinishedCount())
                    .isZero();
        }
    }

    @Test
    void aTilesetWithoutRulesAllowsNoMapButOfOneCell() {
        Tileset loner = Tilesets.tiles("loner").build();

        assertThat(complete(blank(loner, Topology.flat(1, 1), 1), Order.AUTO).outcome())
                .isEqualTo(new Outcome.Solved(0));
        assertThat(complete(blank(loner, Topology.flat(2, 1), 1), Order.AUTO).outcome())
                .isEqualTo(new Outcome.Impossible(
                        1, "No map of this size exists: the tileset's rules leave no tile for 1,0."));
    }

    @Test
    void anImpossibleSketchNamesTheCellAndTheCause() {
        int[] sketch = {island.tree().find("water"), island.tree().find("oak")};
        TileMap start = TileMap.painted(island, Topology.flat(2, 1), Settings.of(island, 1), cell -> sketch[cell]);

        assertThat(complete(start, Order.AUTO).outcome())
                .isEqualTo(
                        new Outcome.Impossible(
                                1,
                                "\"oak\" can't stand at 1,0: the \"water\" you painted at 0,0 needs \"sand\" to the right of it."));
    }

    @Test
    void theSeedAloneDecidesTheMap() {
        Topology grid = Topology.flat(20, 20);

        assertThat(states(solved(blank(island, grid, 1))))
                .isEqualTo(states(solved(blank(Tilesets.island(), grid, 1))))
                .isNotEqualTo(states(solved(blank(island, grid, 2))));
    }

    @Test
    void aCancelledRunGivesBackTheMapItWasGiven() {
        TileMap start = blank(island, Topology.flat(8, 8), 1);

        Completion completion = Completion.of(start, Job.wholeMap(Order.AUTO), () -> true);

        assertThat(completion.outcome()).isInstanceOf(Outcome.GaveUp.class);
        assertThat(completion.map()).isSameAs(start);
    }

    private static Topology torus(int side) {
        return Topology.flat(side, side).wrapping(Set.of(Axis.X, Axis.Y));
    }
}
