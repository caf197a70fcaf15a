package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.NeighbourLists;
import java.util.Arrays;

/** Adds up the neighbours of each terminal that is left, which is quick where those are few among many. */
final class ListRevision implements Revision {
    private final Topology topology;
    private final CellDomains cells;
    private final NeighbourLists lists;
    /** The support on each side, one after another. */
    private final long[] supports;

    ListRevision(Wave wave) {
        this.topology = wave.topology();
        this.cells = wave.cellDomains();
        this.lists = wave.tileset().adjacency().neighbourLists();
        this.supports = new long[Side.SOLID * cells.stride()];
    }

    @Override
    public boolean passOn(int cell, int change, Propagator propagator) {
        int words = cells.stride();
        Arrays.fill(supports, 0);
        for (int word = 0; word < words; word++) {
            for (long left = cells.slot(cell, word); left != 0; left &= left - 1) {
                lists.addTo(supports, word * Long.SIZE + Long.numberOfTrailingZeros(left));
            }
        }
        for (int side = 0; side < topology.sides(); side++) {
            int neighbour = topology.neighbour(cell, side);
            for (int word = 0; neighbour != Topology.NONE && word < words; word++) {
                if (!propagator.keep(neighbour, word, supports[side * words + word])) {
                    return false;
                }
            }
        }
        return true;
    }
}
