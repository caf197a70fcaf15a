package dev.tilewright.learn;

import dev.tilewright.core.tiles.Picture;

/**
 * Where the tiles lie in a picture, in pixels.
 *
 * @param margin before the first row and column
 * @param spacing between tiles
 */
public record TileGrid(int width, int height, int margin, int spacing) {
    /** How many whole tiles fit across. */
    public int columns(Picture picture) {
        return Math.max(0, (picture.width() - margin + spacing) / (width + spacing));
    }

    public int rows(Picture picture) {
        return Math.max(0, (picture.height() - margin + spacing) / (height + spacing));
    }

    public int left(int column) {
        return margin + column * (width + spacing);
    }

    public int top(int row) {
        return margin + row * (height + spacing);
    }

    /** Unseen colours under transparent pixels are dropped, so that tiles which look equal are equal. */
    public Picture tile(Picture picture, int column, int row) {
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int pixel = picture.argb(left(column) + i % width, top(row) + i / width);
            argb[i] = pixel >>> 24 == 0 ? 0 : pixel;
        }
        return new Picture(width, height, argb);
    }

    /** The grid whose one tile is the whole picture. */
    public static TileGrid whole(Picture picture) {
        return new TileGrid(picture.width(), picture.height(), 0, 0);
    }
}
