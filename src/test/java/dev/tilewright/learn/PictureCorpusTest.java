package dev.tilewright.learn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Windows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gumin's example pictures. */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class PictureCorpusTest {
    private static final int SEEDS = Integer.getInteger("corpus.seeds", 1);

    private static Path file(String name) {
        return Path.of(System.getProperty("corpus"), "mxgmn", "samples", name + ".png");
    }

    private static Lesson lesson(String name, int symmetry) {
        return Sources.lesson(file(name)).orElseThrow().withTransforms(Symmetries.first(symmetry));
    }

    @ParameterizedTest
    @CsvSource({"Knot, 8, 65", "Rooms, 8, 84", "Flowers, 2, 103", "Skyline, 2, 170"})
    void findsThePatternsThatGuminDoes(String name, int symmetry, int patterns) {
        assertThat(Learner.learn(lesson(name, symmetry)).terminals()).hasSize(patterns);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cat", "Chess", "Dungeon", "Flowers", "Knot", "Lake", "RedMaze", "Rooms", "Rule126", "Skyline",
                "Village", "Water"
            })
    void finishesAndShowsOnlyTheInputsWindows(String name) throws IOException {
        assertFaithful(name, 8, lesson(name, 8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Flowers", "Skyline"})
    void finishesOnGround(String name) throws IOException {
        assertFaithful(name, 2, lesson(name, 2).with(Lesson.Option.GROUND, true));
    }

    private static void assertFaithful(String name, int symmetry, Lesson lesson) throws IOException {
        Set<List<Integer>> input = Windows.of(Windows.colors(file(name)), 3, true, symmetry);
        for (int seed = 1; seed <= SEEDS; seed++) {
            for (Set<Axis> wrap : List.of(Set.<Axis>of(), Set.of(Axis.X, Axis.Y))) {
                TileMap map = Sketches.generate(lesson, Topology.flat(96, 96).wrapping(wrap), seed);
                assertThat(input).containsAll(Windows.of(Windows.colors(map), 3, !wrap.isEmpty(), 1));
            }
        }
    }
}
