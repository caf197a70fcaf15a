package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;

import dev.tilewright.core.IntList;
import dev.tilewright.core.edit.TileMap;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicComponentFinder;
import org.assertj.swing.edt.GuiActionRunner;
import org.roaringbitmap.RoaringBitmap;

/** Works the real window with the real mouse and keyboard, in a designer's terms. Coordinates are cells. */
final class EditorDriver implements AutoCloseable {

    final MainWindow window;

    final Robot robot = new Robot();
    private final EventThread events = new EventThread();

    EditorDriver(Path home, String source) throws AWTException {
        window = Editor.open(home, Optional.of(source));
        await("the window", () -> window.canvas.isShowing() && window.canvas.getWidth() > 0);
        // A stroke made before the window is in its place would miss the canvas.
        // But no mouse event gets to it behind a dialog, such as the offer to recover work.
        if (read(() -> Stream.of(window.frame.getOwnedWindows()).noneMatch(Component::isVisible))) {
            Mouse.reach(window.frame.getRootPane(), () -> new Point(1, 1), robot, events);
        }
    }

    /** Without a window manager, nobody else hands the focus back after a dialog. */
    private void focusWindow() {
        await("the focus", () -> {
            window.canvas.requestFocus();
            return window.canvas.isFocusOwner();
        });
    }

    TileMap map() {
        return read(window.bench.map::map);
    }

    EditorDriver awaitNotice(String start) {
        await("a notice of " + start, () -> window.bench.notice.get().text().startsWith(start));
        return settle();
    }

    /** What a label or a text area says. */
    String text(String name) {
        Component component = find(name, Component.class);
        return read(() -> component instanceof JLabel label ? label.getText() : ((JTextComponent) component).getText());
    }

    RoaringBitmap selection() {
        return read(window.bench.selection::get);
    }

    <T extends Component> T find(String name, Class<T> type) {
        return first(name, each -> type.isInstance(each) && name.equals(each.getName()), type);
    }

    private <T extends Component> T first(String what, Predicate<Component> wanted, Class<T> type) {
        List<Component> found = new ArrayList<>();
        await(
                what,
                () -> found.addAll(BasicComponentFinder.finderWithCurrentAwtHierarchy()
                        .findAll(each -> each.isShowing() && wanted.test(each))));
        return type.cast(found.get(0));
    }

    /** Chooses a node by searching the tree for it. */
    EditorDriver pick(String node) {
        fill("tree.search", node + "\n");
        await(
                "the brush to be " + node,
                () -> window.bench
                        .map
                        .tree()
                        .name(window.bench.brush.node.get())
                        .equals(node));
        JTextField search = find("tree.search", JTextField.class);
        GuiActionRunner.execute(() -> search.setText(""));
        return settle();
    }

    EditorDriver brushSize(int size) {
        focusWindow();
        for (int by = size - read(window.bench.brush.size::get); by != 0; by -= Integer.signum(by)) {
            press(by > 0 ? "CLOSE_BRACKET" : "OPEN_BRACKET");
        }
        await("the brush size", () -> window.bench.brush.size.get() == size);
        return this;
    }

    /** Drags through cells, given as x, y, x, y and so on. */
    EditorDriver drag(int... cells) {
        return startDrag(cells).endDrag();
    }

