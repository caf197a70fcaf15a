package dev.tilewright.evolve;

/** How new levels are come by. The last two are there to be compared with the first. */
public enum Method {
    /** Breeding, with each chromosome written anew from the level that it gave. */
    GENETIC,
    NO_REENCODE,
    /** Unsteered runs of the solver from ever new seeds, of which the best are kept. */
    RANDOM
}
