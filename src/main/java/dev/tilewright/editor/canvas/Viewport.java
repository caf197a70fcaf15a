package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where the map lies on the canvas and how large its cells are. It counts in device pixels, and a cell is a whole number
 * of them, so pixel art stays crisp on any screen.
 */
public final class Viewport {
    private static final int LARGEST_CELL = 256;
    private static final double SMALLEST_CELL = 1.0 / 8;
    private static final int MARGIN = 8;
    /** This much of the map stays in view however it is dragged. */
    private static final int HANDLE = 48;

    /** Device pixels per pixel of the art. */
    public final Value<Double> zoom = new Value<>(1.0);

    private final Mirror map;
    private int originX;
    private int originY;
    private int width = 1;
    private int height = 1;
    private boolean fitted = true;

    Viewport(Mirror map) {
        this.map = map;
    }

    /** A fitted map stays fitted, and any other keeps its middle. */
    void resize(int newWidth, int newHeight) {
        if (newWidth != width || newHeight != height) {
            originX += (newWidth - width) / 2;
            originY += (newHeight - height) / 2;
            width = newWidth;
            height = newHeight;
            if (fitted) {
                fit();
            }
        }
    }

    /** The zoom is that of the ground, so the view stays put when a coarser sheet is taken in hand. */
    double cellWidth() {
        return map.scale() * snap(map.ground().tileset().tileWidth() * zoom.get());
    }

    double cellHeight() {
        return map.scale() * snap(map.ground().tileset().tileHeight() * zoom.get());
    }

    private static double snap(double pixels) {
        return pixels < 1 ? pixels : Math.round(pixels);
    }

    int columnAt(double pixel) {
        return (int) Math.floor((pixel - originX) / cellWidth());
    }

    int rowAt(double pixel) {
        return (int) Math.floor((pixel - originY) / cellHeight());
    }

    int left(int column) {
        return originX + (int) Math.floor(column * cellWidth());
    }

    int top(int row) {
        return originY + (int) Math.floor(row * cellHeight());
    }

    /** The pixel in the middle of a cell of the ground, whichever sheet is in hand. */
    Point middleOfGround(int column, int row) {
        return new Point(
                originX + (int) ((column + 0.5) * cellWidth() / map.scale()),
                originY + (int) ((row + 0.5) * cellHeight() / map.scale()));
    }

    /** The pixels of a rectangle of cells. */
    Rectangle pixels(Rectangle cells) {
        int left = left(cells.x);
        int top = top(cells.y);
        return new Rectangle(left, top, left(cells.x + cells.width) - left + 1, top(cells.y + cells.height) - top + 1);
    }

    void pan(int dx, int dy) {
        fitted = false;
        originX = within(originX + dx, left(map.topology().width()) - originX, width);
        originY = within(originY + dy, top(map.topology().height()) - originY, height);
    }

    private static int within(int origin, int length, int room) {
        int handle = Math.min(HANDLE, length);
        return Math.max(handle - length, Math.min(room - handle, origin));
    }

    /** Shows the whole map, as large as is crisp. */
    void fit() {
        Tileset tileset = map.ground().tileset();
        Topology ground = map.ground().topology();
        double largest = Math.min(
                (width - 2.0 * MARGIN) / ground.width() / tileset.tileWidth(),
                (height - 2.0 * MARGIN) / ground.height() / tileset.tileHeight());
        double cell = Math.max(SMALLEST_CELL, Math.min(LARGEST_CELL, largest * tileset.tileWidth()));
        double factor = cell / tileset.tileWidth();
        zoom.set(factor >= 1 ? Math.floor(factor) : cell >= 1 ? Math.floor(cell) / tileset.tileWidth() : factor);
        originX = (int) (width - ground.width() * cellWidth() / map.scale()) / 2;
        originY = (int) (height - ground.height() * cellHeight() / map.scale()) / 2;
        fitted = true;
    }

    boolean isFitted() {
        return fitted;
    }

    /** Goes one rung up or down the ladder of zooms, keeping the point under this pixel where it is. */
    void zoomBy(int direction, double x, double y) {
        double now = zoom.get();
        DoubleStream rungs = ladder().filter(rung -> (rung - now) * direction > now * 0.01);
        zoomTo((direction > 0 ? rungs.min() : rungs.max()).orElse(now), x, y);
    }

    /** Whole multiples of the art's size upward, and whole pixels per cell downward. */
    private DoubleStream ladder() {
        int tile = map.ground().tileset().tileWidth();
        return IntStream.rangeClosed(-24, 16)
                .mapToDouble(rung -> Math.scalb(rung % 2 == 0 ? 1 : 1.5, Math.floorDiv(rung, 2)))
                .map(factor -> factor >= 1 ? Math.floor(factor) : snap(factor * tile) / tile)
                .filter(factor -> factor == 1 || (factor * tile >= SMALLEST_CELL && factor * tile <= LARGEST_CELL));
    }

    void zoomTo(double factor, double x, double y) {
        double column = (x - originX) / cellWidth();
        double row = (y - originY) / cellHeight();
        zoom.set(factor);
        originX = (int) Math.round(x - column * cellWidth());
        originY = (int) Math.round(y - row * cellHeight());
        pan(0, 0);
    }
}
