package dev.tilewright.editor.layers;

import dev.tilewright.editor.widgets.Widgets;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** A menu that drops from a button. */
final class Choices {
    private final String id;
    private final JPopupMenu menu = new JPopupMenu();

    Choices(String id) {
        this.id = id;
    }

    Choices add(String text, Runnable run) {
        JMenuItem item = Widgets.named(Widgets.plain(new JMenuItem()), id + "." + menu.getComponentCount(), text);
        item.setText(text);
        item.addActionListener(event -> run.run());
        menu.add(item);
        return this;
    }

    void showUnder(JComponent button) {
        menu.show(button, 0, button.getHeight());
    }
}
