package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Axis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a lesson's examples show. A <em>tile</em> is an NxN window, which by pairs is one symbol. A <em>join</em> is two
 * tiles a step apart, so a window that is one cell longer.
 */
final class Findings {
    static final List<Axis> AXES = List.of(Axis.X, Axis.Y);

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
        this.tiles = Census.of(lesson, alphabet, size, size, Limits.TERMINALS);
        if (tiles.size() > Limits.TERMINALS) {
            throw new BadInputException("it gives more than " + Limits.TERMINALS + (byPairs() ? " tiles" : " patterns")
                    + ", as a photo would. Use a smaller example with fewer colours, a smaller pattern size or less"
                    + " symmetry. If it is a picture of tiles, give their exact size.");
        }
        if (byPairs() || lesson.examples().stream().anyMatch(example -> example.role() == Example.Role.NEGATIVE)) {
            joins.putAll(Census.of(lesson, alphabet, size + 1, size, Integer.MAX_VALUE));
            joins.putAll(Census.of(lesson, alphabet, size, size + 1, Integer.MAX_VALUE));
            joins.keySet().removeIf(join -> byPairs() && join.holds(Grid.OUTSIDE));
        }
        this.banned = new Negatives(lesson, alphabet, tiles.keySet(), joins).bans();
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
        int dx = axis == Axis.X ? 1 : 0;
        int dy = 1 - dx;
        Map<Grid, List<Grid>> followers = new LinkedHashMap<>();
        if (byPairs()) {
            usable.forEach(tile -> followers.put(tile, new ArrayList<>()));
            for (Grid join : joins.keySet()) {
                List<Grid> after = followers.get(join.window(0, 0, 1, 1));
                if (join.width() == 1 + dx
                        && isUsable(join)
                        && after != null
                        && followers.containsKey(join.window(dx, dy, 1, 1))) {
                    after.add(join.window(dx, dy, 1, 1));
                }
            }
            return followers;
        }
        Map<Grid, List<Grid>> byStart =
                usable.stream().collect(Collectors.groupingBy(tile -> tile.window(0, 0, size - dx, size - dy)));
        usable.forEach(tile ->
                followers.put(tile, byStart.getOrDefault(tile.window(dx, dy, size - dx, size - dy), List.of())));
        for (Grid join : banned) {
            if (join.width() == size + dx && join.height() == size + dy) {
                Grid second = join.window(dx, dy, size, size);
                followers.computeIfPresent(
                        join.window(0, 0, size, size),
                        (first, after) -> after.stream()
                                .filter(tile -> !tile.equals(second))
                                .toList());
            }
        }
        return followers;
    }
}
