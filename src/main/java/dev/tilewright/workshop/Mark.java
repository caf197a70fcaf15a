package dev.tilewright.workshop;

/**
 * A tile or meta-tile painted in an example.
 *
 * @param isTransient true if it only gives rules, and neither becomes a child nor counts towards a weight
 */
public record Mark(String name, boolean isTransient) {
    public Mark(String name) {
        this(name, false);
    }
}
