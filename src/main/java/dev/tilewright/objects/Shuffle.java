package dev.tilewright.objects;

import dev.tilewright.core.Chance;
import java.util.Arrays;

/** The numbers below a size in a random order, without storing them: the first few of a million cost no more than a few. */
final class Shuffle {
    static final int DONE = -1;
    private static final int ROUNDS = 4;

    private final int size;
    private final int bits;
    private final int[] keys = new int[ROUNDS];
    private int drawn;

    Shuffle(int size, long seed) {
        this.size = size;
        this.bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(size));
        Arrays.setAll(keys, round -> (int) Chance.mix(seed, round));
    }

    /** The next number, or {@link #DONE}. */
    int next() {
        int mask = (1 << bits) - 1;
        while (drawn <= mask) {
            int number = drawn++;
            // Each of these steps maps the numbers of so many bits one to one.
            for (int key : keys) {
                number = (number * (key | 1) + (key >>> 8)) & mask;
                number ^= number >>> (bits / 2);
            }
            if (number < size) {
                return number;
            }
        }
        return DONE;
    }
}
