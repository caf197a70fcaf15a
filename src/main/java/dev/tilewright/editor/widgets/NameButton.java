package dev.tilewright.editor.widgets;

import java.awt.Graphics;
import java.awt.Insets;
import java.text.BreakIterator;
import java.util.function.Predicate;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** A button that draws a long name without its middle, since names that begin alike differ at their ends. */
public final class NameButton extends JButton {
    private static final long serialVersionUID = 1L;

    private @Nullable String beingPainted;

    /** The whole name, except to the look and feel while it paints. */
    @Override
    public String getText() {
        return beingPainted == null ? super.getText() : beingPainted;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Insets insets = getInsets();
        int icon = getIcon() == null ? 0 : getIcon().getIconWidth() + getIconTextGap();
        int room = getWidth() - insets.left - insets.right - icon;
        beingPainted = shortened(getText(), text -> getFontMetrics(getFont()).stringWidth(text) <= room);
        try {
            super.paintComponent(graphics);
        } finally {
            beingPainted = null;
        }
    }

    /** As much of the name as fits, with twice as much of its end as of its start. */
    static String shortened(String name, Predicate<String> fits) {
        if (fits.test(name)) {
            return name;
        }
        BreakIterator letters = BreakIterator.getCharacterInstance();
        letters.setText(name);
        String best = "…";
        int head = 0;
        int tail = name.length();
        for (int kept = 1; ; kept++) {
            if (kept % 3 == 0) {
                head = letters.following(head);
            } else {
                tail = letters.preceding(tail);
            }
            if (head >= tail) {
                return best;
            }
            String longer = name.substring(0, head) + "…" + name.substring(tail);
            if (!fits.test(longer)) {
                return best;
            }
            best = longer;
        }
    }
}
