package dev.tilewright.editor.canvas;

import dev.tilewright.editor.state.Preview;
import dev.tilewright.editor.worker.Mirror;

/** The tiles that a click would give, lightly veiled so that they are not taken for the map. */
record PreviewLayer(Mirror map, Preview preview, TileLayer tiles) implements Layer {
    private static final int VEIL = 0x12FFFFFF;

    @Override
    public void paint(CellRaster raster) {
        raster.forEachCell(preview.cells.get(), (cell, offset) -> {
            int node = preview.nodeAt(cell);
            if (node != map.node(cell)) {
                tiles.drawInstead(raster, cell, offset, node);
                raster.tint(offset, VEIL);
            }
        });
    }
}
