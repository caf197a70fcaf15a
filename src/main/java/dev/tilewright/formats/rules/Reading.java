package dev.tilewright.formats.rules;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Words;
import dev.tilewright.formats.json.Json;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Region;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the values that rules are made of from one rule's object. {@link Writing} is its inverse. */
public record Reading(Json json, Names tiles) {
    boolean has(String key) {
        return json.find(key).isPresent();
    }

    List<String> names(String key) {
        return some(key).stream().map(name -> name.spelledAs(tiles)).toList();
    }

    List<String> namesIfAny(String key) {
        return has(key) && !json.get(key).oneOrMany().isEmpty() ? names(key) : List.of();
    }

    Set<Axis> axes(String key) {
        return some(key).stream().map(axis -> parse(axis, Axis.class)).collect(Collectors.toSet());
    }

    private List<Json> some(String key) {
        List<Json> items = json.get(key).oneOrMany();
        if (items.isEmpty()) {
            throw json.get(key).error("the list is empty.");
        }
        return items;
    }

    <E extends Enum<E>> E word(String key, E usual) {
        return has(key) ? parse(json.get(key), usual.getDeclaringClass()) : usual;
    }

    private static <E extends Enum<E>> E parse(Json word, Class<E> type) {
        String text = word.text();
        return word.blaming(() -> Words.parse(text, type));
    }

    public Range range() {
        if (has("exactly") == (has("min") || has("max"))) {
            throw json.error("give \"min\", \"max\" or both, or else \"exactly\".");
        }
        int min = count("min", count("exactly", 0));
        int max = count("max", count("exactly", Range.UNBOUNDED));
        return json.blaming(() -> new Range(min, max));
    }

    private int count(String key, int usual) {
        return has(key) ? json.get(key).whole(0, Range.UNBOUNDED) : usual;
    }

    Region region(String key) {
        return new Region(json.get(key).spelledAs(tiles), word("basis", Region.Basis.TILES));
    }

    Optional<Region> regionIfAny(String key) {
        return has(key) || has("basis") ? Optional.of(region(key)) : Optional.empty();
    }

    List<Point> points() {
        return json.itemsOf("points").stream().map(Reading::point).toList();
    }

    public static Point point(Json written) {
        List<Json> at = written.isList() ? written.items() : List.of();
        if (at.size() != 2 && at.size() != 3) {
            throw written.error("expected a point as [x, y], or [x, y, floor].");
        }
        return new Point(place(at.get(0)), place(at.get(1)), at.size() == 3 ? place(at.get(2)) : 0);
    }

    public Zone zone() {
        if (has("painted") == has("rectangles")) {
            throw json.error("give either \"painted\" or \"rectangles\".");
        }
        return has("painted")
                ? new Zone.Painted(json.get("painted").spelledAs(tiles))
                : new Zone.Drawn(some("rectangles").stream().map(Reading::box).toList());
    }

    private static Box box(Json written) {
        if (!written.isList() || written.items().size() != 4) {
            throw written.error("expected a rectangle as [x, y, width, height], in a list of them.");
        }
        List<Json> sides = written.items();
        return new Box(
                place(sides.get(0)),
                place(sides.get(1)),
                sides.get(2).whole(1, Limits.CELLS),
                sides.get(3).whole(1, Limits.CELLS));
    }

    /** Resizing may have left a place off the map, on either side. */
    private static int place(Json coordinate) {
        return coordinate.whole(-Limits.CELLS, Limits.CELLS);
    }
}
