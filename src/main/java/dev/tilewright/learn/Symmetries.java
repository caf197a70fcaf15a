package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Flips;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The eight ways in which an example can be turned and mirrored. */
public final class Symmetries {
    /** Each quarter turn counter-clockwise, followed by its mirror image. */
    public static final List<Flips> ALL = Stream.iterate(Flips.NONE, Flips::turned)
            .limit(4)
            .flatMap(turn -> Stream.of(turn, turn.mirrored()))
            .toList();

    /** For each, a word by the way that it turns. */
    public static final List<String> NAMES =
            List.of("as-is", "mirrored", "left", "left-mirrored", "half", "half-mirrored", "right", "right-mirrored");

    private Symmetries() {}

    /** The first so many of {@link #ALL}: 1 is the example as it is, 2 adds its mirror image. */
    public static Set<Flips> first(int count) {
        if (count < 1 || count > ALL.size()) {
            throw new BadInputException("the symmetry is " + count + ", but must be from 1 to 8.");
        }
        return Set.copyOf(ALL.subList(0, count));
    }

    public static String name(Flips flips) {
        return NAMES.get(ALL.indexOf(flips));
    }

    /** The transform that has this one of the {@link #NAMES}. */
    public static Flips named(String name) {
        return ALL.get(NAMES.indexOf(name));
    }
}
