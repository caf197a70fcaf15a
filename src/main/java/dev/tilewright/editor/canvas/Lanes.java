package dev.tilewright.editor.canvas;

import dev.tilewright.core.IntList;

/**
 * The columns, or the rows, of cells that a stretch of pixels shows. Where cells are smaller than a pixel, each pixel is a
 * lane that stands for one of its cells.
 */
final class Lanes {
    private final IntList coordinates = new IntList();
    private final IntList edges = new IntList();

    /**
     * Covers the pixels from {@code from} up to {@code to} with whole lanes.
     *
     * @param length the map's size along this axis
     * @param repeats how many copies of the map to show on either side of it
     */
    Lanes(int from, int to, int origin, double cellSize, int length, int repeats) {
        int step = (int) Math.max(1, cellSize);
        int first = Math.max(from, origin - (int) (repeats * length * cellSize));
        int pixel = origin + Math.floorDiv(first - origin, step) * step;
        for (; pixel < to && pixel - origin < (repeats + 1) * length * cellSize; pixel += step) {
            coordinates.add(Math.floorMod((int) Math.floor((pixel - origin) / cellSize), length));
            edges.add(pixel);
        }
        edges.add(pixel);
    }

    /** The same pixels as lanes of a grid that is {@code scale} times finer and has this length. */
    Lanes(Lanes coarse, int scale, int length) {
        int step = coarse.start(1);
        int parts = step % scale == 0 ? scale : step;
        for (int lane = 0; lane < coarse.count(); lane++) {
            for (int part = 0; part < parts; part++) {
                coordinates.add(Math.min(length - 1, coarse.coordinate(lane) * scale + part * scale / parts));
                edges.add(coarse.edges.get(lane) + part * step / parts);
            }
        }
        edges.add(coarse.edges.get(coarse.count()));
    }

    int count() {
        return coordinates.size();
    }

    int coordinate(int lane) {
        return coordinates.get(lane);
    }

    /** The canvas pixel at which the first lane starts. */
    int origin() {
        return edges.get(0);
    }

    /** Where the lane starts, counted from {@link #origin}; one past the last lane gives the end. */
    int start(int lane) {
        return edges.get(lane) - edges.get(0);
    }
}
