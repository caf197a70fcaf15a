package dev.tilewright.core.grid;

/** X runs right, Y down the screen and Z up from the ground. */
public enum Axis {
    X,
    Y,
    Z;

    /** The side on which the coordinate grows. */
    public int forward() {
        return switch (this) {
            case X -> Side.RIGHT;
            case Y -> Side.DOWN;
            case Z -> Side.ABOVE;
        };
    }
}
