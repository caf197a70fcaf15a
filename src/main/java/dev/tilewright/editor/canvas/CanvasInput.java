package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Typing;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Cursor;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Hands the left button to the tool, and itself zooms, pans, picks and moves the brush by keyboard. */
final class CanvasInput extends MouseAdapter implements KeyEventDispatcher {
    private enum Drag {
        NONE,
        TOOL,
        PAN
    }

    private final MapCanvas canvas;
    private final Workbench bench;
    private final Toolbox tools;
    private Drag drag = Drag.NONE;
    private Point grabbed = new Point();
    private @Nullable Pointer pointer;
    private boolean spaceDown;
    private double wheel;

    CanvasInput(MapCanvas canvas, Workbench bench, Toolbox tools) {
        this.canvas = canvas;
        this.bench = bench;
        this.tools = tools;
    }

    void install() {
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        canvas.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        canvas.addHierarchyListener(event -> {
            KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
            keyboard.removeKeyEventDispatcher(this);
            if (canvas.isDisplayable()) {
                keyboard.addKeyEventDispatcher(this);
            }
        });
        Widgets.onKey(canvas, "LEFT", () -> nudge(-1, 0));
        Widgets.onKey(canvas, "RIGHT", () -> nudge(1, 0));
        Widgets.onKey(canvas, "UP", () -> nudge(0, -1));
        Widgets.onKey(canvas, "DOWN", () -> nudge(0, 1));
        Widgets.onKey(canvas, "ENTER", this::clickByKey);
        Widgets.onKey(canvas, "ESCAPE", this::escape);
        Stream.of(
                        tools.current,
                        bench.brush.size,
                        bench.brush.square,
                        bench.floors.reach,
                        bench.brush.node,
                        bench.brush.fit,
                        bench.brush.keepInside,
                        bench.brush.mix,
                        bench.selection,
                        bench.stamp.template)
                .forEach(option -> option.onChange(changed -> hoverAgain()));
        bench.floors.current.onChange(floor -> {
            if (pointer != null) {
                moveTo(pointer.on(floor));
                hoverAgain();
            }
        });
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        if (moveTo(pointerOf(event))) {
            hoverAgain();
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        if (drag != Drag.NONE) {
            return;
        }
        Pointer at = pointerOf(event);
        moveTo(at);
        if (event.getButton() == MouseEvent.BUTTON2 || spaceDown) {
            drag = Drag.PAN;
            grabbed = event.getPoint();
            showCursor();
        } else if (event.getButton() == MouseEvent.BUTTON3) {
            tools.pick(at);
        } else if (event.getButton() == MouseEvent.BUTTON1) {
            drag = Drag.TOOL;
            tools.inHand().press(at);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Pointer at = pointerOf(event);
        if (drag == Drag.PAN) {
            canvas.pan(event.getX() - grabbed.x, event.getY() - grabbed.y);
            grabbed = event.getPoint();
        } else if (drag == Drag.TOOL && moveTo(at)) {
            tools.inHand().drag(at);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.getButton() == MouseEvent.BUTTON3 || (drag == Drag.TOOL && event.getButton() != MouseEvent.BUTTON1)) {
            return;
        }
        if (drag == Drag.TOOL) {
            tools.inHand().release(pointerOf(event));
        }
        drag = Drag.NONE;
        showCursor();
        if (!canvas.contains(event.getPoint())) {
            mouseExited(event);
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (drag == Drag.NONE) {
            pointer = null;
            spaceDown = false;
            showCursor();
            bench.pointer.set(Topology.NONE);
            tools.inHand().cancel();
        }
    }

    /** A touchpad sends many small turns, which add up to one rung. */
    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        wheel += event.getPreciseWheelRotation();
        if (Math.abs(wheel) >= 1) {
            canvas.zoomBy(wheel < 0 ? 1 : -1, event.getPoint());
            wheel = 0;
        }
    }

    /** Over the map, space pans even when a button has the focus. */
    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getKeyCode() != KeyEvent.VK_SPACE
                || pointer == null
                || Typing.isText(event)
                || !SwingUtilities.getRoot(canvas).equals(SwingUtilities.getRoot(event.getComponent()))) {
            return false;
        }
        spaceDown = event.getID() == KeyEvent.KEY_PRESSED;
        showCursor();
        return true;
    }

    private void showCursor() {
        canvas.setCursor(Cursor.getPredefinedCursor(
                spaceDown || drag == Drag.PAN ? Cursor.MOVE_CURSOR : Cursor.CROSSHAIR_CURSOR));
    }

    /** Gives up the drag if there is one, and otherwise the selection. */
    private void escape() {
        if (drag == Drag.TOOL) {
            tools.inHand().cancel();
        } else {
            bench.selection.set(new RoaringBitmap());
        }
    }

    private void nudge(int dx, int dy) {
        Point middle = canvas.cellAt(canvas.middle());
        Pointer next =
                pointer == null ? new Pointer(middle.x, middle.y) : new Pointer(pointer.x() + dx, pointer.y() + dy);
        moveTo(next.on(bench.floors.current.get()));
        hoverAgain();
    }

    private void clickByKey() {
        Pointer at = pointer;
        if (at != null && drag == Drag.NONE) {
            tools.inHand().press(at);
            tools.inHand().release(at);
        }
    }

    private boolean moveTo(Pointer at) {
        boolean moved = !at.equals(pointer);
        pointer = at;
        bench.pointer.set(at.cell(bench.map.topology()));
        return moved;
    }

    private void hoverAgain() {
        if (pointer != null && drag == Drag.NONE) {
            tools.inHand().hover(pointer);
        }
    }

    private Pointer pointerOf(MouseEvent event) {
        Point cell = canvas.cellAt(event.getPoint());
        return new Pointer(
                cell.x,
                cell.y,
                bench.floors.current.get(),
                event.isShiftDown(),
                event.isControlDown() || event.isMetaDown(),
                event.isAltDown());
    }
}
