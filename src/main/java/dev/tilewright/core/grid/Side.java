package dev.tilewright.core.grid;

import java.util.List;

/** The sides of a cell, as ints because they index the solver's tables. A flat map has the first four. */
public final class Side {
    public static final int RIGHT = 0;
    public static final int LEFT = 1;
    public static final int DOWN = 2;
    public static final int UP = 3;
    public static final int ABOVE = 4;
    public static final int BELOW = 5;

    public static final int FLAT = 4;
    public static final int SOLID = 6;

    /** By side, the name of the map's edge there. */
    public static final List<String> EDGES = List.of("right", "left", "bottom", "top", "upper", "lower");

    private static final List<String> PHRASES =
            List.of("to the right of", "to the left of", "below", "above", "on top of", "beneath");

    /** A quarter turn counter-clockwise takes each to the next. */
    private static final List<Integer> COMPASS = List.of(RIGHT, UP, LEFT, DOWN);

    private Side() {}

    public static int opposite(int side) {
        return side ^ 1;
    }

    /** Where a side comes to lie after this many quarter turns, counter-clockwise as seen from above. */
    public static int turned(int side, int quarters) {
        return side < FLAT ? COMPASS.get(Math.floorMod(COMPASS.indexOf(side) + quarters, FLAT)) : side;
    }

    public static Axis axis(int side) {
        return side < DOWN ? Axis.X : side < ABOVE ? Axis.Y : Axis.Z;
    }

    /** Completes "the neighbour stands … the cell". */
    public static String phrase(int side) {
        return PHRASES.get(side);
    }
}
