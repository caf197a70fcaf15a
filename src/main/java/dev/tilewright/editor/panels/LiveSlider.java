package dev.tilewright.editor.panels;

import java.util.function.BiConsumer;
import javax.swing.JSlider;

/** A slider that reports only the designer's own moves, and is never moved under their hand. */
final class LiveSlider extends JSlider {
    private static final long serialVersionUID = 1L;

    private int known;
    private boolean held;

    /** {@code moved} gets the value, and whether a drag is still going on. */
    LiveSlider(int max, BiConsumer<Integer, Boolean> moved, Runnable letGo) {
        super(0, max, 0);
        setOpaque(false);
        addChangeListener(event -> {
            boolean wasHeld = held;
            held = getValueIsAdjusting();
            if (getValue() != known) {
                known = getValue();
                moved.accept(known, getValueIsAdjusting());
            } else if (wasHeld && !held) {
                letGo.run();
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
