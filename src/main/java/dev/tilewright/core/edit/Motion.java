package dev.tilewright.core.edit;

import dev.tilewright.core.tiles.Flips;

/** A way to move a rectangle of cells or pixels onto itself. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Motion {
    /** A quarter turn clockwise. */
    TURN(Flips.quarters(-1)),
    /** Left and right change places. */
    MIRROR(new Flips(true, false, false)),
    /** Top and bottom change places. */
    FLIP(new Flips(false, true, false));

    final Flips flips;

    Motion(Flips flips) {
        this.flips = flips;
    }
}
