package dev.tilewright.core.generate;

/** Tells the search which cell to decide next. */
interface CellOrder {
    /** An unfinished cell, or {@link Topology#NONE} when all are done. */
    int next();

    /** Hears that a cell's domain or state has changed. */
    void changed(int cell);
}
