package dev.tilewright.editor.canvas;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.render.Images;
import java.util.Arrays;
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
            Picture sized = Images.scaled(tile.looks().get(look).picture(), width, height);
            int[] pixels = new int[width * height];
            Arrays.setAll(pixels, i -> Images.over(sized.argb(i % width, i / width), ground));
            sprite = new Picture(width, height, pixels);
            scaled[terminal][look] = sprite;
        }
        return sprite;
    }
}
