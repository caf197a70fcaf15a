package dev.tilewright.editor.layers;

import dev.tilewright.editor.rules.Blanks;
import java.awt.BorderLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Forms that lie on top of each other in one panel. Those below keep what was typed into them. */
final class Pages {
    final JPanel panel = new JPanel(new BorderLayout());

    private final JComponent bottom;
    private final Deque<Page> open = new ArrayDeque<>();

    private record Page(JComponent content, Blanks blanks) {}

    Pages(JComponent bottom) {
        this.bottom = bottom;
        panel.add(bottom);
    }

    void open(JComponent content, Blanks blanks) {
        open.push(new Page(content, blanks));
        display();
    }

    /** Closes the form on top. */
    void close() {
        open.pop().blanks().close();
        display();
    }

    void closeAll() {
        while (!open.isEmpty()) {
            close();
        }
    }

    private void display() {
        panel.removeAll();
        panel.add(open.isEmpty() ? bottom : open.element().content());
        panel.revalidate();
        panel.repaint();
        panel.getComponent(0).transferFocus();
    }
}
