package dev.tilewright.evolve;

/** What the simulated player measures, each from 0 to 1. */
public enum Score {
    /** How long ago each cell that is entered was last visited. */
    NOVELTY,
    /** How short the lines of sight are. */
    SAFETY,
    /** How often the tiles change along them. */
    COMPLEXITY,
    /** The steps from the start to the farthest cell that can be reached, for each cell of the map. */
    PATH,
    /** The share of the map that can be reached from the start. */
    WALKABLE
}
