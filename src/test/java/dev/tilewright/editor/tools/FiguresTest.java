package dev.tilewright.editor.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.testing.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roaringbitmap.RoaringBitmap;

class FiguresTest {
    @Test
    void aRectangleCoversWhatTheGridFindsUnderItWrappedMaskedOrOffTheMap() {
        Dice dice = new Dice(4);
        for (int round = 0; round < 500; round++) {
            Topology grid = dice.topology(9);
            Pointer from = new Pointer(dice.below(60) - 30, dice.below(30) - 15);
            Pointer to = from.at(from.x() + dice.below(25), from.y() + dice.below(12));
            RoaringBitmap expected = new RoaringBitmap();
            for (int y = from.y(); y <= to.y(); y++) {
                for (int x = from.x(); x <= to.x(); x++) {
                    expected.add(grid.find(x, y, 0));
                }
            }
            expected.remove(Topology.NONE);
            assertThat(Figures.rectangle(grid, to, from)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 2, 4", "3, 3, 5", "4, 4, 12", "5, 5, 21", "1, 9, 9", "2, 9, 18", "9, 1, 9"})
    void smallEllipsesAreRoundAndThinOnesWhole(int width, int height, int cells) {
        assertThat(Figures.ellipse(Topology.flat(20, 20), new Pointer(1, 1), new Pointer(width, height)))
                .hasSize(cells);
    }
}
