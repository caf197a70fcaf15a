package dev.tilewright.workshop.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.TileEdits;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColorKeyTest {
    private static final Picture KEYED = new Picture(2, 1, new int[] {0xFFF800F8, 0xFF804020});
    private static final Picture CLEARED = new Picture(2, 1, new int[] {0, 0xFF804020});

    private static Design cutFrom(Picture picture) {
        return TileEdits.add(Design.empty("set"), List.of(new Sheet("a", "a.png", picture).asTile()));
    }

    @Test
    void onlyASheetWithoutTransparencyHasAKey() {
        assertThat(ColorKey.in(KEYED)).contains(ColorKey.MAGENTA);
        assertThat(ColorKey.in(new Picture(2, 1, new int[] {0xFFFF00FF, 0}))).isEmpty();
    }

    @Test
    void aReloadClearsTheKeyOnlyIfTheCutDid() {
        assertThat(ColorKey.clearAsBefore(cutFrom(CLEARED), "a.png", KEYED)).isEqualTo(CLEARED);
        assertThat(ColorKey.clearAsBefore(cutFrom(KEYED), "a.png", KEYED)).isEqualTo(KEYED);
    }
}
