package dev.tilewright.art.town;

import dev.tilewright.core.tiles.Voxels;

/** Voxels being modelled, one or more cells large. Ranges include both ends, and what falls outside is dropped. */
final class Clay {
    /** A cell's width and length in voxels. */
    static final int SIDE = 12;

    static final int LAST = SIDE - 1;
    static final int STOREY = 10;
    static final int TOP = STOREY - 1;
    /** The first layer above the ground, which fills the foot of the lowest cells. */
    static final int STREET = 3;

    private final int width;
    private final int length;
    private final int[][][] colors;

    Clay() {
        this(1, 1, 1);
    }

    Clay(int columns, int rows, int floors) {
        width = columns * SIDE;
        length = rows * SIDE;
        colors = new int[floors * STOREY][length][width];
    }

    int width() {
        return width;
    }

    int length() {
        return length;
    }

    Clay box(int left, int right, int back, int front, int bottom, int top, int color) {
        return box(left, right, back, front, bottom, top, (x, y, z) -> color);
    }

    Clay box(int left, int right, int back, int front, int bottom, int top, Voxels.Contents contents) {
        for (int z = Math.max(0, bottom); z <= Math.min(colors.length - 1, top); z++) {
            for (int y = Math.max(0, back); y <= Math.min(length - 1, front); y++) {
                for (int x = Math.max(0, left); x <= Math.min(width - 1, right); x++) {
                    colors[z][y][x] = contents.at(x, y, z);
                }
            }
        }
        return this;
    }

    Clay post(int x, int y, int bottom, int top, int color) {
        return box(x, x, y, y, bottom, top, color);
    }

    /** A box in the middle of one cell, so far in from each side. */
    Clay square(int inset, int bottom, int top, int color) {
        return box(inset, LAST - inset, inset, LAST - inset, bottom, top, color);
    }

    /** Adds to these layers, and keeps what is there wherever the contents are empty. */
    Clay add(int bottom, int top, Voxels.Contents contents) {
        return box(0, width - 1, 0, length - 1, bottom, top, (x, y, z) -> {
            int color = contents.at(x, y, z);
            return color == Voxels.EMPTY ? colors[z][y][x] : color;
        });
    }

    Voxels cell(int column, int row, int floor) {
        return Voxels.of(
                SIDE, SIDE, STOREY, (x, y, z) -> colors[floor * STOREY + z][row * SIDE + y][column * SIDE + x]);
    }

    Voxels cell() {
        return cell(0, 0, 0);
    }

    /** How far a column of one cell is from the nearest side. */
    static int inset(int x, int y) {
        return Math.min(Math.min(x, LAST - x), Math.min(y, LAST - y));
    }

    /** How far a column of one cell is from its middle. */
    static double radius(int x, int y) {
        return Math.sqrt((x - LAST / 2.0) * (x - LAST / 2.0) + (y - LAST / 2.0) * (y - LAST / 2.0));
    }
}
