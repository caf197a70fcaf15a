package dev.tilewright.editor.space;

import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.render.iso.IsoView;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;

/**
 * What the isometric view looks at, and how closely. It names a place on the map rather than a pixel, so the map turns about
 * the middle of the view.
 *
 * @param x with {@code y}, the place in the middle of the view, as parts of the map's sides at half its height
 * @param closeness 1 when the whole map just fits
 */
record Camera(double x, double y, double closeness) {
    static final Camera WHOLE = new Camera(0.5, 0.5, 1);

    private static final double FARTHEST = 0.5;
    private static final double MARGIN = 0.96;
    private static final double LARGEST_VOXEL = 48;

    /** The view's zoom in a window of this many pixels. */
    double zoom(IsoView view, Dimension window) {
        return closeness * MARGIN * view.zoomToFit(window.width, window.height);
    }

    /** The part of the view's picture that the window shows. */
    Box frame(IsoView view, Topology grid, Dimension window) {
        double[] middle = pixel(view, grid, zoom(view, window), x, y);
        return new Box(
                (int) middle[0] - window.width / 2, (int) middle[1] - window.height / 2, window.width, window.height);
    }

    private static double[] pixel(IsoView view, Topology grid, double zoom, double across, double down) {
        return view.project(zoom, across * grid.width(), down * grid.height(), grid.depth() / 2.0);
    }

    /** With the picture moved by so many pixels, but never out of the window altogether. */
    Camera panned(IsoView view, Topology grid, Dimension window, double dx, double dy) {
        double zoom = zoom(view, window);
        double[] middle = pixel(view, grid, zoom, x, y);
        double[] origin = pixel(view, grid, zoom, 0, 0);
        double[] alongX = pixel(view, grid, zoom, 1, 0);
        double[] alongY = pixel(view, grid, zoom, 0, 1);
        Point2D place = new Point2D.Double(
                Math.max(0, Math.min(view.width(zoom), middle[0] - dx)),
                Math.max(0, Math.min(view.height(zoom), middle[1] - dy)));
        try {
            new AffineTransform(
                            alongX[0] - origin[0],
                            alongX[1] - origin[1],
                            alongY[0] - origin[0],
                            alongY[1] - origin[1],
                            origin[0],
                            origin[1])
                    .inverseTransform(place, place);
        } catch (NoninvertibleTransformException e) {
            // A window without pixels.
            return this;
        }
        return new Camera(place.getX(), place.getY(), closeness);
    }

    /** Closer by a factor, with what shows at a pixel of the window staying there. */
    Camera zoomed(IsoView view, Topology grid, Dimension window, double factor, Point2D about) {
        double closest = Math.max(1, LARGEST_VOXEL / WHOLE.zoom(view, window));
        Camera closer = new Camera(x, y, Math.max(FARTHEST, Math.min(closest, closeness * factor)));
        double shift = 1 - closer.closeness / closeness;
        return closer.panned(
                view,
                grid,
                window,
                shift * (about.getX() - window.width / 2.0),
                shift * (about.getY() - window.height / 2.0));
    }
}
