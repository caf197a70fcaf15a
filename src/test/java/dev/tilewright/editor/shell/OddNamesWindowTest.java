package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.formats.Fixtures;
import dev.tilewright.formats.objects.ObjectsJson;
import dev.tilewright.objects.ObjectLayer;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.plaf.basic.ComboPopup;
import org.assertj.swing.core.BasicComponentFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Swing reads any text that begins with an html tag as markup, and loads the pictures that it names. */
class OddNamesWindowTest {
    @TempDir
    Path folder;

    private final List<String> plain = new ArrayList<>();
    private final Set<String> markup = new TreeSet<>();

    @Test
    void noPanelReadsANameAsMarkup() throws IOException, AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        String odd = Fixtures.MARKUP;
        Fixtures.copyRenaming(
                folder,
                odd,
                "water",
                "sand",
                "grass",
                "tree",
                "hut west",
                "lake",
                "meadow",
                "forest",
                "land",
                "chest",
                "key",
                "layout",
                "fields",
                "flocks",
                "isles",
                "shore");
        try (EditorDriver editor = new EditorDriver(
                folder.resolve("home"), folder.resolve("isles.json").toString())) {
            ObjectLayer loot =
                    ObjectsJson.read(folder.resolve("loot.json"), editor.map().tileset());
            editor.window.bench.worker.run(session -> {
                session.perform(odd, ObjectLayer.edit(none -> loot));
                session.perform(odd, Edits.takeSnapshot(odd + "snapshot"));
            });
            editor.settle();
            for (String name : List.of(
                    "menu.panel.rules",
                    "rule.change.1",
                    "menu.panel.objects",
                    "menu.panel.evolve",
                    "menu.panel.layers",
                    "layer." + odd + "fields.choose",
                    "layers.configure",
                    "menu.workshop.edit")) {
                Component button = BasicComponentFinder.finderWithCurrentAwtHierarchy()
                        .findAll(editor.window.frame, each -> name.equals(each.getName()))
                        .iterator()
                        .next();
                EventThread.run(() -> ((AbstractButton) button).doClick(0));
                editor.settle();
                EventThread.run(() ->
                        Stream.of(Window.getWindows()).filter(Window::isShowing).forEach(this::inspect));
            }
        }
        assertThat(markup).isEmpty();
        assertThat(plain).contains(odd + "meadow", odd + "fields", odd + "chest", odd + "snapshot");
    }

    private void inspect(Component component) {
        if (component instanceof JComponent swing
                && (swing.getClientProperty(BasicHTML.propertyKey) != null
                        || BasicHTML.isHTMLString(swing.getToolTipText()))) {
            markup.add(component.toString());
        }
        if (component instanceof JLabel label) {
            plain.add(label.getText());
        } else if (component instanceof AbstractButton button) {
            plain.add(button.getText());
        } else if (component instanceof JList<?> list) {
            inspectCells(list);
        } else if (component instanceof JComboBox<?> box
                && box.getUI().getAccessibleChild(box, 0) instanceof ComboPopup popup) {
            inspectCells(popup.getList());
        }
        if (component instanceof Container container) {
            Stream.of(container instanceof JMenu menu ? menu.getMenuComponents() : container.getComponents())
                    .forEach(this::inspect);
        }
    }

    private <T> void inspectCells(JList<T> list) {
        for (int row = 0; row < list.getModel().getSize(); row++) {
            inspect(list.getCellRenderer()
                    .getListCellRendererComponent(list, list.getModel().getElementAt(row), row, false, false));
        }
    }
}
