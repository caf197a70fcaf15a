package dev.tilewright.core.tiles;

import java.util.Optional;

/**
 * One layer's tile in a stack. A terminal that knows its pieces is exported as layers.
 *
 * @param picture the tile as its tileset holds it, before any flip
 * @param origin where a user's tileset holds it, if one does
 */
public record Piece(Layer layer, Picture picture, Flips flips, Optional<Origin> origin) {
    /**
     * A layer of a map.
     *
     * @param depth its place among the layers; 0 is the bottom
     * @param opacity from 0 to 1
     * @param tint the RGB by which its colours are multiplied
     */
    public record Layer(int depth, String name, double opacity, boolean visible, int tint) {
        public static final int NO_TINT = 0xFFFFFF;

        public Layer(int depth, String name, double opacity, boolean visible) {
            this(depth, name, opacity, visible, NO_TINT);
        }

        public Layer(int depth, String name) {
            this(depth, name, 1, true);
        }
    }

    /**
     * A user's tileset.
     *
     * @param file the absolute path of a Tiled tileset, of a Tiled map that embeds one, or of an image cut into a grid
     * @param index which of a map's tilesets is meant; otherwise 0
     * @param margin pixels before an image's first row and column; otherwise 0
     * @param spacing pixels between an image's tiles; otherwise 0
     */
    public record Sheet(String file, int index, int margin, int spacing) {}

    /** A tile of a user's tileset. In a grid, ids run row by row from 0. */
    public record Origin(Sheet sheet, int id) {}

    /** After a quarter turn counter-clockwise. */
    public Piece turned() {
        return new Piece(layer, picture, flips.turned(), origin);
    }

    /** With left and right swapped. */
    public Piece mirrored() {
        return new Piece(layer, picture, flips.mirrored(), origin);
    }

    /** The picture with its flips applied. */
    public Picture shown() {
        return flips.apply(picture);
    }
}
