package dev.tilewright.core.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * One way in which a map breaks a rule.
 *
 * @param place the cells to show the designer; never empty
 * @param severity at least 1, and lower the nearer the breach is to being cured
 * @param site the cells to generate again; none if that could not help
 * @param cure what is wished of some of those
 */
public record Breach(RoaringBitmap place, int severity, RoaringBitmap site, List<Wish> cure) {
    public record Wish(int cell, Kind kind) {}

    /** A breach that is cured if each of those cells takes a tile of this kind. */
    public static Breach curedBy(RoaringBitmap place, int severity, IntStream cells, Kind kind) {
        return curedBy(
                place, severity, cells.mapToObj(cell -> new Wish(cell, kind)).toList());
    }

    public static Breach curedBy(RoaringBitmap place, int severity, List<Wish> cure) {
        return new Breach(
                place,
                severity,
                RoaringBitmap.bitmapOfUnordered(
                        cure.stream().mapToInt(Wish::cell).toArray()),
                cure);
    }

    /** A breach that may be cured by simply generating its cells again. */
    public static Breach in(RoaringBitmap place) {
        return new Breach(place, place.getCardinality(), place, List.of());
    }

    public static Breach at(int cell, Kind wished) {
        return curedBy(RoaringBitmap.bitmapOf(cell), 1, IntStream.of(cell), wished);
    }
}
