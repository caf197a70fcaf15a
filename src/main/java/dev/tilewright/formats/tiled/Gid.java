package dev.tilewright.formats.tiled;

import dev.tilewright.core.tiles.Flips;

/** A cell of a Tiled layer: a tile's number across all the map's tilesets, with its flips in the top bits. */
final class Gid {
    static final int EMPTY = 0;
    /** The fourth flag turns hexagons and means nothing here. */
    static final int NUMBER = 0x0FFFFFFF;

    private static final int HORIZONTAL = 0x80000000;
    private static final int VERTICAL = 0x40000000;
    private static final int DIAGONAL = 0x20000000;

    private Gid() {}

    static int of(int number, Flips flips) {
        return number
                | (flips.horizontal() ? HORIZONTAL : 0)
                | (flips.vertical() ? VERTICAL : 0)
                | (flips.diagonal() ? DIAGONAL : 0);
    }

    static int number(int gid) {
        return gid & NUMBER;
    }

    static Flips flips(int gid) {
        return new Flips((gid & HORIZONTAL) != 0, (gid & VERTICAL) != 0, (gid & DIAGONAL) != 0);
    }
}