    EditorDriver startDrag(int... cells) {
        hover(cells[0], cells[1]);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int i = 2; i < cells.length; i += 2) {
            hover(cells[i], cells[i + 1]);
        }
        return settle();
    }

    EditorDriver endDrag() {
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        return settle();
    }

    EditorDriver hover(int x, int y) {
        moveTo(window.canvas, read(() -> window.canvas.middleOf(x, y)));
        return this;
    }

    EditorDriver rightClick(int x, int y) {
        hover(x, y);
        robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        return settle();
    }

    EditorDriver wheel(int notches) {
        robot.mouseWheel(notches);
        return settle();
    }

    /** Does something while a key is held. */
    EditorDriver holding(int key, Runnable action) {
        focusWindow();
        robot.keyPress(key);
        try {
            action.run();
        } finally {
            robot.keyRelease(key);
        }
        return settle();
    }

    /** Drags a slider's thumb to a part of its length, in several moves. */
    EditorDriver slide(String name, double to) {
        JSlider slider = find(name, JSlider.class);
        double from = read(
                () -> (double) (slider.getValue() - slider.getMinimum()) / (slider.getMaximum() - slider.getMinimum()));
        int inset = 8;
        for (int step = 0; step <= 4; step++) {
            double along = from + (to - from) * step / 4;
            moveTo(
                    slider,
                    new Point(
                            inset + (int) Math.round(along * (slider.getWidth() - 2 * inset)), slider.getHeight() / 2));
            if (step == 0) {
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            }
        }
        return endDrag();
    }

    EditorDriver click(String name) {
        return click(find(name, Component.class));
    }

    private EditorDriver click(Component component) {
        return click(component, () -> middle(new Rectangle(component.getSize())));
    }

    EditorDriver click(Component component, Point at) {
        return click(component, () -> at);
    }

    private EditorDriver click(Component component, Supplier<Point> at) {
        Mouse.reach(component, at, robot, events);
        robot.waitForIdle();
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        return endDrag();
    }

    private static Point middle(Rectangle bounds) {
        return new Point((int) bounds.getCenterX(), (int) bounds.getCenterY());
    }

    /** Clicks a thumbnail in a gallery. */
    EditorDriver clickItem(String gallery, int index) {
        JList<?> list = find(gallery, JList.class);
        await("item " + index + " of " + gallery, () -> list.getModel().getSize() > index);
        return click(list, () -> middle(list.getCellBounds(index, index)));
    }

    EditorDriver tab(String title) {
        JTabbedPane tabs = find("tabs", JTabbedPane.class);
        return click(tabs, () -> middle(tabs.getBoundsAt(tabs.indexOfTab(title))));
    }

    EditorDriver menu(String title, String id) {
        click(first(title, each -> each instanceof JMenu menu && menu.getText().equals(title), JMenu.class));
        return click("menu." + id);
    }

    /** Clicks a dialog's button. */
    EditorDriver answer(String text) {
        JButton button = first(text, each -> each instanceof JButton b && text.equals(b.getText()), JButton.class);
        click(button);
        await("the dialog to close", () -> !button.isShowing());
        return this;
    }

    /** Replaces the text of a field or spinner by typing. */
    EditorDriver fill(String name, String text) {
        Component component = find(name, Component.class);
        JTextField field = component instanceof JSpinner spinner
                ? ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField()
                : (JTextField) component;
        click(field);
        await("the focus in " + name, () -> {
            field.requestFocus();
            return field.isFocusOwner();
        });
        press("control A");
        return type(text);
    }

    /** Types wherever the focus is. */
    EditorDriver type(String text) {
        text.chars().forEach(letter -> tap(KeyEvent.getExtendedKeyCodeForChar(letter)));
        return settle();
    }

    EditorDriver chooseFile(Path file) {
        JFileChooser chooser = first("a file chooser", JFileChooser.class::isInstance, JFileChooser.class);
        EventQueue.invokeLater(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
        await("the file chooser to close", () -> !chooser.isShowing());
        return settle();
    }

    /** A shortcut in {@link KeyStroke}'s notation. */
    EditorDriver keys(String stroke) {
        focusWindow();
        press(stroke);
        return settle();
    }

    void press(String stroke) {
        KeyStroke key = KeyStroke.getKeyStroke(stroke);
        IntList held = new IntList();
        if (stroke.contains("control")) {
            held.add(KeyEvent.VK_CONTROL);
        }
        if (stroke.contains("shift")) {
            held.add(KeyEvent.VK_SHIFT);
        }
        Arrays.stream(held.toArray()).forEach(robot::keyPress);
        tap(key.getKeyCode());
        Arrays.stream(held.toArray()).forEach(robot::keyRelease);
    }

    private void tap(int key) {
        robot.keyPress(key);
        robot.keyRelease(key);
    }

    EditorDriver undo(String step) {
        await(
                "\"" + step + "\" to undo",
                () -> window.bench.standing.get().undo().equals(step));
        return keys("control Z");
    }

    EditorDriver redo(String step) {
        await(
                "\"" + step + "\" to redo",
                () -> window.bench.standing.get().redo().equals(step));
        return keys("control Y");
    }

    void moveTo(Component component, Point point) {
        Point origin = read(component::getLocationOnScreen);
        robot.mouseMove(origin.x + point.x, origin.y + point.y);
        robot.waitForIdle();
    }

    /** Waits until all input is handled, the worker has caught up, and the generator is done or paused. */
    EditorDriver settle() {
        robot.waitForIdle();
        events.settle(window.bench, () -> !window.frame.isDisplayable());
        return this;
    }

    /** Waits for a condition, which is read on the event thread. */
    void await(String what, Callable<Boolean> condition) {
        events.await(what, condition);
    }

    /** The colour on screen in the middle of a cell. */
    int screenColor(int x, int y) {
        robot.waitForIdle();
        Point origin = read(window.canvas::getLocationOnScreen);
        Point point = read(() -> window.canvas.middleOf(x, y));
        return robot.getPixelColor(origin.x + point.x, origin.y + point.y).getRGB();
    }

    @Override
    public void close() {
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        GuiActionRunner.execute(window::close);
        events.close();
    }
}
