package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;

/** Looks the support of a one-word domain up byte by byte, for four sides at once. */
final class TableRevision implements Revision {
    private static final int BYTE_VALUES = 256;
    private static final int BYTE_STRIDE = BYTE_VALUES * Side.FLAT;

    private final Topology topology;
    private final CellDomains cells;
    /** By byte of a domain, its value and side: the terminals that may stand there beside any of the byte's. */
    private final long[] flatSides;

    private final long[] otherSides;

    TableRevision(Wave wave) {
        this.topology = wave.topology();
        this.cells = wave.cellDomains();
        this.flatSides = table(wave.tileset(), Side.RIGHT, Side.FLAT);
        this.otherSides = topology.sides() > Side.FLAT ? table(wave.tileset(), Side.ABOVE, Side.SOLID) : new long[0];
    }

    private static long[] table(Tileset tileset, int fromSide, int toSide) {
        int terminals = tileset.tree().terminalCount();
        long[] table = new long[(terminals + Byte.SIZE - 1) / Byte.SIZE * BYTE_STRIDE];
        for (int side = fromSide; side < toSide; side++) {
            for (int terminal = 0; terminal < terminals; terminal++) {
                long[] neighbours = new long[1];
                tileset.adjacency().addNeighbours(tileset.adjacency().face(terminal, side), side, neighbours);
                int start = terminal / Byte.SIZE * BYTE_STRIDE + side - fromSide;
                int bit = 1 << (terminal % Byte.SIZE);
                for (int lower = 0; lower < bit; lower++) {
                    table[start + (bit + lower) * Side.FLAT] = table[start + lower * Side.FLAT] | neighbours[0];
                }
            }
        }
        return table;
    }

    @Override
    public boolean passOn(int cell, int change, Propagator propagator) {
        return passOn(cell, flatSides, Side.RIGHT, propagator)
                && (otherSides.length == 0 || passOn(cell, otherSides, Side.ABOVE, propagator));
    }

    private boolean passOn(int cell, long[] table, int fromSide, Propagator propagator) {
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        long left = cells.slot(cell, 0);
        for (int start = 0; start != table.length; start += BYTE_STRIDE, left >>>= Byte.SIZE) {
            int at = start + ((int) left & (BYTE_VALUES - 1)) * Side.FLAT;
            first |= table[at];
            second |= table[at + 1];
            third |= table[at + 2];
            fourth |= table[at + 3];
        }
        return keep(cell, fromSide, first, propagator)
                && keep(cell, fromSide + 1, second, propagator)
                && (fromSide == Side.ABOVE
                        || (keep(cell, Side.DOWN, third, propagator) && keep(cell, Side.UP, fourth, propagator)));
    }

    private boolean keep(int cell, int side, long support, Propagator propagator) {
        int neighbour = topology.neighbour(cell, side);
        return neighbour == Topology.NONE || propagator.keep(neighbour, 0, support);
    }
}
