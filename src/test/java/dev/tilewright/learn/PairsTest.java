package dev.tilewright.learn;

import static dev.tilewright.learn.Sketches.allowed;
import static dev.tilewright.learn.Sketches.example;
import static dev.tilewright.learn.Sketches.pairs;
import static dev.tilewright.learn.Sketches.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Picture;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairsTest {
    @Test
    void allowsJustThePairsThatTheExamplesShow() {
        Lesson lesson = pairs("aab ccb", "bd");
        assertThat(allowed(lesson, Axis.X)).containsExactly("aa", "ab", "bd", "cb", "cc");
        assertThat(allowed(lesson, Axis.Y)).containsExactly("ac", "bb");
        assertThat(Lesson.of(Learner.learn(lesson))).contains(lesson);
    }

    @Test
    void symbolsAreMatchedAcrossExamplesByTheirLooks() {
        Symbol renamed = symbol('a').withName("other");
        Symbol namesake = symbol('c').withName("b");
        Lesson lesson = pairs("ab").withExample(Example.of("second", 2, 1, (x, y) -> x == 0 ? namesake : renamed));
        assertThat(allowed(lesson, Axis.X)).containsExactly("ab", "b (2)a");
    }

    @Test
    void aNegativeExampleBansItsRarestPairInEveryTransform() {
        Lesson lesson = pairs("wwwsssggg wwwsssggg wwwwggggg").withTransforms(Symmetries.first(2));
        assertThat(allowed(lesson, Axis.X)).contains("wg", "gw");
        Lesson stricter = lesson.withExample(example("wwgg").as(Example.Role.NEGATIVE));
        assertThat(allowed(stricter, Axis.X)).containsExactly("gg", "gs", "sg", "ss", "sw", "ws", "ww");
        assertThat(Learner.patterns(stricter)).filteredOn(Pattern::banned).hasSize(2);
    }

    @Test
    void aNegativeExampleThatCannotOccurAnywayChangesNothing() {
        Lesson lesson = pairs("aabb");
        assertThat(allowed(lesson.withExample(example("bbaa").as(Example.Role.NEGATIVE)), Axis.X))
                .isEqualTo(allowed(lesson, Axis.X));
    }

    @ParameterizedTest
    @CsvSource({"FREE, 8, 8", "NO_FLIPS, 4, 4", "NO_TURNS, 4, 4", "NEITHER, 1, 1", "LOCKED, 1, 4"})
    void aTileTurnsAsFarAsItMay(Symbol.Turning turning, int orientations, int joins) {
        Symbol lopsided = new Symbol("tree", new Picture(2, 2, new int[] {-1, -2, -3, -4})).withTurning(turning);
        Symbol plain = new Symbol("grass", Picture.filled(2, 2, -9));
        Lesson lesson = Lesson.ofMaps("wood", List.of(Example.of("wood", 2, 1, (x, y) -> x == 0 ? lopsided : plain)))
                .withTransforms(Symmetries.first(8));
        assertThat(Learner.learn(lesson).terminals()).hasSize(orientations + 1);
        assertThat(Learner.patterns(lesson)).hasSize(joins);
    }

    @Test
    void aTurnedTileIsThePictureTurnedAndStandsWhereTheTurnPutsIt() {
        Symbol arrow = new Symbol("arrow", new Picture(2, 2, new int[] {-1, -2, -1, -2}));
        Symbol target = new Symbol("target", Picture.filled(2, 2, -9));
        Lesson lesson = Lesson.ofMaps("aim", List.of(Example.of("aim", 2, 1, (x, y) -> x == 0 ? arrow : target)))
                .withTransforms(Set.of(Symmetries.named("left")));
        assertThat(allowed(lesson, Axis.Y)).containsExactly("targetarrow left");
        assertThat(Learner.learn(lesson).terminals().get(1).looks().get(0).picture())
                .isEqualTo(new Picture(2, 2, new int[] {-2, -2, -1, -1}));
    }

    @Test
    void anEmptyCellIsAGapOrATile() {
        Lesson lesson = pairs("aa.b");
        assertThat(allowed(lesson, Axis.X)).containsExactly("aa");
        assertThat(allowed(lesson.with(Lesson.Option.EMPTY_TILE, true), Axis.X))
                .containsExactly("aa", "aempty", "emptyb");
    }
}
