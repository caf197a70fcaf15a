package dev.tilewright.editor.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JSplitPane;

/** Arranges the window's parts, and remembers its bounds and the widths of its side panels, unscaled. */
final class WindowLayout {
    private static final Dimension USUAL = new Dimension(1640, 950);
    private static final Dimension SMALLEST = new Dimension(1000, 560);
    private static final int LEFT_WIDTH = 310;
    private static final int RIGHT_WIDTH = 250;

    private final JFrame frame;
    private final Prefs prefs;
    private final JComponent left;
    private final JComponent right;

    WindowLayout(JFrame frame, Prefs prefs, JComponent left, JComponent centre, JComponent right) {
        this.frame = frame;
        this.prefs = prefs;
        this.left = sized(left, "left", LEFT_WIDTH);
        this.right = sized(right, "right", RIGHT_WIDTH);
        JSplitPane inner = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, centre, right);
        inner.setResizeWeight(1);
        frame.add(new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, left, inner), BorderLayout.CENTER);
        restoreBounds();
    }

    private JComponent sized(JComponent panel, String key, int usual) {
        int width = Math.max(usual / 2, Math.min(usual * 2, prefs.number("window." + key, usual)));
        panel.setPreferredSize(new Dimension(UIScale.scale(width), 0));
        panel.setMinimumSize(new Dimension(UIScale.scale(usual / 2), 0));
        return panel;
    }

    /** The screen may be smaller than last time. */
    private void restoreBounds() {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension least = new Dimension(
                Math.min(screen.width, UIScale.scale(SMALLEST.width)),
                Math.min(screen.height, UIScale.scale(SMALLEST.height)));
        int width = between(least.width, UIScale.scale(prefs.number("window.width", USUAL.width)), screen.width);
        int height = between(least.height, UIScale.scale(prefs.number("window.height", USUAL.height)), screen.height);
        int x = prefs.number("window.x", screen.x + (screen.width - width) / 2);
        int y = prefs.number("window.y", screen.y + (screen.height - height) / 2);
        frame.setMinimumSize(least);
        frame.setBounds(
                between(screen.x, x, screen.x + screen.width - width),
                between(screen.y, y, screen.y + screen.height - height),
                width,
                height);
        frame.setExtendedState(prefs.number("window.state", JFrame.NORMAL) & JFrame.MAXIMIZED_BOTH);
    }

    private static int between(int least, int value, int most) {
        return Math.max(least, Math.min(most, value));
    }

    void remember() {
        prefs.put("window.left", UIScale.unscale(left.getWidth()));
        prefs.put("window.right", UIScale.unscale(right.getWidth()));
        prefs.put("window.state", frame.getExtendedState());
        if (frame.getExtendedState() == JFrame.NORMAL) {
            prefs.put("window.x", frame.getX());
            prefs.put("window.y", frame.getY());
            prefs.put("window.width", UIScale.unscale(frame.getWidth()));
            prefs.put("window.height", UIScale.unscale(frame.getHeight()));
        }
    }
}
