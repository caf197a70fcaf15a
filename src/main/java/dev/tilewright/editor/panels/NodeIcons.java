package dev.tilewright.editor.panels;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.ImageBox;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;

/** A node's small picture: a terminal's tile, a group's first tile, or a meta-tile's colour. */
public final class NodeIcons {
    private static final int SIZE = 16;

    private NodeIcons() {}

    public static Icon of(Tileset tileset, int node) {
        MetaTree tree = tileset.tree();
        if (!tree.isTerminal(node) && !tree.isGroup(node)) {
            return new Swatch(new Color(tileset.color(node)));
        }
        Terminal terminal = tileset.terminals().get(tree.usualTerminals(node).nextSetBit(0));
        return new ImageBox(Thumbnails.of(terminal.looks().get(0).picture(), SIZE * 2), SIZE, SIZE);
    }

    private record Swatch(Color color) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            Graphics2D g = (Graphics2D) graphics.create();
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setColor(color);
            g.fillRoundRect(x, y, getIconWidth(), getIconHeight(), UIScale.scale(7), UIScale.scale(7));
            g.dispose();
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(SIZE);
        }

        @Override
        public int getIconHeight() {
            return UIScale.scale(SIZE);
        }
    }
}
