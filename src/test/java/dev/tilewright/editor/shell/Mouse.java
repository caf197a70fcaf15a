package dev.tilewright.editor.shell;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.MenuElement;
import javax.swing.SwingUtilities;

/**
 * Puts the pointer on a component. With no window manager and a busy machine, AWT now and then believes for good that a
 * new window is still at the screen's corner. So only a mouse event that comes back from the display proves that a click
 * would land, and if none comes, moving the window makes the two agree again.
 */
final class Mouse {
    private static final int TRIES_PER_NUDGE = 100;

    private Mouse() {}

    /** The point is asked for anew at each try, since the component may yet be laid out again. */
    static void reach(Component component, Supplier<Point> point, Robot robot, EventThread events) {
        Point[] reported = new Point[1];
        AtomicInteger tries = new AtomicInteger();
        AWTEventListener listener = event -> {
            MouseEvent move = (MouseEvent) event;
            reported[0] = SwingUtilities.getRoot(move.getComponent()) == SwingUtilities.getRoot(component)
                    ? SwingUtilities.convertPoint(move.getComponent(), move.getPoint(), component)
                    : null;
        };
        Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.MOUSE_MOTION_EVENT_MASK);
        try {
            events.await("the pointer to reach " + component.getName(), () -> {
                Point at = point.get();
                if (at.equals(reported[0]) && at.equals(component.getMousePosition())) {
                    return true;
                }
                // Moving a window would close its menus.
                if (tries.incrementAndGet() % TRIES_PER_NUDGE == 0 && !(component instanceof MenuElement)) {
                    Component window = SwingUtilities.getRoot(component);
                    window.setLocation(window.getX() + 1, window.getY());
                    if (window instanceof JDialog dialog) {
                        dialog.toFront();
                    }
                }
                Point origin = component.getLocationOnScreen();
                // A pointer that does not move is not reported.
                robot.mouseMove(origin.x + at.x + 1, origin.y + at.y);
                robot.mouseMove(origin.x + at.x, origin.y + at.y);
                return false;
            });
        } finally {
            Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
        }
    }
}
