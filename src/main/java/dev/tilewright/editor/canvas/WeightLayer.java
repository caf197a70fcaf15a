package dev.tilewright.editor.canvas;

import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.render.Images;

/** The weight map of the brush's node: lighter where more is wanted, darker where less. */
record WeightLayer(Mirror map, Value<Integer> node) implements Layer {
    private static final int MORE = 0xFFF2C0;
    private static final int LESS = 0x180830;

    @Override
    public void paint(CellRaster raster) {
        map.settings()
                .weightMap(node.get())
                .ifPresent(weights -> raster.forEachCell((cell, offset) -> {
                    int away = weights.level(cell) - WeightMap.NEUTRAL;
                    if (away != 0) {
                        raster.tint(offset, Images.withAlpha(away > 0 ? MORE : LESS, Math.abs(away) * 3 / 4));
                    }
                }));
    }
}
