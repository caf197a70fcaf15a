package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.render.Images;
import dev.tilewright.render.iso.IsoRenderer;
import dev.tilewright.render.iso.IsoView;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A module from one corner, in the outline of its cell, with one face marked. */
final class ModuleView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int MARGIN = 18;

    private transient @Nullable Voxels model;
    private int side;
    private int turn;

    ModuleView() {
        Widgets.named(this, "module.view", "The module");
        putClientProperty(FlatClientProperties.STYLE, "background: $Tilewright.desk");
    }

    /** Turns the module if need be, so that the marked face is in view. */
    void display(Voxels shown, int marked) {
        model = shown;
        side = marked;
        while (side < Side.FLAT && !isInView(side)) {
            turn = (turn + 1) % 4;
        }
        repaint();
    }

    private boolean isInView(int face) {
        return List.of(Side.RIGHT, Side.DOWN, Side.ABOVE).contains(Side.turned(face, turn));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (model == null) {
            return;
        }
        IsoView view = IsoRenderer.view(model, turn);
        int margins = 2 * UIScale.scale(MARGIN);
        double zoom = Math.max(1, Math.floor(view.zoomToFit(getWidth() - margins, getHeight() - margins)));
        BufferedImage image = Images.blank(view.width(zoom), view.height(zoom));
        view.paint(zoom, new Box(0, 0, image.getWidth(), image.getHeight()), Images.pixels(image));
        Graphics2D g = (Graphics2D) graphics.create();
        g.translate((getWidth() - image.getWidth()) / 2, (getHeight() - image.getHeight()) / 2);
        g.drawImage(image, 0, 0, null);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(new Color(0x70909090, true));
        IntStream.range(0, Side.SOLID).filter(this::isInView).forEach(face -> g.draw(outline(view, zoom, face)));
        g.setColor(UIManager.getColor("Tilewright.warningText"));
        g.setStroke(new BasicStroke(UIScale.scale(2f), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(outline(view, zoom, side));
        g.dispose();
    }

    private static Shape outline(IsoView view, double zoom, int face) {
        Polygon outline = new Polygon();
        int axis = face / 2;
        for (int corner = 0; corner < 4; corner++) {
            double[] at = new double[3];
            at[axis] = face == Side.axis(face).forward() ? 1 : 0;
            at[(axis + 1) % 3] = corner == 1 || corner == 2 ? 1 : 0;
            at[(axis + 2) % 3] = corner >= 2 ? 1 : 0;
            double[] pixel = view.project(zoom, at[0], at[1], at[2]);
            outline.addPoint((int) pixel[0], (int) pixel[1]);
        }
        return outline;
    }
}
