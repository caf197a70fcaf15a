package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Spot;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Shows the example on the easel, as large as fits, with what the pen in hand would make of it. */
public final class LayerCanvas extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int MARGIN = 8;
    private static final int LARGEST_CELL = 64;

    private final transient Workshop workshop;
    private final transient Easel easel;
    private final transient LayerInput input;

    LayerCanvas(Workshop workshop, Easel easel) {
        this.workshop = workshop;
        this.easel = easel;
        input = new LayerInput(this, easel);
        Widgets.named(this, "layer", "The example");
        putClientProperty(FlatClientProperties.STYLE, "background: $Tilewright.desk");
        setFocusable(true);
        Stream.of(
                        workshop.design,
                        workshop.metaTile,
                        workshop.chosen,
                        easel.index,
                        easel.selection,
                        easel.held,
                        easel.pen,
                        easel.isTransient)
                .forEach(value -> value.onChange(now -> repaint()));
    }

    /** Whole multiples of four pixels where there is room, which keeps most pixel art even. */
    private Dimension cellSize() {
        ExampleLayer layer = easel.layer();
        double aspect = workshop.catalogue().aspect();
        int width = (int) Math.min(
                UIScale.scale(LARGEST_CELL),
                Math.min(
                        (getWidth() - 2.0 * MARGIN) / layer.width(),
                        (getHeight() - 2.0 * MARGIN) / layer.height() / aspect));
        int even = width < 16 ? Math.max(1, width) : width / 4 * 4;
        return new Dimension(even, (int) Math.max(1, even * aspect));
    }

    /** The pixels of a rectangle of cells. */
    public Rectangle pixels(Rectangle cells) {
        Dimension cell = cellSize();
        return new Rectangle(
                (getWidth() - cell.width * easel.layer().width()) / 2 + cells.x * cell.width,
                (getHeight() - cell.height * easel.layer().height()) / 2 + cells.y * cell.height,
                cells.width * cell.width,
                cells.height * cell.height);
    }

    private Rectangle pixels(Spot spot) {
        return pixels(new Rectangle(spot.x(), spot.y(), 1, 1));
    }

    Spot spotAt(Point pixel) {
        Rectangle first = pixels(new Spot(0, 0));
        return new Spot(Math.floorDiv(pixel.x - first.x, first.width), Math.floorDiv(pixel.y - first.y, first.height));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        Rectangle whole = pixels(easel.everything());
        g.clip(whole);
        g.setColor(UIManager.getColor("Tilewright.emptyCell"));
        g.fill(whole);
        g.setColor(getBackground());
        Pen.spotsIn(easel.everything()).forEach(spot -> g.draw(pixels(spot)));
        Map<Spot, Mark> marks = input.foreseen();
        marks.forEach((spot, mark) -> draw(g, mark, pixels(spot)));
        if (easel.layer().marks().isEmpty() && marks.isEmpty()) {
            invite(g, whole);
        }
        input.frame().ifPresent(cells -> outline(g, cells, null));
        if (!easel.selection.get().isEmpty()) {
            outline(g, easel.selection.get(), new float[] {5, 4});
        }
        g.dispose();
    }

    /** A transient mark is faint and struck through, so that it does not differ by colour alone. */
    private void draw(Graphics2D g, Mark mark, Rectangle box) {
        g.setComposite(AlphaComposite.SrcOver.derive(mark.isTransient() ? 0.45f : 1));
        workshop.catalogue().draw(g, mark.name(), box);
        if (mark.isTransient()) {
            g.setColor(getForeground());
            g.drawLine(box.x, box.y + box.height - 1, box.x + box.width - 1, box.y);
        }
        g.setComposite(AlphaComposite.SrcOver);
    }

    private void invite(Graphics2D g, Rectangle whole) {
        String name = workshop.metaTile.get();
        String text = name.equals(MetaTree.ROOT)
                ? "Paint what may touch here, or open a meta-tile"
                : "Paint here what " + name + " looks like";
        g.setColor(UIManager.getColor("Tilewright.quietText"));
        int left = (int) whole.getCenterX() - g.getFontMetrics().stringWidth(text) / 2;
        FlatUIUtils.drawString(this, g, text, left, (int) whole.getCenterY() - UIScale.scale(10));
    }

    private void outline(Graphics2D g, Rectangle cells, float @Nullable [] dashes) {
        Rectangle box = pixels(cells);
        box.grow(-1, -1);
        g.setColor(Color.BLACK);
        g.setStroke(new BasicStroke(3));
        g.draw(box);
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, dashes, 0));
        g.draw(box);
    }
}
