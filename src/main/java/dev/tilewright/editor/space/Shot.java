package dev.tilewright.editor.space;

import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.render.Images;
import dev.tilewright.render.iso.IsoView;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;

/**
 * One finished picture of the isometric view, with what it takes to find places in it.
 *
 * @param frame the part of the view's picture that the image holds
 */
record Shot(IsoView view, Topology grid, double zoom, Box frame, BufferedImage image) {
    /** Below this zoom a voxel is too few pixels to be drawn by one ray each. */
    private static final double SMOOTHED_BELOW = 3;

    /** Slow: never on the Swing thread. A draft is not smoothed, which can make it four times as quick. */
    static Shot take(IsoView view, Topology grid, Camera camera, Dimension window, boolean draft) {
        double zoom = camera.zoom(view, window);
        Box frame = camera.frame(view, grid, window);
        BufferedImage image = Images.blank(frame.width(), frame.height());
        Rectangle seen = new Rectangle(frame.x(), frame.y(), frame.width(), frame.height())
                .intersection(new Rectangle(
                        0, view.emptyRows(zoom), view.width(zoom), view.height(zoom) - view.emptyRows(zoom)));
        if (!seen.isEmpty()) {
            int rays = zoom < SMOOTHED_BELOW && !draft ? 2 : 1;
            BufferedImage fine = Images.blank(seen.width * rays, seen.height * rays);
            view.paintInParallel(
                    zoom * rays,
                    new Box(seen.x * rays, seen.y * rays, fine.getWidth(), fine.getHeight()),
                    Images.pixels(fine));
            Graphics2D g = image.createGraphics();
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(fine, seen.x - frame.x(), seen.y - frame.y(), seen.width, seen.height, null);
            g.dispose();
        }
        return new Shot(view, grid, zoom, frame, image);
    }

    Dimension size() {
        return new Dimension(frame.width(), frame.height());
    }

    /** The pixel of a point that is given in cells. */
    Point2D pixel(double x, double y, double z) {
        double[] at = view.project(zoom, x, y, z);
        return new Point2D.Double(at[0] - frame.x(), at[1] - frame.y());
    }

    /** The cell that shows at a pixel, or {@link Topology#NONE}. */
    int cellAt(Point2D pixel) {
        return view.cellAt(zoom, frame.x() + (int) pixel.getX(), frame.y() + (int) pixel.getY());
    }
}
