package dev.tilewright.core.grid;

import org.roaringbitmap.RoaringBitmap;

/** A rectangle of cells on the ground plan; empty if its width is 0. */
public record Box(int x, int y, int width, int height) {
    /** The smallest box around the cells. */
    public static Box around(Topology topology, RoaringBitmap cells) {
        if (cells.isEmpty()) {
            return new Box(0, 0, 0, 0);
        }
        int left = topology.width();
        int top = topology.height();
        int right = 0;
        int bottom = 0;
        // Only the ends of each row's part matter.
        for (int cell = cells.first(); cell >= 0; ) {
            int nextRow = cell - topology.x(cell) + topology.width();
            left = Math.min(left, topology.x(cell));
            right = Math.max(right, topology.x((int) cells.previousValue(nextRow - 1)));
            top = Math.min(top, topology.y(cell));
            bottom = Math.max(bottom, topology.y(cell));
            cell = (int) cells.nextValue(nextRow);
        }
        return new Box(left, top, right - left + 1, bottom - top + 1);
    }

    /** The smallest box around both. */
    public Box union(Box other) {
        int left = Math.min(x, other.x);
        int top = Math.min(y, other.y);
        return new Box(
                left,
                top,
                Math.max(x + width, other.x + other.width) - left,
                Math.max(y + height, other.y + other.height) - top);
    }

    public boolean contains(int column, int row) {
        return column >= x && column < x + width && row >= y && row < y + height;
    }

    public Box grown(int margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    /** The cells of the grid that lie in the box, on every floor. */
    public RoaringBitmap cells(Topology topology) {
        RoaringBitmap cells = new RoaringBitmap();
        int left = Math.max(0, x);
        int right = Math.min(topology.width(), x + width);
        for (int floor = 0; floor < topology.depth() && left < right; floor++) {
            for (int row = Math.max(0, y); row < Math.min(topology.height(), y + height); row++) {
                long start = topology.cell(0, row, floor);
                cells.add(start + left, start + right);
            }
        }
        return RoaringBitmap.and(cells, topology.cells());
    }
}
