package dev.tilewright.core.generate;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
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
    List<Integer> blockSides(Tileset tileset, Topology topology) {
        // Small blocks streak patterns, which span several cells, and leave a wrapped map long seams that will not
        // close.
        boolean roomy = tileset.patternSize() > 1 || !topology.wrapped().isEmpty();
        return switch (this) {
            case AUTO -> roomy ? List.of(32, 4, Limits.CELLS, 1) : List.of(4, 8, 32, 1);
            case ENTROPY -> List.of(Limits.CELLS, 4, 8, 32);
            case SCANLINE -> List.of(1, 1, 1, 1);
        };
    }
}
