package dev.tilewright.layers;

/** What a {@link Stage} is for, which decides the sheet that it writes on. */
public enum Role {
    /** Lays out regions for its children, on a sheet of its own that the finished map does not show. */
    PLAN,
    /** Fills its part of the one sheet that all ground stages share. */
    GROUND,
    /** Puts see-through tiles over the ground, on a sheet of its own. */
    DECORATION
}
