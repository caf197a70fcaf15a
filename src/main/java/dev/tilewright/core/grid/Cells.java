package dev.tilewright.core.grid;

import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;

/** Operations on sets of cells that the bitmap library lacks. */
public final class Cells {
    private Cells() {}

    public static RoaringBitmap where(RoaringBitmap cells, IntPredicate test) {
        RoaringBitmap passing = new RoaringBitmap();
        cells.forEach((int cell) -> {
            if (test.test(cell)) {
                passing.add(cell);
            }
        });
        return passing;
    }
}
