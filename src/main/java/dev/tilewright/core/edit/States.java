package dev.tilewright.core.edit;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** The states of some cells, at a cost that follows their number and not the map's size. Immutable. */
public final class States {
    private final int[] cells;
    private final int[] states;

    private States(int[] cells, int[] states) {
        this.cells = cells;
        this.states = states;
    }

    public static States of(RoaringBitmap cells, IntUnaryOperator stateAt) {
        int[] sorted = cells.toArray();
        return new States(sorted, Arrays.stream(sorted).map(stateAt).toArray());
    }

    public RoaringBitmap cells() {
        return RoaringBitmap.bitmapOf(cells);
    }

    public int size() {
        return cells.length;
    }

    /** The state of one of the cells. */
    public int at(int cell) {
        return states[Arrays.binarySearch(cells, cell)];
    }

    /** Writes the states into an array that is indexed by cell. */
    public void copyInto(int[] map) {
        for (int i = 0; i < cells.length; i++) {
            map[cells[i]] = states[i];
        }
    }

    /** The cell at an index below {@link #size}; they ascend. */
    public int cell(int index) {
        return cells[index];
    }

    public int state(int index) {
        return states[index];
    }
}
