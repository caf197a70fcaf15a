package dev.tilewright.core.tiles;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Side;
import java.util.stream.LongStream;

/** Each terminal's neighbours on all sides, as only those words of the bitsets that are not 0. */
public final class NeighbourLists {
    private final int[] starts;
    private final int[] places;
    private final long[] bits;

    NeighbourLists(Adjacency adjacency, int terminalCount) {
        starts = new int[terminalCount + 1];
        IntList usedPlaces = new IntList();
        LongStream.Builder usedBits = LongStream.builder();
        for (int terminal = 0; terminal < terminalCount; terminal++) {
            for (int side = 0; side < Side.SOLID; side++) {
                long[] neighbours = adjacency.neighbours(terminal, side).toLongArray();
                for (int word = 0; word < neighbours.length; word++) {
                    if (neighbours[word] != 0) {
                        usedPlaces.add(side * adjacency.words() + word);
                        usedBits.add(neighbours[word]);
                    }
                }
            }
            starts[terminal + 1] = usedPlaces.size();
        }
        places = usedPlaces.toArray();
        bits = usedBits.build().toArray();
    }

    /** Adds the terminal's neighbours to six bitsets that lie one after another, in the order of the sides. */
    public void addTo(long[] sets, int terminal) {
        for (int at = starts[terminal]; at != starts[terminal + 1]; at++) {
            sets[places[at]] |= bits[at];
        }
    }
}
