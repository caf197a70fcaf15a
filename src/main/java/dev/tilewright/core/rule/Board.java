package dev.tilewright.core.rule;

import java.util.BitSet;
import java.util.stream.IntStream;

/** What is still possible in each cell while a map is generated, and the means to rule some of it out. */
public interface Board {
    boolean may(int cell, Kind kind);

    default boolean must(int cell, Kind kind) {
        return !may(cell, kind.others());
    }

    BitSet terminals(int cell);

    /** Leaves the cell only terminals of this kind, with all that follows. False on a contradiction. */
    boolean keep(int cell, Kind kind);

    default boolean ban(int cell, Kind kind) {
        return keep(cell, kind.others());
    }

    int unfinishedCount();

    IntStream unfinished();

    /** Whether nothing is generated yet, so that what fails now fails for good. */
    boolean isFresh();
}
