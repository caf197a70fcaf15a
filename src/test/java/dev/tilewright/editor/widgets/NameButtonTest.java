package dev.tilewright.editor.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameButtonTest {
    @ParameterizedTest
    @CsvSource({"water, 5, water", "sewer_tileset 127, 10, sew…et 127", "water, 0, …", "🌲🌲🌲🌲🌲, 8, 🌲…🌲🌲"})
    void aLongNameLosesItsMiddle(String name, int room, String shown) {
        assertThat(NameButton.shortened(name, text -> text.length() <= room)).isEqualTo(shown);
    }
}
