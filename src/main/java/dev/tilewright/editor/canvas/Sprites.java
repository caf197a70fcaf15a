package dev.tilewright.editor.canvas;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.render.Decorator;
import dev.tilewright.render.Images;
import java.util.IdentityHashMap;

/** The tiles' pictures at the size of a cell on screen, made opaque over the ground, each scaled when first needed. */
final class Sprites {
    /** Below this many pixels a cell is just its mean colour. */
    static final int SMALLEST = 4;

    private final Tileset tileset;
    private final int width;
    private final int height;
    private final int ground;
    private final IdentityHashMap<Picture, Picture> scaled = new IdentityHashMap<>();

    /** Its pictures are as lasting as the tileset's, so they too are scaled only once. */
    final Decorator decorator = new Decorator();

    Sprites(Tileset tileset, int width, int height, int ground) {
        this.tileset = tileset;
        this.width = width;
        this.height = height;
        this.ground = ground;
    }

    boolean suits(Tileset other, CellRaster raster, int otherGround) {
        return tileset.equals(other)
                && width == raster.cellWidth()
                && height == raster.cellHeight()
                && ground == otherGround;
    }

    Picture of(Picture tile) {
        Picture sprite = scaled.get(tile);
        if (sprite == null) {
            sprite = Images.scaled(opaque(tile), width, height);
            scaled.put(tile, sprite);
        }
        return sprite;
    }

    private Picture opaque(Picture picture) {
        int across = picture.width();
        int[] pixels = new int[across * picture.height()];
        for (int y = 0; y < picture.height(); y++) {
            picture.copyRow(y, pixels, y * across);
        }
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Images.over(pixels[i], ground);
        }
        return new Picture(across, picture.height(), pixels);
    }
}
