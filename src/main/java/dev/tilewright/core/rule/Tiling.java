package dev.tilewright.core.rule;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;

/** A map as a rule reads it. It may be a live view, and may have unfinished cells. */
public interface Tiling {
    Tileset tileset();

    Topology topology();

    /** The cell's {@link Paths path}, from what was painted to what was chosen. */
    int path(int cell);

    boolean isLocked(int cell);

    /** Whether its paint is a recipe's, which nobody will miss. */
    default boolean isLaid(int cell) {
        return false;
    }

    /** The cell's current node: a terminal if it is finished. */
    default int node(int cell) {
        return tileset().paths().end(path(cell));
    }

    /** What the designer painted in the cell; the root if nothing. */
    default int painted(int cell) {
        return tileset().paths().start(path(cell));
    }

    /** How many finished cells are of this kind. */
    default int count(Kind kind) {
        return (int)
                topology().cells().stream().filter(cell -> kind.has(node(cell))).count();
    }

    /** Whether generating the cell again could give it a tile of this kind, going by its paint and lock alone. */
    default boolean couldHold(int cell, Kind kind) {
        return kind.canComeFrom(isLocked(cell) ? node(cell) : painted(cell));
    }
}
