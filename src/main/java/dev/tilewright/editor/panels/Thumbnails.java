package dev.tilewright.editor.panels;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.render.Images;
import dev.tilewright.render.MapPainter;
import dev.tilewright.render.iso.IsoRenderer;
import dev.tilewright.render.iso.IsoView;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** Small pictures of maps and tiles: isometric for voxels, and otherwise flat. */
public final class Thumbnails {
    private static final int AIR_SIDE = 12;

    /** Stands for an empty module, which could not be seen or clicked: the edges of a cube. */
    private static final IsoView AIR = IsoRenderer.view(
            Voxels.of(
                    AIR_SIDE,
                    AIR_SIDE,
                    AIR_SIDE,
                    (x, y, z) -> IntStream.of(x, y, z)
                                            .filter(at -> at % (AIR_SIDE - 1) == 0)
                                            .count()
                                    > 1
                            ? 0x9DB8D4
                            : Voxels.EMPTY),
            0);

    private Thumbnails() {}

    public static BufferedImage of(TileMap map, int maxWidth, int maxHeight) {
        return map.tileset().hasVoxels()
                ? new IsoRenderer(map.tileset()).view(map, 0).thumbnail(maxWidth, maxHeight)
                : new MapPainter(map).thumbnail(maxWidth, maxHeight);
    }

    /** A flat picture keeps its own size. */
    public static BufferedImage of(Picture tile, int maxSide) {
        return tile.model()
                .map(model -> model.isEmpty()
                        ? AIR.thumbnail(maxSide, maxSide)
                        : IsoRenderer.view(model, 0).thumbnail(maxSide, maxSide))
                .orElseGet(() -> Images.of(tile));
    }
}
