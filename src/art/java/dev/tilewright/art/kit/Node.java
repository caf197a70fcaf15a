package dev.tilewright.art.kit;

/** A tile or meta-tile of a {@link Sheet}, with the weight that it is to have under a parent. */
public record Node(String name, double weight) {
    public Node weighing(double newWeight) {
        return new Node(name, newWeight);
    }
}
