package dev.tilewright.editor.canvas;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.render.Images;
import org.jspecify.annotations.Nullable;

/** The tiles' pictures at the size of a cell on screen, made opaque over the ground, each scaled when first needed. */
final class Sprites {
    /** Below this many pixels a cell is just its mean colour. */
    static final int SMALLEST = 4;

    private final Tileset tileset;
    private final int width;
    private final int height;
    private final int ground;
    private final @Nullable Picture[][] scaled;

    Sprites(Tileset tileset, int width, int height, int ground) {
        this.tileset = tileset;
        this.width = width;
        this.height = height;
        this.ground = ground;
        this.scaled = tileset.terminals().stream()
                .map(terminal -> new Picture[terminal.looks().size()])
                .toArray(Picture[][]::new);
    }

    boolean suits(Tileset other, CellRaster raster, int otherGround) {
        return tileset.equals(other)
                && width == raster.cellWidth()
                && height == raster.cellHeight()
                && ground == otherGround;
    }

    Picture of(int terminal, int x, int y) {
        Terminal tile = tileset.terminals().get(terminal);
        int look = tile.lookAt(x, y);
        Picture sprite = scaled[terminal][look];
        if (sprite == null) {
            sprite = Images.scaled(opaque(tile.looks().get(look).picture()), width, height);
            scaled[terminal][look] = sprite;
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
