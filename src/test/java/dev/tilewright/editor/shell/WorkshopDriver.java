package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.editor.workshop.LayerCanvas;
import dev.tilewright.editor.workshop.PaletteGrid;
import dev.tilewright.editor.workshop.WorkshopWindow;
import dev.tilewright.workshop.Design;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JTree;

/** Works the workshop's window with the real mouse and keyboard. Coordinates are cells of the example on show. */
final class WorkshopDriver {
    final WorkshopWindow window;

    private final EditorDriver editor;

    /** Opens it by a command of the Tileset menu. */
    WorkshopDriver(EditorDriver editor, String command) {
        this.editor = editor.menu("Tileset", command);
        editor.find("workshop.tree", JTree.class);
        window = read(() -> editor.window.workshop.window().orElseThrow());
    }

    Design design() {
        return read(window.workshop.design::get);
    }

    List<String> children(String metaTile) {
        return design().hierarchy().children(metaTile).stream()
                .map(MetaTile.Child::name)
                .toList();
    }

    WorkshopDriver keys(String... strokes) {
        return keysIn("layer", strokes);
    }

    WorkshopDriver keysIn(String name, String... strokes) {
        Component component = editor.find(name, Component.class);
        editor.await("the focus in " + name, () -> {
            component.requestFocus();
            return component.isFocusOwner();
        });
        Arrays.stream(strokes).forEach(editor::press);
        editor.settle();
        return this;
    }

    WorkshopDriver undo(String step) {
        editor.await(
                "\"" + step + "\" to undo",
                () -> step.equals(undoItem().getText().replaceFirst("Undo ", "")));
        return keysIn("palette", "control Z");
    }

    private JMenuItem undoItem() {
        return window.frame.getJMenuBar().getMenu(1).getItem(0);
    }

    WorkshopDriver newMetaTile(String name, String parent) {
        keysIn("workshop.tree", "control M");
        editor.fill("node.name", name);
        select("node.parent", parent);
        editor.answer("Create");
        return this;
    }

    WorkshopDriver select(String comboBox, String item) {
        JComboBox<?> box = editor.find(comboBox, JComboBox.class);
        EventThread.run(() -> box.setSelectedItem(item));
        return this;
    }

    /** Clicks the tree's first row of this name. */
    WorkshopDriver open(String name) {
        editor.click(tree(), rowOf(name));
        return this;
    }

    private JTree tree() {
        return editor.find("workshop.tree", JTree.class);
    }

    private Point rowOf(String name) {
        JTree tree = tree();
        return read(() -> IntStream.range(0, tree.getRowCount())
                .filter(row -> tree.getPathForRow(row)
                        .getLastPathComponent()
                        .toString()
                        .equals(name))
                .mapToObj(row -> middle(tree.getRowBounds(row)))
                .findFirst()
                .orElseThrow());
    }

    /** Clicks a name in the palette. */
    WorkshopDriver choose(String name) {
        editor.click(palette(), inPalette(name));
        return this;
    }

    private PaletteGrid palette() {
        return editor.find("palette", PaletteGrid.class);
    }

    private Point inPalette(String name) {
        PaletteGrid palette = palette();
        return read(() -> {
            Rectangle box = palette.pixels(name).orElseThrow();
            palette.scrollRectToVisible(box);
            return middle(box);
        });
    }

    /** Drags a rectangle in the palette. */
    WorkshopDriver choose(String first, String last) {
        editor.moveTo(palette(), inPalette(first));
        editor.robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        editor.moveTo(palette(), inPalette(last));
        editor.endDrag();
        return this;
    }

    WorkshopDriver clickIn(String listName, String name) {
        JList<?> list = editor.find(listName, JList.class);
        editor.click(list, itemOf(list, name));
        return this;
    }

    private static Point itemOf(JList<?> list, String name) {
        return read(() -> {
            int index = IntStream.range(0, list.getModel().getSize())
                    .filter(each -> name.equals(list.getModel().getElementAt(each)))
                    .findFirst()
                    .orElseThrow();
            list.ensureIndexIsVisible(index);
            return middle(list.getCellBounds(index, index));
        });
    }

    /** Drags a name from the palette onto a row of the tree. */
    WorkshopDriver dragUnder(String name, String parent) {
        PaletteGrid palette = palette();
        Point from = inPalette(name);
        editor.moveTo(palette, from);
        editor.robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        editor.moveTo(palette, new Point(from.x + 12, from.y));
        JTree tree = tree();
        Point to = rowOf(parent);
        for (int nudge = 0; nudge < 200 && read(() -> tree.getDropLocation() == null); nudge++) {
            editor.moveTo(tree, new Point(to.x + nudge % 2, to.y));
        }
        editor.endDrag();
        return this;
    }

    /** Drags on the example through cells, given as x, y, x, y and so on. One cell is a click. */
    WorkshopDriver drag(int... cells) {
        LayerCanvas canvas = editor.find("layer", LayerCanvas.class);
        for (int i = 0; i < cells.length; i += 2) {
            Rectangle cell = new Rectangle(cells[i], cells[i + 1], 1, 1);
            editor.moveTo(canvas, read(() -> middle(canvas.pixels(cell))));
            if (i == 0) {
                editor.robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            }
        }
        editor.endDrag();
        return this;
    }

    private static Point middle(Rectangle box) {
        return new Point((int) box.getCenterX(), (int) box.getCenterY());
    }
}
