package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a lesson's examples show. A <em>tile</em> is an NxN window, which by pairs is one symbol. A <em>join</em> is two
 * tiles a step apart, so a window that is one cell longer.
 */
final class Findings {

    private final Lesson lesson;
    private final Alphabet alphabet;
    private final int size;
    private final Map<Grid, Census.Tally> tiles;
    private final Map<Grid, Census.Tally> joins = new LinkedHashMap<>();
    private final Set<Grid> banned;
    private final Map<Grid, String> names = new HashMap<>();

    /** @throws BadInputException if there are more tiles than a tileset can hold */
    Findings(Lesson lesson) {
        this.lesson = lesson;
        this.alphabet = new Alphabet(lesson.symbols());
        this.size = lesson.patternSize();
        int floors = lesson.isSolid() ? size : 1;
        this.tiles = Census.of(lesson, alphabet, size, size, floors, Limits.TERMINALS);
        if (tiles.size() > Limits.TERMINALS) {
            throw new BadInputException("it gives more than " + Limits.TERMINALS + (byPairs() ? " tiles" : " patterns")
                    + ", as a photo would. Use a smaller example with fewer colours, a smaller pattern size or less"
                    + " symmetry. If it is a picture of tiles, give their exact size" + Cutter.WHERE_TILE_SIZE);
        }
        if (byPairs() || lesson.examples().stream().anyMatch(example -> example.role() == Example.Role.NEGATIVE)) {
            joins.putAll(Census.of(lesson, alphabet, size + 1, size, floors, Integer.MAX_VALUE));
            joins.putAll(Census.of(lesson, alphabet, size, size + 1, floors, Integer.MAX_VALUE));
            if (lesson.isSolid()) {
                joins.putAll(Census.of(lesson, alphabet, size, size, floors + 1, Integer.MAX_VALUE));
            }
            joins.keySet().removeIf(join -> byPairs() && join.holds(Grid.OUTSIDE));
        }
        this.banned = new Negatives(lesson, alphabet, tiles.keySet(), joins).bans();
    }

    List<Axis> axes() {
        return lesson.isSolid() ? List.of(Axis.values()) : List.of(Axis.X, Axis.Y);
    }

    boolean byPairs() {
        return size == Lesson.PAIRS;
    }

    Alphabet alphabet() {
        return alphabet;
    }

    /** Every tile that was seen, in that order. */
    Map<Grid, Census.Tally> tiles() {
        return tiles;
    }

    /** What the designer can switch: the tiles or, by pairs, the joins. */
    List<Pattern> patterns() {
        return (byPairs() ? joins : tiles)
                .entrySet().stream()
                        .map(seen -> new Pattern(
                                name(seen.getKey()),
                                alphabet.picture(seen.getKey()),
                                seen.getValue().count(),
                                isOn(seen.getKey()),
                                banned.contains(seen.getKey())))
                        .toList();
    }

    String name(Grid window) {
        return names.computeIfAbsent(window, alphabet::name);
    }

    private boolean isOn(Grid window) {
        return lesson.switchedOff().isEmpty() || !lesson.switchedOff().contains(name(window));
    }

    /** Whether a tile or join that was seen may be used. */
    boolean isUsable(Grid window) {
        return isOn(window) && !banned.contains(window);
    }

    /** For each of these tiles, those of them that may follow it along the axis. */
    Map<Grid, List<Grid>> followers(List<Grid> usable, Axis axis) {

        Function<Grid, List<Grid>> after = byPairs() ? seenAfter(usable, axis) : overlapping(usable, axis);
        Map<Grid, List<Grid>> followers = new LinkedHashMap<>();
        usable.forEach(tile -> followers.put(tile, after.apply(tile)));
        Stream<Grid> off = joins.keySet().stream().filter(join -> byPairs() && !isOn(join));
        for (Grid join : Stream.concat(banned.stream(), off).toList()) {
            if (join.length(axis) > size) {
                Grid second = join.back(axis);
                followers.computeIfPresent(
                        join.front(axis),
                        (first, tilesAfter) -> tilesAfter.stream()
                                .filter(tile -> !tile.equals(second))
                                .toList());
            }
        }
        return followers;
    }

    /** A tile may follow another if some usable join shows the same two faces meeting. */
    private Function<Grid, List<Grid>> seenAfter(List<Grid> usable, Axis axis) {
        int ahead = axis.forward();
        int behind = Side.opposite(ahead);
        Map<String, List<Grid>> byBack =
                usable.stream().collect(Collectors.groupingBy(tile -> face(tile.at(0, 0), behind)));
        Map<String, Set<String>> met = new HashMap<>();
        for (Grid join : joins.keySet()) {
            if (join.length(axis) > 1 && isUsable(join)) {
                met.computeIfAbsent(face(join.at(0, 0), ahead), unseen -> new LinkedHashSet<>())
                        .add(face(join.back(axis).at(0, 0), behind));
            }
        }
        return tile -> met.getOrDefault(face(tile.at(0, 0), ahead), Set.of()).stream()
                .flatMap(back -> byBack.getOrDefault(back, List.of()).stream())
                .toList();
    }

    private String face(int symbol, int side) {
        return alphabet.symbol(symbol).face(side);
    }

    private Function<Grid, List<Grid>> overlapping(List<Grid> usable, Axis axis) {
        Map<Grid, List<Grid>> byStart = usable.stream().collect(Collectors.groupingBy(tile -> tile.front(axis)));
        return tile -> byStart.getOrDefault(tile.back(axis), List.of());
    }
}
