package dev.tilewright.core.edit;

import org.roaringbitmap.RoaringBitmap;

/**
 * What the designer should be told about an edit.
 *
 * @param refused cells that did not take what was asked
 * @param loosened older painted cells that had to give way
 * @param message a sentence, or empty if all went as asked
 */
public record Report(RoaringBitmap refused, RoaringBitmap loosened, String message) {
    public static Report done() {
        return saying("");
    }

    public static Report saying(String message) {
        return new Report(new RoaringBitmap(), new RoaringBitmap(), message);
    }
}
