package dev.tilewright.core.wave;

import java.util.Arrays;

/** Stores each distinct bitset once, all in one flat array, and knows it by a small id. Id 0 is the empty set. */
final class BitsetPool {
    private final int words;
    private long[] bits;
    private int count = 1;
    /** Open addressing over the ids; 0 marks a free slot. */
    private int[] table = new int[256];

    BitsetPool(int words) {
        this.words = words;
        this.bits = new long[words * table.length / 2];
    }

    int count() {
        return count;
    }

    long word(int id, int word) {
        return bits[id * words + word];
    }

    /** The id of the set that starts there, which is copied if it is new. */
    int intern(long[] set, int at) {
        if (matches(0, set, at)) {
            return 0;
        }
        int slot = home(set, at);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            if (matches(table[slot], set, at)) {
                return table[slot];
            }
        }
        int id = count++;
        System.arraycopy(set, at, bits, id * words, words);
        table[slot] = id;
        if (count * 2 == table.length) {
            grow();
        }
        return id;
    }

    private boolean matches(int id, long[] set, int at) {
        for (int word = 0; word < words; word++) {
            if (bits[id * words + word] != set[at + word]) {
                return false;
            }
        }
        return true;
    }

    private int home(long[] array, int offset) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ (hash >>> 29) ^ array[offset + word]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
    }

    private void grow() {
        table = new int[table.length * 2];
        bits = Arrays.copyOf(bits, bits.length * 2);
        for (int id = 1; id < count; id++) {
            int slot = home(bits, id * words);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = id;
        }
    }
}
