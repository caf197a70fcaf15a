package dev.tilewright.core.edit;

/** A way to move a rectangle of cells or pixels onto itself. */
public enum Motion {
    /** A quarter turn clockwise. */
    TURN,
    /** Left and right change places. */
    MIRROR,
    /** Top and bottom change places. */
    FLIP;

    boolean swapsAxes() {
        return this == TURN;
    }

    /** For a place in the result, counted row by row, the place in the original of this size that it comes from. */
    int source(int place, int width, int height) {
        return switch (this) {
            case TURN -> (height - 1 - place % height) * width + place / height;
            case MIRROR -> place - place % width + width - 1 - place % width;
            case FLIP -> (height - 1 - place / width) * width + place % width;
        };
    }
}
