package dev.tilewright.editor.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveSliderTest {
    private final List<String> heard = new ArrayList<>();
    private final LiveSlider slider =
            new LiveSlider(100, (value, dragging) -> heard.add(value + " " + dragging), () -> heard.add("let go"));

    /** Or a sibling's share, which follows a drag, would cut that drag into many undo steps. */
    @Test
    void beingShownAValueIsNeitherAMoveNorLettingGo() {
        slider.display(40);
        assertThat(heard).isEmpty();
    }

    @Test
    void aDragEndsWhenTheHandLetsGo() {
        slider.setValueIsAdjusting(true);
        slider.setValue(30);
        slider.display(10);
        slider.setValueIsAdjusting(false);
        assertThat(heard).containsExactly("30 true", "let go");
    }
}
