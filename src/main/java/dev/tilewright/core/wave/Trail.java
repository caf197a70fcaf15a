package dev.tilewright.core.wave;

import java.util.Arrays;

/** What cells held before their recent changes, so that a failed attempt can be taken back. */
final class Trail {
    private static final int STRIDE = 3;
    private static final int KEPT_ENTRIES = 1 << 18;

    private int[] entries = new int[1024 * STRIDE];
    private int size;

    void record(int cell, int domain, int state) {
        int at = size++ * STRIDE;
        if (at == entries.length) {
            entries = Arrays.copyOf(entries, at * 2);
        }
        entries[at] = cell;
        entries[at + 1] = domain;
        entries[at + 2] = state;
    }

    int size() {
        return size;
    }

    int cell(int entry) {
        return entries[entry * STRIDE];
    }

    int domain(int entry) {
        return entries[entry * STRIDE + 1];
    }

    int state(int entry) {
        return entries[entry * STRIDE + 2];
    }

    void truncate(int newSize) {
        size = newSize;
    }

    /** Forgets everything, and gives back the memory that one huge change took. */
    void clear() {
        size = 0;
        if (entries.length > KEPT_ENTRIES * STRIDE) {
            entries = new int[KEPT_ENTRIES * STRIDE];
        }
    }
}
