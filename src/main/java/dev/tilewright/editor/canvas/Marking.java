package dev.tilewright.editor.canvas;

import dev.tilewright.render.Images;
import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;

/**
 * A way to show a set of cells. Each has a pattern as well as a colour, so that none relies on colour alone.
 *
 * @param wash the opacity of its colour over the whole cell, from 0 to 255
 */
record Marking(int rgb, int wash, Pattern pattern, boolean outlined) {
    private static final int SMALLEST_PATTERNED = 5;

    enum Pattern {
        NONE,
        DOTS,
        STRIPES,
        HATCH,
        CROSS,
        RING;

        boolean covers(int x, int y, int size) {
            double dx = Math.abs(x + 0.5 - size / 2.0);
            double dy = Math.abs(y + 0.5 - size / 2.0);
            double line = Math.max(0.7, size / 14.0);
            return switch (this) {
                case NONE -> false;
                case DOTS -> dx < line * 1.5 && dy < line * 1.5;
                case STRIPES -> (x + y) % size * 2 % size < line * 2.5;
                case HATCH -> (x - y + size) % size < line;
                case CROSS -> Math.abs(dx - dy) <= line && Math.max(dx, dy) < size * 0.32;
                case RING -> Math.abs(Math.sqrt(dx * dx + dy * dy) - size * 0.27) < line;
            };
        }
    }

    void paint(CellRaster raster, RoaringBitmap cells) {
        raster.forEachCell(cells, (cell, offset) -> paint(raster, cell, offset, cells::contains));
    }

    void paint(CellRaster raster, int cell, int offset, IntPredicate sameArea) {
        int size = raster.cellSize();
        boolean patterned = pattern != Pattern.NONE && size >= SMALLEST_PATTERNED;
        if (wash > 0) {
            raster.tint(
                    offset, Images.withAlpha(rgb, patterned || pattern == Pattern.NONE ? wash : Math.max(wash, 140)));
        }
        if (patterned) {
            // Locks stay on the map for long, and must leave it readable.
            int ink = pattern == Pattern.HATCH ? 0x70FFFFFF : 0xD0FFFFFF;
            raster.shade(offset, (x, y) -> pattern.covers(x, y, size) ? ink : 0);
        }
        if (outlined) {
            raster.outline(cell, offset, sameArea, Images.withAlpha(rgb, 255));
        }
    }
}
