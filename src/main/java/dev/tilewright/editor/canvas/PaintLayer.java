package dev.tilewright.editor.canvas;

import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.render.Images;

/** What the designer painted, in the meta-tiles' colours, with the rest of the map dimmed. */
record PaintLayer(Mirror map) implements Layer {
    @Override
    public void paint(CellRaster raster) {
        raster.forEachCell((cell, offset) -> {
            int painted = map.paintedByHand(cell);
            if (painted == map.tree().root()) {
                raster.tint(offset, 0x80202020);
            } else {
                raster.tint(offset, Images.withAlpha(map.tileset().color(painted), 170));
                if (raster.cellSize() >= Sprites.SMALLEST) {
                    raster.outline(cell, offset, other -> map.paintedByHand(other) == painted, 0xC0FFFFFF);
                }
            }
        });
    }
}
