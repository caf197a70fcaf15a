package dev.tilewright.core.wave;

/** One step of propagation: takes from a cell's neighbours the terminals that it no longer supports. */
interface Revision {
    /** In place of a change, when nothing is known of what the neighbours last heard. */
    int UNHEARD = -1;

    /**
     * False on a contradiction.
     *
     * @param change the entry of the trail that holds the domain which the neighbours last heard of, or {@link #UNHEARD}
     */
    boolean passOn(int cell, int change, Propagator propagator);
}
