package dev.tilewright.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelEvolveTest {
    private static Level arena() {
        return Tiles.bundled("arena").newLevel(9, 9);
    }

    private static List<String> tiles(Level level) {
        return IntStream.range(0, 81)
                .mapToObj(cell -> level.tileAt(cell % 9, cell / 9).orElseThrow())
                .toList();
    }

    private static double floorOnTheLeft(LevelRule.View level) {
        return IntStream.range(0, level.width() * level.height())
                .filter(cell -> level.liesUnder(cell % level.width(), cell / level.width(), "floor"))
                .map(cell -> cell % level.width() < 4 ? 1 : -1)
                .sum();
    }

    @Test
    void yourOwnFitnessShapesTheLevelAroundThePaint() {
        Level level = arena().paint("floor", 6, 4).evolve(LevelEvolveTest::floorOnTheLeft, 60, 1);

        List<String> tiles = tiles(level);
        Map<Boolean, Long> floorByLeft = IntStream.range(0, 81)
                .filter(cell -> tiles.get(cell).equals("floor"))
                .boxed()
                .collect(Collectors.partitioningBy(cell -> cell % 9 < 4, Collectors.counting()));
        assertThat(floorByLeft.get(true)).isGreaterThan(16);
        assertThat(floorByLeft.get(false)).isLessThan(5);
        assertThat(level.tileAt(6, 4)).contains("floor");
        assertThat(tiles).containsOnlyOnce("spawn");
    }

    @Test
    void aFinishedLevelTakesPartItself() {
        Level level = arena().evolve(LevelEvolveTest::floorOnTheLeft, 30, 1);
        List<String> before = tiles(level);

        assertThat(tiles(level.evolve(LevelEvolveTest::floorOnTheLeft, 0, 2))).isEqualTo(before);
    }

    @Test
    void aPersonaIsANameForItsWeights() {
        assertThat(tiles(arena().evolve("Runner", 10, 3)))
                .isEqualTo(tiles(arena().evolve(Map.of("path", 1.0), 10, 3)))
                .isNotEqualTo(tiles(arena().evolve(Map.of("path", -1.0), 10, 3)));
    }

    @Test
    void whatCannotBeUsedIsNamed() {
        assertThatThrownBy(() -> arena().evolve("snipr", 1, 1))
                .isInstanceOf(TilewrightException.class)
                .hasMessageContaining("sniper");
        assertThatThrownBy(() -> arena().evolve(Map.of("path", Double.NaN), 1, 1))
                .isInstanceOf(TilewrightException.class)
                .hasMessageContaining("path");
        Level meadow = Tiles.bundled("overworld").newLevel(9, 9);
        assertThatThrownBy(() -> meadow.evolve("scout", 1, 1))
                .isInstanceOf(TilewrightException.class)
                .hasMessageContaining("walkable");
        assertThat(tiles(meadow.evolve("explorer", 1, 1, "grass"))).hasSize(81);
    }

    @Test
    void anInterruptLeavesTheLevelAsItWas() {
        Level level = arena().generate(1);
        List<String> before = tiles(level);
        LevelFitness interrupting = view -> {
            Thread.currentThread().interrupt();
            return 0;
        };

        assertThatThrownBy(() -> level.evolve(interrupting, 1000, 1)).isInstanceOf(NoMapException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(tiles(level)).isEqualTo(before);
    }
}
