package dev.tilewright.editor.panels;

import java.util.function.BiConsumer;
import javax.swing.JSlider;

/** A small slider that reports only the designer's own moves, and is never moved under their hand. */
final class TuningSlider extends JSlider {
    private static final long serialVersionUID = 1L;

    private int known;

    /** The listener gets the value, and whether a drag is still going on. */
    TuningSlider(int max, Tuning tuning, BiConsumer<Integer, Boolean> moved) {
        super(0, max, 0);
        setOpaque(false);
        addChangeListener(event -> {
            if (getValue() != known) {
                known = getValue();
                moved.accept(known, getValueIsAdjusting());
            } else if (!getValueIsAdjusting()) {
                tuning.endDrag();
            }
        });
    }

    void display(int value) {
        if (!getValueIsAdjusting() && Math.min(getMaximum(), value) != known) {
            known = Math.min(getMaximum(), value);
            setValue(known);
        }
    }
}
