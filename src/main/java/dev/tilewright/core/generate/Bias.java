package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;

/** Scales weights from place to place. */
@FunctionalInterface
public interface Bias {
    Bias NONE = (cell, edge) -> 1;

    /** The factor, 0 or more, on an edge's weight at a cell. */
    double scale(int cell, int edge);

    default Bias times(Bias other) {
        if (NONE.equals(this) || NONE.equals(other)) {
            return NONE.equals(this) ? other : this;
        }
        return (cell, edge) -> scale(cell, edge) * other.scale(cell, edge);
    }

    /** This bias on a whole grid, for the cells of a window on it. */
    default Bias seenFrom(Topology window) {
        return NONE.equals(this) || window.whole().equals(window)
                ? this
                : (cell, edge) -> scale(window.inWhole(cell), edge);
    }
}
