package dev.tilewright.editor.canvas;

import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.render.Images;

/** How open the choice is in each unfinished cell: from dark violet, all but decided, to bright yellow. */
record EntropyLayer(Mirror map) implements Layer {
    private static final int[] STOPS = {0x2B1055, 0xB5367A, 0xFB8761, 0xFCF5B0};

    @Override
    public void paint(CellRaster raster) {
        raster.forEachCell((cell, offset) -> {
            int entropy = map.entropy(cell);
            raster.tint(offset, entropy == 0 ? 0x70000000 : Images.withAlpha(color(entropy), 225));
        });
    }

    private static int color(int entropy) {
        int along = entropy * (STOPS.length - 1);
        return Images.over(Images.withAlpha(STOPS[along / 256 + 1], along % 256), STOPS[along / 256]);
    }
}
