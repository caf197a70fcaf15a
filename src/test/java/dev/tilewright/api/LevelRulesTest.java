package dev.tilewright.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelRulesTest {
    private static final Tiles OVERWORLD = Tiles.bundled("overworld");
    private static final int SIZE = 24;

    private final Level level = OVERWORLD.newLevel(SIZE, SIZE);

    /** Kept by mending alone. */
    private static class DryDiagonal implements LevelRule {
        int complaints;

        @Override
        public String sentence() {
            return "The diagonal is dry";
        }

        @Override
        public void check(Finished level) {
            for (int i = 0; i < level.width(); i++) {
                if (level.liesUnder(i, i, "Water")) {
                    complaints++;
                    level.reject(i, i, "water");
                }
            }
        }
    }

    /** Kept by propagation too. */
    private static final class ShelteredHouses implements LevelRule {
        int complaints;

        @Override
        public String sentence() {
            return "There is forest four cells west of every house";
        }

        @Override
        public void check(Finished level) {
            for (int y = 0; y < level.height(); y++) {
                for (int x = 0; x < level.width(); x++) {
                    if (level.liesUnder(x, y, "house") && !level.liesUnder(x - 4, y, "forest")) {
                        complaints++;
                        level.reject(x, y, "house");
                    }
                }
            }
        }

        @Override
        public void narrow(Unfinished level, int x, int y) {
            if (level.liesUnder(x, y, "house")) {
                level.keep(x - 4, y, "forest");
            }
            if (!level.mayLieUnder(x, y, "forest")) {
                level.ban(x + 4, y, "house");
            }
        }
    }

    private IntStream under(String name) {
        return IntStream.range(0, SIZE * SIZE).filter(cell -> level.liesUnder(cell % SIZE, cell / SIZE, name));
    }

    @Test
    void builtInRulesHold() {
        level.requireBorder("WATER").requireCount("forest", 30, 40).generate(1);
        assertThat(under("forest")).hasSizeBetween(30, 40);
        assertThat(under("water")).contains(0, 5, SIZE, SIZE * SIZE - 1);
    }

    @Test
    void anOwnRuleIsMended() {
        DryDiagonal rule = new DryDiagonal();
        level.require(rule).weigh("root", "water", 200);
        for (int seed = 0; seed < 5; seed++) {
            level.generate(seed);
            assertThat(under("water")).hasSizeGreaterThan(100).noneMatch(cell -> cell % SIZE == cell / SIZE);
        }
        assertThat(rule.complaints).isPositive();
    }

    @Test
    void anOwnRuleThatNarrowsNeedsNoMending() {
        ShelteredHouses rule = new ShelteredHouses();
        level.require(rule).paint("house", 10, 10, 3, 3).paint("house", 18, 4, 2, 2);
        for (int seed = 0; seed < 5; seed++) {
            level.generate(seed);
            assertThat(under("house"))
                    .hasSizeGreaterThanOrEqualTo(13)
                    .allMatch(cell -> level.liesUnder(cell % SIZE - 4, cell / SIZE, "forest"));
        }
        assertThat(rule.complaints).isZero();
    }

    @Test
    void aRuleThatCannotBeMetIsNamedAndTheLevelStaysAsItWas() {
        level.require(new DryDiagonal()).paint("water", 2, 2, 4, 4);
        assertThatExceptionOfType(NoMapException.class)
                .isThrownBy(() -> level.generate(1))
                .withMessageContaining("\"The diagonal is dry\"");
        assertThat(level.tileAt(20, 20)).isEmpty();
    }

    @Test
    void savingKeepsTheTilesAndAllRulesButOnesOwn(@TempDir Path folder) {
        level.require(new DryDiagonal())
                .require("{\"rule\": \"apart\", \"tiles\": \"well\", \"distance\": 12}")
                .generate(3);
        for (String name : new String[] {"level.twmap", "level.png"}) {
            level.save(folder.resolve(name));
            Level opened = Level.open(folder.resolve(name));
            assertThat(opened.rules()).containsExactly("Every well is at least 12 cells from the next");
            assertThat(opened.tileAt(5, 5)).isPresent().isEqualTo(level.tileAt(5, 5));
        }
        assertThat(level.rules()).hasSize(2).endsWith("The diagonal is dry");
    }

    @Test
    void aTilesetsRuleCountsOnceAndCanBeDropped() {
        Level dungeon = Tiles.bundled("dungeon").newLevel(8, 8).requireConnected("Walkable");
        assertThat(dungeon.rules()).containsExactly("All walkable is connected");
        assertThat(dungeon.require(new DryDiagonal()).clearRules().rules()).isEmpty();
    }

    @Test
    void badInputIsATilewrightException() {
        assertThatExceptionOfType(TilewrightException.class).isThrownBy(() -> level.requireCount("water", 3, 2));
        assertThatExceptionOfType(TilewrightException.class)
                .isThrownBy(() -> level.require("{\"rule\": \"border\", \"tiles\": \"watr\"}"))
                .withMessageContainingAll("line 1", "Did you mean \"water\"?");
        assertThat(level.rules()).isEmpty();
        assertThatExceptionOfType(TilewrightException.class)
                .isThrownBy(() -> Tiles.bundled("dungeon")
                        .newLevel(8, 8)
                        .require(new ShelteredHouses())
                        .generate(1))
                .withMessageContaining("\"house\" is no tile");
    }
}
