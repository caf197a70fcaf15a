package dev.tilewright.editor.workshop;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.Consumer;
import javax.swing.Icon;

/** An icon that a function draws, from the origin. */
record DrawnIcon(Dimension size, Consumer<Graphics2D> drawing) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = (Graphics2D) graphics.create(x, y, size.width, size.height);
        drawing.accept(g);
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return size.width;
    }

    @Override
    public int getIconHeight() {
        return size.height;
    }
}
