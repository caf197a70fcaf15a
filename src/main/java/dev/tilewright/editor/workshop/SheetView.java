package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.render.Images;
import dev.tilewright.workshop.sheets.Intake;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JPanel;

/** A sheet with a grid over it. What will not become a tile is dimmed, and a duplicate is struck through. */
final class SheetView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final Color GROUND = new Color(0x707070);
    private static final Color VEIL = new Color(0xB0101010, true);
    private static final Color LINE = new Color(0xE0FFFFFF, true);
    private static final Color SHADOW = new Color(0x70000000, true);
    /** Tiles smaller than this on screen get no outline, which would hide them. */
    private static final int SMALLEST_OUTLINED = 5;

    private final transient Picture sheet;
    private transient BufferedImage image;
    private transient TileGrid grid;
    private transient List<Intake.Fate> fates = List.of();

    SheetView(Picture sheet) {
        this.sheet = sheet;
        image = Images.of(sheet);
        grid = TileGrid.whole(sheet);
        setPreferredSize(UIScale.scale(new Dimension(580, 480)));
    }

    /** Shows the sheet in other colours. */
    void showPicture(Picture recolored) {
        image = Images.of(recolored);
        repaint();
    }

    /** @param newFates one for each tile of the grid, in reading order, or none if it cannot be cut */
    void show(TileGrid newGrid, List<Intake.Fate> newFates) {
        grid = newGrid;
        fates = newFates;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        double fitting = Math.min((getWidth() - 2.0) / sheet.width(), (getHeight() - 2.0) / sheet.height());
        double scale = fitting >= 2 ? Math.floor(fitting) : fitting;
        g.translate((int) (getWidth() - sheet.width() * scale) / 2, (int) (getHeight() - sheet.height() * scale) / 2);
        g.scale(scale, scale);
        if (scale < 1) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        g.drawImage(image, 0, 0, GROUND, null);
        g.setColor(VEIL);
        g.fillRect(0, 0, sheet.width(), sheet.height());
        for (int index = 0; index < fates.size(); index++) {
            if (fates.get(index) == Intake.Fate.KEPT) {
                Graphics2D tile = (Graphics2D) g.create();
                tile.clip(bounds(index));
                tile.drawImage(image, 0, 0, GROUND, null);
                tile.dispose();
            }
        }
        if (Math.min(grid.width(), grid.height()) * scale >= SMALLEST_OUTLINED) {
            outline(g, SHADOW, 3 / scale);
            outline(g, LINE, 1 / scale);
        }
        g.dispose();
    }

    private void outline(Graphics2D g, Color color, double width) {
        g.setColor(color);
        g.setStroke(new BasicStroke((float) width));
        for (int index = 0; index < fates.size(); index++) {
            Rectangle2D tile = bounds(index);
            if (fates.get(index) != Intake.Fate.EMPTY) {
                g.draw(tile);
            }
            if (fates.get(index) == Intake.Fate.DUPLICATE) {
                g.draw(new Line2D.Double(tile.getMinX(), tile.getMaxY(), tile.getMaxX(), tile.getMinY()));
            }
        }
    }

    private Rectangle2D bounds(int index) {
        int columns = grid.columns(sheet);
        return new Rectangle2D.Double(
                grid.left(index % columns), grid.top(index / columns), grid.width(), grid.height());
    }
}
