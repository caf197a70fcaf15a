package dev.tilewright.formats.ldtk;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Something that a layer draws: a tile, or a square in an IntGrid value's colour.
 *
 * @param label what stands for it in a symbol's name
 * @param family equal for stamps that may take each other's place
 * @param alpha from 0 to 1
 */
record Stamp(String label, String family, Picture picture, Flips flips, double alpha, Optional<Piece.Origin> origin) {
    /** A stamp whose top left corner is at a pixel of the level, on the grid or not. */
    record Placed(Stamp stamp, int x, int y) {}

    static Stamp ofColor(int rgb, int side) {
        return new Stamp(
                Numbers.hex(rgb),
                Numbers.hex(rgb),
                Picture.filled(side, side, 0xFF000000 | rgb),
                Flips.NONE,
                1,
                Optional.empty());
    }

    /** What shows in a cell when the stamp's corner is at this pixel of it. Only a stamp that shows whole keeps its origin. */
    Stamp within(int cell, int left, int top) {
        if (left == 0 && top == 0 && picture.width() == cell && alpha == 1) {
            return this;
        }
        Picture shown = flips.apply(picture).part(-left, -top, cell, cell);
        int[] argb = new int[cell * cell];
        Arrays.setAll(argb, i -> {
            int pixel = shown.argb(i % cell, i / cell);
            return (int) Math.round((pixel >>> 24) * alpha) << 24 | (pixel & 0xFFFFFF);
        });
        return new Stamp(
                label, family + "@" + left + "," + top, new Picture(cell, cell, argb), Flips.NONE, 1, Optional.empty());
    }

    /** Whether any of it shows along that side. */
    boolean reaches(int side) {
        Picture shown = flips.apply(picture);
        int edge = side == Side.RIGHT || side == Side.DOWN ? shown.width() - 1 : 0;
        boolean upright = side == Side.RIGHT || side == Side.LEFT;
        return IntStream.range(0, shown.width())
                .anyMatch(along -> (upright ? shown.argb(edge, along) : shown.argb(along, edge)) >>> 24 > 0);
    }

    boolean isClear() {
        return everyAlphaIs(0);
    }

    boolean isOpaque() {
        return everyAlphaIs(0xFF);
    }

    private boolean everyAlphaIs(int wanted) {
        return IntStream.range(0, picture.width() * picture.height())
                .allMatch(pixel -> picture.argb(pixel % picture.width(), pixel / picture.width()) >>> 24 == wanted);
    }

    Piece on(Piece.Layer layer) {
        return new Piece(layer, picture, flips, origin);
    }
}
