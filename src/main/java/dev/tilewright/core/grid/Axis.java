package dev.tilewright.core.grid;

/** X runs right, Y down the screen and Z up from the ground. */
public enum Axis {
    X,
    Y,
    Z;

    /** Its place among x, y and z, from 0. */
    public int index() {
        return forward() / 2;
    }

    /** The side on which the coordinate grows. */
    public int forward() {
        return switch (this) {
            case X -> Side.RIGHT;
            case Y -> Side.DOWN;
            case Z -> Side.ABOVE;
        };
    }
}
