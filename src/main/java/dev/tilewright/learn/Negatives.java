package dev.tilewright.learn;

import dev.tilewright.core.tiles.Flips;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the least that must be banned for each negative example never to turn up.
 *
 * <p>Overlapping patterns may be joined in ways that no example shows, so those joins go first, as in Karth and Smith's
 * discriminative learning. If the positive examples show every join in it, the rarest is taken to be what the designer
 * dislikes: in a picture of water against grass that is the shore, not the water or the grass. An example too small to hold
 * a join bans every pattern that contains it.
 */
final class Negatives {
    private final Lesson lesson;
    private final Alphabet alphabet;
    private final Set<Grid> tiles;
    private final Map<Grid, Census.Tally> seenJoins;

    /** Where a join lies in an example. */
    private record Place(int left, int top, int width, int height) {
        Grid in(Grid example) {
            return example.window(left, top, width, height);
        }

        boolean contains(int x, int y) {
            return x >= left && x < left + width && y >= top && y < top + height;
        }
    }

    Negatives(Lesson lesson, Alphabet alphabet, Set<Grid> tiles, Map<Grid, Census.Tally> seenJoins) {
        this.lesson = lesson;
        this.alphabet = alphabet;
        this.tiles = tiles;
        this.seenJoins = seenJoins;
    }

    /** Tiles and joins. */
    Set<Grid> bans() {
        return lesson.examples().stream()
                .filter(example -> example.role() == Example.Role.NEGATIVE)
                .flatMap(this::bansFor)
                .collect(Collectors.toSet());
    }

    private Stream<Grid> bansFor(Example example) {
        Grid upright = spell(example, Flips.NONE);
        if (places(upright).findAny().isEmpty()) {
            List<Grid> ways = everyWay(example)
                    .filter(way -> way.cells().anyMatch(cell -> cell >= 0))
                    .toList();
            return tiles.stream().filter(tile -> ways.stream().anyMatch(tile::contains));
        }
        if (places(upright).anyMatch(place -> !seenJoins.containsKey(place.in(upright)))) {
            return joins(example).filter(join -> !seenJoins.containsKey(join));
        }
        return places(upright)
                .filter(place -> !tally(place.in(upright)).excerpted())
                .min(Comparator.comparingInt(place -> tally(place.in(upright)).count()))
                .stream()
                .flatMap(rarest -> joins(example.knownOnly(rarest::contains)));
    }

    private Census.Tally tally(Grid join) {
        return Objects.requireNonNull(seenJoins.get(join));
    }

    private Stream<Grid> joins(Example example) {
        return everyWay(example).flatMap(way -> places(way).map(place -> place.in(way)));
    }

    private Stream<Grid> everyWay(Example example) {
        return Symmetries.ALL.stream()
                .filter(flips -> flips.equals(Flips.NONE) || lesson.transforms().contains(flips))
                .map(flips -> spell(example, flips));
    }

    private Grid spell(Example example, Flips flips) {
        return alphabet.spell(example, flips, lesson.has(Lesson.Option.EMPTY_TILE));
    }

    private Stream<Place> places(Grid example) {
        int size = lesson.patternSize();
        return IntStream.range(0, example.width() * example.height())
                .boxed()
                .flatMap(cell -> Stream.of(
                        new Place(cell % example.width(), cell / example.width(), size + 1, size),
                        new Place(cell % example.width(), cell / example.width(), size, size + 1)))
                .filter(place -> place.left() + place.width() <= example.width()
                        && place.top() + place.height() <= example.height()
                        && !place.in(example).holds(Grid.UNKNOWN));
    }
}
