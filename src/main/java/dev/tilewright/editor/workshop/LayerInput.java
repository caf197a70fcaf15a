package dev.tilewright.editor.workshop;

import dev.tilewright.editor.tools.Figures;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Spot;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.SwingUtilities;

/** Turns the mouse and the keys into strokes on the example. A drag changes the design once, when it ends. */
final class LayerInput extends MouseAdapter {
    private final LayerCanvas canvas;
    private final Easel easel;
    /** The cells that the pointer has passed since the button went down; else the one that it is over, if any. */
    private final List<Spot> track = new ArrayList<>();

    private Gesture gesture = Gesture.HOVERING;

    private enum Gesture {
        HOVERING,
        DRAWING,
        PICKING
    }

    LayerInput(LayerCanvas canvas, Easel easel) {
        this.canvas = canvas;
        this.easel = easel;
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        Widgets.onKey(canvas, "LEFT", () -> nudge(-1, 0));
        Widgets.onKey(canvas, "RIGHT", () -> nudge(1, 0));
        Widgets.onKey(canvas, "UP", () -> nudge(0, -1));
        Widgets.onKey(canvas, "DOWN", () -> nudge(0, 1));
        Widgets.onKey(canvas, "ENTER", this::pressEnter);
        Widgets.onKey(canvas, "ESCAPE", () -> {
            rest(List.of());
            easel.letGo();
        });
    }

    /** The layer's marks as they would be if the button were let go, or clicked, now. */
    Map<Spot, Mark> foreseen() {
        Map<Spot, Mark> marks = new HashMap<>(easel.layer().marks());
        Pen pen = easel.pen.get();
        if (track.isEmpty() || gesture == Gesture.PICKING) {
            return marks;
        }
        if (pen.paints()) {
            marks.putAll(pen.marks(easel.layer(), track, easel.stamp()));
        } else if (pen == Pen.ERASER && gesture == Gesture.DRAWING) {
            track.forEach(marks::remove);
        }
        return marks;
    }

    /** The cells to outline: those being spanned, or the one under the pointer. */
    Optional<Rectangle> frame() {
        boolean spans = gesture == Gesture.PICKING || easel.pen.get() == Pen.SELECT;
        return track.isEmpty()
                ? Optional.empty()
                : Optional.of(Pen.span(easel.layer(), spans ? track : List.of(last())))
                        .filter(cells -> !cells.isEmpty());
    }

    private Spot last() {
        return track.get(track.size() - 1);
    }

    private void rest(List<Spot> over) {
        gesture = Gesture.HOVERING;
        track.clear();
        track.addAll(over);
        canvas.repaint();
    }

    private void moveTo(Spot spot) {
        if (gesture == Gesture.HOVERING) {
            rest(List.of(spot));
        } else {
            Figures.steps(new Pointer(last().x(), last().y()), new Pointer(spot.x(), spot.y())).stream()
                    .skip(1)
                    .forEach(step -> track.add(new Spot(step.x(), step.y())));
            canvas.repaint();
        }
    }

    private void nudge(int right, int down) {
        Spot next = track.isEmpty() ? new Spot(0, 0) : new Spot(last().x() + right, last().y() + down);
        moveTo(new Spot(
                Math.max(0, Math.min(easel.layer().width() - 1, next.x())),
                Math.max(0, Math.min(easel.layer().height() - 1, next.y()))));
    }

    /** A rectangle takes one Enter for each of two corners. */
    private void pressEnter() {
        boolean spans = easel.pen.get() == Pen.RECTANGLE || easel.pen.get() == Pen.SELECT;
        if (track.isEmpty()) {
            nudge(0, 0);
        } else if (spans && gesture == Gesture.HOVERING) {
            gesture = Gesture.DRAWING;
        } else {
            finish();
        }
    }

    private void finish() {
        Rectangle span = Pen.span(easel.layer(), track);
        Pen pen = easel.pen.get();
        if (gesture == Gesture.PICKING) {
            Optional.of(span).filter(cells -> !cells.isEmpty()).ifPresent(easel::pickUp);
        } else if (pen == Pen.SELECT) {
            easel.selection.set(span);
        } else if (pen == Pen.ERASER) {
            easel.erase("Erase", track);
        } else {
            easel.paint(pen.marks(easel.layer(), track, easel.stamp()));
        }
        rest(List.of(last()));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        rest(List.of(canvas.spotAt(event.getPoint())));
        if (!SwingUtilities.isMiddleMouseButton(event)) {
            gesture = SwingUtilities.isRightMouseButton(event) ? Gesture.PICKING : Gesture.DRAWING;
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        moveTo(canvas.spotAt(event.getPoint()));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (gesture != Gesture.HOVERING) {
            moveTo(canvas.spotAt(event.getPoint()));
            finish();
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (gesture == Gesture.HOVERING) {
            rest(List.of());
        }
    }
}
