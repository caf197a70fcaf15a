package dev.tilewright.core;

/**
 * Randomness without state: a draw is a hash of what it is for. Cells therefore draw the same numbers in any order and on
 * any thread, and a small edit leaves the rest of a map as it was.
 */
public final class Chance {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Chance() {}

    /** A new seed, unrelated to that of any other pair. */
    public static long mix(long seed, long key) {
        long z = seed * 0xD1342543DE82EF95L + (key + 1) * GOLDEN_RATIO;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Uniform in [0, 1). */
    public static double unit(long seed, int first, int second) {
        return (mix(seed, (long) first << 32 | Integer.toUnsignedLong(second)) >>> 11) * 0x1.0p-53;
    }

    /** The index on which a draw in [0, 1) falls. Never one of weight 0, as long as {@code total} is positive. */
    public static int pick(double[] weights, int count, double total, double draw) {
        double left = draw * total;
        int picked = 0;
        for (int i = 0; i < count && left >= 0; i++) {
            if (weights[i] > 0) {
                picked = i;
                left -= weights[i];
            }
        }
        return picked;
    }
}
