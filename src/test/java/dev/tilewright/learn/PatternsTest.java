package dev.tilewright.learn;

import static dev.tilewright.learn.Sketches.TOWN;
import static dev.tilewright.learn.Sketches.example;
import static dev.tilewright.learn.Sketches.generate;
import static dev.tilewright.learn.Sketches.patterns;
import static dev.tilewright.learn.Sketches.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Windows;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
    private static final Set<Axis> BOTH = Set.of(Axis.X, Axis.Y);
    private static final String MEADOW = "ssssss ssssss ssssss sstsss sstsss gggggg dddddd";

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void thePatternsAreTheInputsWindowsAndTheOutputHasNoOthers(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int size = 2 + dice.below(4);
        int symmetry = 1 + dice.below(8);
        boolean wrapInput = dice.oneIn(2);
        int[][] input = Windows.grid(
                size + dice.below(5), size + dice.below(5), (x, y) -> dice.oneIn(4) ? -2 - dice.below(2) : -1);
        Example example = Example.of("noise", input[0].length, input.length, (x, y) -> Symbol.color(input[y][x]));
        Tileset tileset = Learner.learn(Lesson.ofPictures("noise", List.of(example))
                .withPatternSize(size)
                .withTransforms(Symmetries.first(symmetry))
                .with(Lesson.Option.WRAP_INPUT, wrapInput));
        Set<List<Integer>> expected = Windows.of(input, size, wrapInput, symmetry);
        assertThat(tileset.terminals()).hasSameSizeAs(expected);

        boolean wrap = dice.oneIn(2);
        Topology topology = Topology.flat(input[0].length, input.length).wrapping(wrap ? BOTH : Set.of());
        Completion completion = Maps.complete(Maps.blank(tileset, topology, seed), Order.AUTO);
        if (wrapInput || completion.outcome() instanceof Outcome.Solved) {
            Oracle.assertValid(completion.map());
            assertThat(expected).containsAll(Windows.of(Windows.colors(completion.map()), size, wrap, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void theGroundIsTheBottomRowAndNoOther(boolean wrapInput, boolean wrap) {
        Lesson lesson = patterns(3, MEADOW)
                .withTransforms(Symmetries.first(2))
                .with(Lesson.Option.GROUND, true)
                .with(Lesson.Option.WRAP_INPUT, wrapInput);
        List<String> rows = rows(generate(lesson, Topology.flat(20, 14).wrapping(wrap ? BOTH : Set.of()), 1));
        assertThat(rows.subList(12, 14)).containsExactly("g".repeat(20), "d".repeat(20));
        assertThat(rows.get(0)).isEqualTo("s".repeat(20));
        assertThat(rows.subList(0, 12)).allMatch(row -> row.matches("[st]+"));
    }

    @ParameterizedTest
    @ValueSource(ints = {Lesson.PAIRS, 2, 3})
    void learnedEdgesFrameTheMap(int size) {
        Lesson lesson = patterns(size, "wwwwwwww woooooow woooooow woooooow woooooow wwwwwwww")
                .with(Lesson.Option.EDGES, true);
        List<String> rows = rows(generate(lesson, Topology.flat(15, 12), 1));
        assertThat(List.of(rows.get(0), rows.get(11))).containsOnly("w".repeat(15));
        assertThat(rows)
                .allMatch(row -> row.startsWith("w") && row.endsWith("w"))
                .anyMatch(row -> row.contains("o"));
    }

    @ParameterizedTest
    @EnumSource(Order.class)
    void aColoursWeightSteersItsShare(Order order) {
        TileMap blank = Maps.blank(Learner.learn(patterns(3, TOWN)), Topology.flat(64, 64), 1);
        MetaTree tree = blank.tileset().tree();
        int edge = tree.edge(tree.root(), tree.find("p"));
        List<Double> shares = Stream.of(0.0, 0.25, 1.0, 4.0)
                .map(factor ->
                        tree.weights().withEdge(edge, factor * tree.weights().edge(edge)))
                .map(weights -> blank.withSettings(blank.settings().withWeights(weights)))
                .map(start -> Maps.share(Maps.solved(start, Job.wholeMap(order)), "p"))
                .toList();
        assertThat(shares.get(0)).isZero();
        assertThat(shares.get(1)).isLessThan(shares.get(2) / 1.5);
        assertThat(shares.get(3)).isGreaterThan(shares.get(2) * 1.5);
    }

    @Test
    void aWeightMapSteersAColourFromPlaceToPlace() {
        TileMap blank = Maps.blank(Learner.learn(patterns(3, TOWN)), Topology.flat(40, 40), 1);
        WeightMap southOnly = WeightMap.of(blank.topology(), cell -> cell < 20 * 40 ? 0 : WeightMap.NEUTRAL);
        Settings settings =
                blank.settings().withWeightMap(blank.tileset().tree().find("p"), southOnly);
        List<String> rows = rows(Maps.solved(blank.withSettings(settings)));
        assertThat(rows.subList(0, 18)).noneMatch(row -> row.contains("p"));
        assertThat(rows).anyMatch(row -> row.contains("p"));
    }

    @Test
    void patternsHavePicturesAndCountsAndCanBeSwitchedOff() {
        Lesson lesson = patterns(2, "aaa aba aaa").withTransforms(Symmetries.first(1));
        List<Pattern> all = Learner.patterns(lesson);
        assertThat(all).extracting(Pattern::count).containsExactly(1, 1, 5, 1, 1);
        int a = Sketches.symbol('a').picture().argb(0, 0);
        int b = Sketches.symbol('b').picture().argb(0, 0);
        assertThat(all.get(0).picture()).isEqualTo(new Picture(2, 2, new int[] {a, a, a, b}));

        Lesson fewer = lesson.withPattern(all.get(0).name(), false);
        assertThat(Learner.patterns(fewer)).extracting(Pattern::on).containsExactly(false, true, true, true, true);
        assertThat(Learner.learn(fewer).tree().find(all.get(0).name())).isEqualTo(MetaTree.NONE);
        assertThat(fewer.withPattern(all.get(0).name(), true)).isEqualTo(lesson);
    }

    @Test
    void changingACellKeepsTheNamesOfOtherPatterns() {
        Lesson lesson = patterns(3, TOWN);
        Lesson dabbed = lesson.withCell(0, 0, 0, Sketches.symbol('x'));
        assertThat(dabbed.examples().get(0).at(0, 0)).contains(Sketches.symbol('x'));
        Map<Picture, String> names =
                Learner.patterns(dabbed).stream().collect(Collectors.toMap(Pattern::picture, Pattern::name));
        assertThat(Learner.patterns(lesson))
                .filteredOn(pattern -> names.containsKey(pattern.picture()))
                .hasSizeGreaterThan(20)
                .allMatch(pattern -> pattern.name().equals(names.get(pattern.picture())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bab aaa", "ab ba"})
    void aNegativeExampleNeverTurnsUp(String unwanted) {
        Lesson lesson = patterns(2, "aaaaaaaa abaaabaa aaaaaaba aaaaaaaa");
        Example negative = example(unwanted).as(Example.Role.NEGATIVE);
        assertThat(shows(lesson, unwanted)).isTrue();
        assertThat(shows(lesson.withExample(negative), unwanted)).isFalse();
        assertThat(shows(lesson.withExample(negative), "aaa aba aaa")).isTrue();
    }

    private static boolean shows(Lesson lesson, String part) {
        String map = String.join("|", rows(generate(lesson, Topology.flat(60, 60), 1)));
        return map.matches(".*" + part.replace(" ", ".{" + (61 - part.indexOf(' ')) + "}") + ".*");
    }

    @Test
    void nearlyIdenticalColoursAreFoundAndMergedIntoTheCommoner() {
        int[] argb = {0xFF102030, 0xFF112031, 0xFF102030, 0xFF182030, 0x00FF0000, 0x0000FF00};
        Lesson lesson = Lesson.ofPictures("row", List.of(Cutter.pixels().cut("row", new Picture(6, 1, argb))));
        assertThat(NearColors.in(lesson))
                .containsExactly(new NearColors.Match(Symbol.color(argb[1]), Symbol.color(argb[0])));
        assertThat(lesson.withColorsMerged().symbols())
                .extracting(Symbol::name)
                .containsExactly("#102030", "#182030", "#00000000");
        assertThat(lesson.withColorsMerged().examples().get(0).at(1, 0)).contains(Symbol.color(argb[0]));
    }

    @ParameterizedTest
    @CsvSource({"16777216, 4096 colours", "16, 16384 patterns"})
    void aPhotoIsRefusedWithAdvice(int colours, String complaint) {
        Picture photo = new Picture(
                300, 300, new SplittableRandom(1).ints(300 * 300, -colours, 0).toArray());
        assertThatThrownBy(() -> Learner.learn(
                        Lesson.ofPictures("photo", List.of(Cutter.pixels().cut("photo", photo)))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(complaint, "as a photo would", "tiles");
    }
}
