package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Side;
import dev.tilewright.editor.worker.Mirror;

/** Lines between cells, stronger at every eighth, and left out where they would swamp the tiles. */
record GridLayer(Mirror map) implements Layer {
    private static final int SMALLEST_CELL = 6;
    private static final int MAJOR = 8;

    @Override
    public void paint(CellRaster raster) {
        if (raster.cellSize() >= SMALLEST_CELL) {
            raster.forEachCell((cell, offset) -> {
                raster.edge(offset, Side.LEFT, 1, shade(map.topology().x(cell)));
                raster.edge(offset, Side.UP, 1, shade(map.topology().y(cell)));
            });
        }
    }

    private static int shade(int coordinate) {
        return coordinate % MAJOR == 0 ? 0x70000000 : 0x30000000;
    }
}
