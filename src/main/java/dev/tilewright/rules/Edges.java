package dev.tilewright.rules;

/** Whether two neighbouring tiles of one kind always join, or only where both lead that way, as roads do. */
public enum Edges {
    /** Follow edges if nearly all the tiles have them. */
    AUTO,
    /** Tiles join only across sides on which nothing but their own kind can stand. */
    FOLLOW,
    /** Any two neighbours join. */
    IGNORE
}
