package dev.tilewright.core.wave;

import java.util.Arrays;

/** What cells held before their recent changes, so that a failed attempt can be taken back. */
final class Trail {
    private static final int KEPT_LONGS = 1 << 19;

    private final CellDomains cells;
    /** An entry is a long for the cell and its state, then the slots of its domain. */
    private final int stride;

    private long[] entries;
    private int size;

    Trail(CellDomains cells) {
        this.cells = cells;
        this.stride = 1 + cells.stride();
        this.entries = new long[256 * stride];
    }

    /** Returns the number of the new entry. */
    int record(int cell, int state) {
        int at = size * stride;
        if (at + stride > entries.length) {
            entries = Arrays.copyOf(entries, at * 2);
        }
        entries[at] = (long) state << Integer.SIZE | cell;
        entries[at + 1] = cells.slot(cell, 0);
        for (int slot = 1; slot < cells.stride(); slot++) {
            entries[at + 1 + slot] = cells.slot(cell, slot);
        }
        return size++;
    }

    int size() {
        return size;
    }

    int cell(int entry) {
        return (int) entries[entry * stride];
    }

    int state(int entry) {
        return (int) (entries[entry * stride] >>> Integer.SIZE);
    }

    int domain(int entry) {
        return cells.read(entries, entry * stride + 1);
    }

    long slot(int entry, int slot) {
        return entries[entry * stride + 1 + slot];
    }

    /** Gives the latest entry's domain back to its cell, and drops the entry. */
    void undoLatest() {
        size--;
        for (int slot = 0; slot < cells.stride(); slot++) {
            cells.setSlot(cell(size), slot, slot(size, slot));
        }
    }

    /** Forgets everything, and gives back the memory that one huge change took. */
    void clear() {
        size = 0;
        if (entries.length > KEPT_LONGS) {
            entries = new long[KEPT_LONGS];
        }
    }
}
