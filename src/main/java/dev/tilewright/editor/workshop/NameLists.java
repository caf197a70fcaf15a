package dev.tilewright.editor.workshop;

import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.ToolTipManager;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;

/** What the workshop's lists of names have in common. */
final class NameLists {
    private NameLists() {}

    /** Shows a name beside its small picture. */
    static ListCellRenderer<String> renderer(Workshop workshop) {
        DefaultListCellRenderer label = Widgets.plain(new DefaultListCellRenderer());
        return (list, name, index, selected, focused) -> {
            label.getListCellRendererComponent(list, name, index, selected, focused);
            label.setIcon(name == null ? null : workshop.catalogue().icon(name, 16));
            return label;
        };
    }

    /** A list that wraps like text, and tells the name under the pointer. */
    static JList<String> grid(String id, String spoken) {
        JList<String> list = new JList<>() {
            private static final long serialVersionUID = 1L;

            /** Letters choose pens, so they must not also jump to a name. */
            @Override
            public int getNextMatch(String prefix, int start, Position.Bias bias) {
                return -1;
            }

            @Override
            public @Nullable String getToolTipText(MouseEvent event) {
                return at(this, event.getPoint()).map(NameLists::toolTip).orElse(null);
            }
        };
        list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        list.setVisibleRowCount(0);
        ToolTipManager.sharedInstance().registerComponent(list);
        leaveClipboardKeys(list);
        return Widgets.named(list, id, spoken);
    }

    /** The space keeps a name from being read as HTML. */
    static String toolTip(String name) {
        return " " + name + " ";
    }

    static Optional<String> at(JList<String> list, Point point) {
        int index = list.locationToIndex(point);
        return index >= 0 && list.getCellBounds(index, index).contains(point)
                ? Optional.of(list.getModel().getElementAt(index))
                : Optional.empty();
    }

    /** Cut, copy and paste belong to the example, also just after a click on a list or the tree. */
    static void leaveClipboardKeys(JComponent component) {
        int menu = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
        IntStream.of(KeyEvent.VK_X, KeyEvent.VK_C, KeyEvent.VK_V)
                .forEach(key -> component.getInputMap().put(KeyStroke.getKeyStroke(key, menu), "none"));
    }

    /** Gives a component a context menu. If the mouse opens it, {@code aim} first hears where. */
    static void popup(JComponent component, Consumer<Point> aim, Actions actions, String... ids) {
        JPopupMenu menu = new JPopupMenu() {
            private static final long serialVersionUID = 1L;

            @Override
            public void show(Component invoker, int x, int y) {
                if (EventQueue.getCurrentEvent() instanceof MouseEvent) {
                    aim.accept(new Point(x, y));
                }
                super.show(invoker, x, y);
            }
        };
        Arrays.stream(ids).map(actions::menuItem).forEach(menu::add);
        component.setComponentPopupMenu(menu);
    }
}
