package dev.tilewright.editor.canvas;

import dev.tilewright.core.wave.Cell;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;

/** The locked cells and the selection. */
record MaskLayer(Mirror map, Value<RoaringBitmap> selection) implements Layer {
    private static final Marking LOCKED = new Marking(0x20242C, 60, Marking.Pattern.HATCH, true);
    private static final int SELECTED = 0x203D8BFF;

    @Override
    public void paint(CellRaster raster) {
        if (map.hasLocks()) {
            IntPredicate locked = cell -> Cell.isLocked(map.state(cell));
            raster.forEachCell((cell, offset) -> {
                if (locked.test(cell)) {
                    LOCKED.paint(raster, cell, offset, locked);
                }
            });
        }
        RoaringBitmap cells = selection.get();
        raster.forEachCell(cells, (cell, offset) -> {
            raster.tint(offset, SELECTED);
            raster.dashedOutline(cell, offset, cells::contains);
        });
    }
}
