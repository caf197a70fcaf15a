package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Topology;
import java.util.Arrays;
import org.roaringbitmap.BitSetUtil;
import org.roaringbitmap.RoaringBitmap;

/** A bit per cell. Unlike {@link java.util.BitSet} it never resizes, so setting and clearing take constant time. */
final class CellFlags {
    private final long[] words;

    CellFlags(int cells) {
        words = new long[(cells + Long.SIZE - 1) / Long.SIZE];
    }

    void set(int cell) {
        words[cell >> 6] |= 1L << cell;
    }

    void clear(int cell) {
        words[cell >> 6] &= ~(1L << cell);
    }

    boolean get(int cell) {
        return (words[cell >> 6] & (1L << cell)) != 0;
    }

    /** The first flagged cell at or after this one, or {@link Topology#NONE}. */
    int next(int from) {
        long unskipped = -1L << from;
        for (int word = from >> 6; word < words.length; word++, unskipped = -1L) {
            if ((words[word] & unskipped) != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(words[word] & unskipped);
            }
        }
        return Topology.NONE;
    }

    /** Hands over the flagged cells and clears them. */
    RoaringBitmap drain() {
        RoaringBitmap cells = BitSetUtil.bitmapOf(words);
        Arrays.fill(words, 0);
        return cells;
    }
}
