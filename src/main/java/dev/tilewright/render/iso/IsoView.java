package dev.tilewright.render.iso;

import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.render.Images;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A voxel map seen from one corner. Immutable, so any number of threads may paint parts of it.
 *
 * <p>The <em>zoom</em> is the pixels to a voxel's upright edge, and half its width. The picture's bounds are those of the
 * whole map, so they stay put while it is edited or cut away.
 */
public final class IsoView {
    private static final int BAND_ROWS = 64;

    private final Sight eye;
    private final Sight sun;
    private final int turn;

    /** The map's sides in voxels, as it is turned. */
    private final int width;

    private final int height;
    private final int depth;

    IsoView(Sight eye, Sight sun, int turn, int floors) {
        this.eye = eye;
        this.sun = sun;
        this.turn = turn;
        width = eye.columns * eye.cellWidth;
        height = eye.rows * eye.cellHeight;
        depth = floors * eye.cellDepth;
    }

    public int width(double zoom) {
        return (int) Math.ceil((width + height) * zoom);
    }

    public int height(double zoom) {
        return (int) Math.ceil(((width + height) / 2.0 + depth) * zoom);
    }

    /** How many rows at the top show nothing, whatever stands in the cells that are not empty. */
    public int emptyRows(double zoom) {
        return (int) ((depth + eye.summit()) * zoom);
    }

    /** The zoom at which the picture just fits a box. */
    public double zoomToFit(int boxWidth, int boxHeight) {
        return Math.min(boxWidth / (double) (width + height), boxHeight / ((width + height) / 2.0 + depth));
    }

    /** Fills the array with a rectangle of the picture, which may reach past it. The background is transparent. */
    public void paint(double zoom, Box box, int[] pixels) {
        paintRows(zoom, box, 0, box.height(), pixels);
    }

    /** As {@link #paint}, on all cores. */
    public void paintInParallel(double zoom, Box box, int[] pixels) {
        IntStream.rangeClosed(0, (box.height() - 1) / BAND_ROWS)
                .parallel()
                .forEach(band ->
                        paintRows(zoom, box, band * BAND_ROWS, Math.min(box.height(), (band + 1) * BAND_ROWS), pixels));
    }

    /** Triangles stand in lanes a zoom wide. Going down a lane at a time, each is found once for all its pixels. */
    private void paintRows(double zoom, Box box, int first, int end, int[] pixels) {
        Facet facet = new Facet(eye, sun);
        Facet other = new Facet(eye, sun);
        double step = 1 / zoom;
        int laneEnd;
        for (int laneStart = 0; laneStart < box.width(); laneStart = laneEnd) {
            double lane = Math.floor(across(step, box.x() + laneStart));
            laneEnd = laneStart + 1;
            while (laneEnd < box.width() && across(step, box.x() + laneEnd) < lane + 1) {
                laneEnd++;
            }
            for (int y = first; y < end; y++) {
                double down = down(step, box.y() + y);
                for (int x = laneStart; x < laneEnd; x++) {
                    double half = across(step, box.x() + x) / 2;
                    double p = Math.floor(down + half);
                    double q = Math.floor(down - half);
                    // A row of a lane crosses two triangles at most: a left one and a right one.
                    boolean right = p - q == lane;
                    Facet seen = right ? facet : other;
                    pixels[y * box.width() + x] = seen.aim((int) p, (int) q, right)
                            ? seen.shade((float) (down + half - p), (float) (down - half - q))
                            : 0;
                }
            }
        }
    }

    /** The p - q of a pixel's middle. */
    private double across(double step, int x) {
        return (x + 0.5) * step - height;
    }

    /** The (p + q) / 2 of a pixel's middle. */
    private double down(double step, int y) {
        return (y + 0.5) * step - depth;
    }

    /** The cell that shows at a pixel, or {@link Topology#NONE}. */
    public int cellAt(double zoom, int x, int y) {
        double p = down(1 / zoom, y) + across(1 / zoom, x) / 2;
        double q = down(1 / zoom, y) - across(1 / zoom, x) / 2;
        Facet facet = new Facet(eye, sun);
        return facet.aim((int) Math.floor(p), (int) Math.floor(q), p - Math.floor(p) > q - Math.floor(q))
                ? facet.cell()
                : Topology.NONE;
    }

    /** The pixel, as x and y, of a point of the map that is given in cells: (1, 1, 1) is a corner of cell (0, 0, 0). */
    public double[] project(double zoom, double x, double y, double z) {
        double a = (turn % 2 == 0 ? x : y) * eye.cellWidth;
        double b = (turn % 2 == 0 ? y : x) * eye.cellHeight;
        a = turn >= 2 ? width - a : a;
        b = turn == 1 || turn == 2 ? height - b : b;
        return new double[] {(a - b + height) * zoom, ((a + b) / 2 - z * eye.cellDepth + depth) * zoom};
    }

    /** All that there is to see, smoothly scaled to fit a box. */
    public BufferedImage thumbnail(int maxWidth, int maxHeight) {
        double seen = (width + height) / 2.0 - eye.summit();
        double zoom = 2 * Math.min(maxWidth / (double) (width + height), maxHeight / seen);
        BufferedImage image = Images.blank(Math.max(1, width(zoom) / 2), Math.max(1, (int) (seen * zoom / 2)));
        int stride = 2 * image.getWidth();
        int[] fine = new int[stride * 2 * image.getHeight()];
        paint(zoom, new Box(0, emptyRows(zoom), stride, 2 * image.getHeight()), fine);
        Arrays.setAll(Images.pixels(image), pixel -> {
            int at = 2 * (pixel / image.getWidth() * stride + pixel % image.getWidth());
            return new Picture(2, 2, new int[] {fine[at], fine[at + 1], fine[at + stride], fine[at + stride + 1]})
                    .meanColor();
        });
        return image;
    }
}
