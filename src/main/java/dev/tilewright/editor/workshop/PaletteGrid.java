package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.workshop.Spot;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Draws a {@link PaletteLayout}, with a frame around what is chosen. */
public final class PaletteGrid extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int TILE = 32;
    private static final int GAP = 2;
    private static final int TINT_ALPHA = 70;

    private final transient Workshop workshop;
    private transient PaletteLayout places;

    PaletteGrid(Workshop workshop) {
        this.workshop = workshop;
        places = new PaletteLayout(workshop.catalogue(), List.of(), false, 1);
        setFocusable(true);
        setAutoscrolls(true);
        ToolTipManager.sharedInstance().registerComponent(this);
    }

    /** Lays the names out for a view of this many pixels across. */
    void arrange(List<String> names, boolean bySheet, int width) {
        places = new PaletteLayout(workshop.catalogue(), names, bySheet, (width - gap()) / pitch().width);
        Rectangle extent = places.extent();
        setPreferredSize(new Dimension(extent.width * pitch().width + gap(), extent.height * pitch().height + gap()));
        revalidate();
        repaint();
    }

    PaletteLayout places() {
        return places;
    }

    private static int gap() {
        return UIScale.scale(GAP);
    }

    Dimension pitch() {
        Dimension tile = workshop.catalogue().tileSize(TILE);
        return new Dimension(tile.width + gap(), tile.height + gap());
    }

    Spot spotAt(Point point) {
        return new Spot(Math.floorDiv(point.x, pitch().width), Math.floorDiv(point.y, pitch().height));
    }

    Optional<String> nameAt(Point point) {
        return places.at(spotAt(point));
    }

    /** A cell with the gap on all its sides. */
    Rectangle pixels(Spot spot) {
        Dimension pitch = pitch();
        return new Rectangle(
                spot.x() * pitch.width, spot.y() * pitch.height, pitch.width + gap(), pitch.height + gap());
    }

    /** Where a name is drawn, if it is on show. */
    public Optional<Rectangle> pixels(String name) {
        return places.spotOf(name).map(this::pixels);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return nameAt(event.getPoint()).map(NameLists::toolTip).orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        Rectangle clip = g.getClipBounds();
        g.setColor(UIManager.getColor("List.background"));
        g.fill(clip);
        Color accent = UIManager.getColor("Component.accentColor");
        Color tint = new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), TINT_ALPHA);
        Set<String> chosen = Set.copyOf(workshop.chosen.get());
        Spot first = spotAt(new Point(clip.x - gap(), clip.y - gap()));
        for (String name : places.between(first, spotAt(new Point(clip.x + clip.width, clip.y + clip.height)))) {
            Rectangle box = pixels(name).orElseThrow();
            if (chosen.contains(name)) {
                g.setColor(accent);
                g.fill(box);
            }
            box.grow(-gap(), -gap());
            workshop.catalogue().portray(g, name, box);
            if (chosen.contains(name)) {
                g.setColor(tint);
                g.fill(box);
            }
        }
        g.dispose();
    }
}
