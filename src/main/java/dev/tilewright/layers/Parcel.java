package dev.tilewright.layers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** One connected region of a stage, as cells of its sheet. Immutable. */
public final class Parcel {
    private final RoaringBitmap cells;

    /** For each cell in order, the node that is to lie there. */
    private final int[] intents;

    private final int roll;
    private final boolean fellBack;

    Parcel(RoaringBitmap cells, int[] intents, int roll, boolean fellBack) {
        this.cells = cells;
        this.intents = intents;
        this.roll = roll;
        this.fellBack = fellBack;
    }

    /** A copy that the caller may change. */
    public RoaringBitmap cells() {
        return cells.clone();
    }

    public boolean contains(int cell) {
        return cells.contains(cell);
    }

    /** The lowest of its cells, by which it is known in a file. */
    public int first() {
        return cells.first();
    }

    public int size() {
        return intents.length;
    }

    /** How often it was rerolled. */
    public int roll() {
        return roll;
    }

    /** Whether it was too small or too odd for its stage, and holds the fallback. */
    public boolean fellBack() {
        return fellBack;
    }

    public Parcel with(int newRoll, boolean hasFallenBack) {
        return new Parcel(cells, intents, newRoll, hasFallenBack);
    }

    IntStream intents() {
        return Arrays.stream(intents);
    }

    int intentAt(int cell) {
        return intents[cells.rank(cell) - 1];
    }

    int overlap(Parcel other) {
        return RoaringBitmap.andCardinality(cells, other.cells);
    }

    /** Whether it asks for the same in the same cells. */
    boolean asksLike(Parcel other) {
        return cells.equals(other.cells) && Arrays.equals(intents, other.intents);
    }
}
