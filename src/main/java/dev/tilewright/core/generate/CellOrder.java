package dev.tilewright.core.generate;

/** Tells the search which cell to decide next. */
interface CellOrder {
    /** An unfinished cell, or {@link Topology#NONE} when all are done. */
    int next();

    /** Hears that a cell has lost terminals or moved down the tree. */
    default void narrowed(int cell) {}

    /** Hears that a cell has got terminals back, and may be unfinished again. */
    void reopened(int cell);
}
