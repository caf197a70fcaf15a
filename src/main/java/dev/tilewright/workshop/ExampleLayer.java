package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Rule;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A small map that shows what a meta-tile is like. Neighbours become rules, counts become weights, and what appears
 * becomes a child.
 *
 * @param scoped true if its rules hold only within its meta-tile
 * @param marks the painted cells, in reading order; any outside the layer are dropped
 */
public record ExampleLayer(int width, int height, boolean scoped, Map<Spot, Mark> marks) {
    public static final int LONGEST_SIDE = 256;

    public ExampleLayer {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
            throw new BadInputException("an example is " + width + "x" + height
                    + " cells, but each side must be from 1 to " + LONGEST_SIDE + ".");
        }
        Map<Spot, Mark> inside = new TreeMap<>(marks);
        inside.keySet().removeIf(spot -> spot.x() < 0 || spot.y() < 0 || spot.x() >= width || spot.y() >= height);
        marks = Collections.unmodifiableMap(inside);
    }

    public static ExampleLayer blank(int width, int height) {
        return new ExampleLayer(width, height, false, Map.of());
    }

    public Optional<Mark> at(int x, int y) {
        return Optional.ofNullable(marks.get(new Spot(x, y)));
    }

    /** A rectangle of this layer as a layer of its own, to be pasted elsewhere. */
    public ExampleLayer copy(int left, int top, int partWidth, int partHeight) {
        return new ExampleLayer(partWidth, partHeight, scoped, shifted(-left, -top));
    }

    Map<Spot, Mark> shifted(int right, int down) {
        Map<Spot, Mark> moved = new HashMap<>();
        marks.forEach((spot, mark) -> moved.put(new Spot(spot.x() + right, spot.y() + down), mark));
        return moved;
    }

    ExampleLayer edited(Consumer<Map<Spot, Mark>> change) {
        Map<Spot, Mark> changed = new HashMap<>(marks);
        change.accept(changed);
        return new ExampleLayer(width, height, scoped, changed);
    }

    /** A rule for each two marks that touch. */
    Stream<Rule> rules() {
        return marks.keySet().stream()
                .flatMap(spot -> Stream.concat(rule(Axis.X, spot, 1, 0), rule(Axis.Y, spot, 0, 1)));
    }

    private Stream<Rule> rule(Axis axis, Spot spot, int right, int down) {
        String first = at(spot.x(), spot.y()).orElseThrow().name();
        return at(spot.x() + right, spot.y() + down).stream()
                .map(second -> new Rule(axis, List.of(first), List.of(second.name())));
    }
}
