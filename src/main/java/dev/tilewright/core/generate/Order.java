package dev.tilewright.core.generate;

import dev.tilewright.core.tiles.Tileset;

import dev.tilewright.core.Limits;
import java.util.List;

/** The order in which cells are decided. No one order suits every tileset, so a run that stalls starts over in the next. */
public enum Order {
    /** The most constrained cell first, a small block at a time; failing that, in other blocks, and last row by row. */
    AUTO,
    /** The most constrained cell of the whole map first; failing that, of a block at a time. */
    ENTROPY,
    /** Row by row. */
    SCANLINE;

    /** For each attempt, the side of the blocks that are finished one after another. */
    List<Integer> blockSides(Tileset tileset) {
// A pattern spans several cells, so that small blocks would streak it as rows do.
boolean patterns = tileset.patternSize() > 1;
        return switch (this) {
            case AUTO -> patterns ? List.of(32, 8, 4, 1) : List.of(4, 8, 32, 1);
            case ENTROPY -> List.of(Limits.CELLS, 4, 8, 32);
            case SCANLINE -> List.of(1, 1, 1, 1);
        };
    }
}
