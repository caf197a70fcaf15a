package dev.tilewright.formats.png;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Pixels as numbers into a palette: a quarter of the bytes to compress, and nothing lost. */
final class Indexed implements PixelFormat {
    private static final int MOST_COLORS = 256;
    /** So sparse that a colour is nearly always in the first slot tried. */
    private static final int SLOT_BITS = 13;

    private static final short EMPTY = -1;

    private final int[] palette;
    /** A hash table of the colours' numbers. A boxing map would cost more than the compression. */
    private final short[] slots = new short[1 << SLOT_BITS];

    private Indexed(int[] palette) {
        this.palette = palette;
        Arrays.fill(slots, EMPTY);
        for (int number = 0; number < palette.length; number++) {
            slots[slotOf(palette[number])] = (short) number;
        }
    }

    /** None if there are too many distinct colours. */
    static Optional<PixelFormat> of(IntStream colors) {
        int[] palette = colors.distinct().limit(MOST_COLORS + 1).toArray();
        return palette.length > MOST_COLORS ? Optional.empty() : Optional.of(new Indexed(palette));
    }

    private int slotOf(int argb) {
        int slot = (argb * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        while (slots[slot] != EMPTY && palette[slots[slot]] != argb) {
            slot = (slot + 1) % slots.length;
        }
        return slot;
    }

    @Override
    public int colorType() {
        return 3;
    }

    @Override
    public int bytesPerPixel() {
        return 1;
    }

    @Override
    public void put(int[] argb, ByteBuffer row) {
        for (int pixel : argb) {
            row.put((byte) slots[slotOf(pixel)]);
        }
    }

    @Override
    public int[] palette() {
        return palette.clone();
    }
}
