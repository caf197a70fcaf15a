package dev.tilewright.core.tiles;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the eight ways to lay a tile. The diagonal flip, which swaps x and y, comes first.
 *
 * @param horizontal swaps left and right
 * @param vertical swaps top and bottom
 */
public record Flips(boolean horizontal, boolean vertical, boolean diagonal) {
    public static final Flips NONE = new Flips(false, false, false);
    /** All eight, {@link #NONE} first. */
    public static final List<Flips> ALL = IntStream.range(0, 8)
            .mapToObj(bits -> new Flips((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0))
            .toList();

    /** The initials of the flips that are on, such as "hd". */
    public String letters() {
        return (horizontal ? "h" : "") + (vertical ? "v" : "") + (diagonal ? "d" : "");
    }

    /** These flips, then a quarter turn counter-clockwise. */
    public Flips turned() {
        return new Flips(vertical, !horizontal, !diagonal);
    }

    /** These flips, then a swap of left and right. */
    public Flips mirrored() {
        return new Flips(!horizontal, vertical, diagonal);
    }

    public Picture apply(Picture picture) {
        if (equals(NONE)) {
            return picture;
        }
        int width = diagonal ? picture.height() : picture.width();
        int height = diagonal ? picture.width() : picture.height();
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int x = horizontal ? width - 1 - i % width : i % width;
            int y = vertical ? height - 1 - i / width : i / width;
            argb[i] = diagonal ? picture.argb(y, x) : picture.argb(x, y);
        }
        return new Picture(width, height, argb);
    }
}
