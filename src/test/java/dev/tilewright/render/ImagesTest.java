package dev.tilewright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Picture;
import org.junit.jupiter.api.Test;

class ImagesTest {
    private static final int BLACK = 0xFF000000;
    private static final int ORANGE = 0xFFFE8040;

    private final Picture checkers = new Picture(2, 2, new int[] {BLACK, ORANGE, ORANGE, BLACK});

    @Test
    void enlargingKeepsHardEdges() {
        assertThat(Images.pixels(Images.of(Images.scaled(checkers, 3, 3))))
                .containsExactly(BLACK, BLACK, ORANGE, BLACK, BLACK, ORANGE, ORANGE, ORANGE, BLACK);
    }

    @Test
    void whatIsTransparentStaysSoAndDoesNotDarkenTheRest() {
        Picture half = new Picture(2, 1, new int[] {0, ORANGE});
        assertThat(Images.scaled(half, 4, 2).argb(0, 0)).isZero();
        assertThat(Images.scaled(half, 1, 1).argb(0, 0)).isEqualTo(Images.withAlpha(ORANGE, 0x7F));
    }

    @Test
    void reducingAverages() {
        assertThat(Images.scaled(checkers, 1, 1).argb(0, 0)).isEqualTo(0xFF7F4020);
    }
}
