package dev.tilewright.core.tiles;

import java.util.List;
import java.util.function.IntBinaryOperator;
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

    /** This many quarter turns counter-clockwise; clockwise if negative. */
    public static Flips quarters(int count) {
        return count % 4 == 0 ? NONE : quarters(Math.floorMod(count, 4) - 1).turned();
    }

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

    /** These flips, then those. */
    public Flips then(Flips next) {
        return new Flips(
                (next.diagonal ? vertical : horizontal) ^ next.horizontal,
                (next.diagonal ? horizontal : vertical) ^ next.vertical,
                diagonal ^ next.diagonal);
    }

    public Picture apply(Picture picture) {
        if (equals(NONE)) {
            return picture;
        }
        if (picture.model().isPresent()) {
            return picture.model().get().flipped(this).plan();
        }
        int[] argb = apply(picture.width(), picture.height(), picture::argb);
        int width = diagonal ? picture.height() : picture.width();
        return new Picture(width, argb.length / width, argb);
    }

    /** The values of a grid after the flips, row by row. */
    public int[] apply(int gridWidth, int gridHeight, IntBinaryOperator valueAt) {
        int width = diagonal ? gridHeight : gridWidth;
        int height = diagonal ? gridWidth : gridHeight;
        int[] values = new int[width * height];
        for (int i = 0; i < values.length; i++) {
            int x = horizontal ? width - 1 - i % width : i % width;
            int y = vertical ? height - 1 - i / width : i / width;
            values[i] = diagonal ? valueAt.applyAsInt(y, x) : valueAt.applyAsInt(x, y);
        }
        return values;
    }
}
