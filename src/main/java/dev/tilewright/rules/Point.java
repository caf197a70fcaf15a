package dev.tilewright.rules;

/** A cell by its column, row and floor, counted from 0. */
public record Point(int x, int y, int z) {
    public Point(int x, int y) {
        this(x, y, 0);
    }

    @Override
    public String toString() {
        return x + "," + y + (z == 0 ? "" : "," + z);
    }
}
