package dev.tilewright.layers;

import dev.tilewright.core.grid.Topology;
import org.roaringbitmap.RoaringBitmap;

/** A rectangle or the ellipse in it, held as one run of cells a row, so that a large one is tried quickly. */
final class Footprint {
    private final int columns;
    private final int rows;
    /** For each row, how many cells are left out at either end. */
    private final int[] insets;

    Footprint(int columns, int rows, boolean round) {
        this.columns = columns;
        this.rows = rows;
        this.insets = new int[rows];
        for (int row = 0; round && row < rows; row++) {
            while (hasCells(row) && offCentre(insets[row], columns) + offCentre(row, rows) > 1) {
                insets[row]++;
            }
        }
    }

    private static double offCentre(int index, int length) {
        double offset = (2.0 * index + 1) / length - 1;
        return offset * offset;
    }

    private boolean hasCells(int row) {
        return 2 * insets[row] < columns;
    }

    /** Whether all of it, laid around a cell, is on the grid and in the area. */
    boolean liesIn(RoaringBitmap area, Topology grid, int middle) {
        int left = grid.x(middle) - columns / 2;
        int top = grid.y(middle) - rows / 2;
        for (int step = 0; step < rows; step++) {
            // From both ends inward, since a misfit shows soonest there.
            int row = step % 2 == 0 ? step / 2 : rows - 1 - step / 2;
            int from = left + insets[row];
            int to = left + columns - insets[row];
            int y = top + row;
            boolean onGrid = from >= 0 && to <= grid.width() && y >= 0 && y < grid.height();
            long start = (long) y * grid.width();
            if (hasCells(row) && !(onGrid && area.contains(start + from, start + to))) {
                return false;
            }
        }
        return true;
    }

    /** What is on the grid of it, laid around a cell. */
    RoaringBitmap cells(Topology grid, int middle) {
        int left = grid.x(middle) - columns / 2;
        int top = grid.y(middle) - rows / 2;
        RoaringBitmap cells = new RoaringBitmap();
        for (int y = Math.max(0, top); y < Math.min(grid.height(), top + rows); y++) {
            long start = (long) y * grid.width();
            int inset = insets[y - top];
            cells.add(start + Math.max(0, left + inset), start + Math.min(grid.width(), left + columns - inset));
        }
        return cells;
    }
}
