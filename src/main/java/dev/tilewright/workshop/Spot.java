package dev.tilewright.workshop;

/** A cell of an example layer. Spots sort in reading order. */
public record Spot(int x, int y) implements Comparable<Spot> {
    @Override
    public int compareTo(Spot other) {
        return y != other.y ? Integer.compare(y, other.y) : Integer.compare(x, other.x);
    }
}
