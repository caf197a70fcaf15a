package dev.tilewright.learn;

import static dev.tilewright.learn.Sketches.allowed;
import static dev.tilewright.learn.Sketches.pairs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Axis;
import org.junit.jupiter.api.Test;

class PairsTest {
    @Test
    void allowsJustThePairsThatTheExamplesShow() {
        Lesson lesson = pairs("aab ccb", "bd");
        assertThat(allowed(lesson, Axis.X)).containsExactly("aa", "ab", "bd", "cb", "cc");
        assertThat(allowed(lesson, Axis.Y)).containsExactly("ac", "bb");
        assertThat(Lesson.of(Learner.learn(lesson))).contains(lesson);
    }

    @Test
    void anEmptyCellIsAGapOrATile() {
        Lesson lesson = pairs("aa.b");
        assertThat(allowed(lesson, Axis.X)).containsExactly("aa");
        assertThat(allowed(lesson.with(Lesson.Option.EMPTY_TILE, true), Axis.X))
                .containsExactly("aa", "aempty", "emptyb");
    }
}
