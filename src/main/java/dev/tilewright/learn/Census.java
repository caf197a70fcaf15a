package dev.tilewright.learn;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts the windows of one size in a lesson's positive examples, under each of its transforms. */
final class Census {
    /** Where and how often one window was seen. */
    static final class Tally {
        private int count;
        /** A bit for each side at whose edge of a whole example its top-left cell stood. */
        private int edges;

        private boolean onGround;
        private boolean aloft;
        private boolean excerpted;

        int count() {
            return count;
        }

        boolean atEdge(int side) {
            return (edges >> side & 1) != 0;
        }

        /** In the bottom row of a flat example that is the right way up, or on the lowest of several floors. */
        boolean onGround() {
            return onGround;
        }

        /** In an excerpt, which a designer added on purpose. */
        boolean excerpted() {
            return excerpted;
        }

        /** Above the ground of one. */
        boolean aloft() {
            return aloft;
        }
    }

    private final Lesson lesson;
    private final int width;
    private final int height;
    private final int floors;
    private final Map<Grid, Tally> tallies = new LinkedHashMap<>();

    private Census(Lesson lesson, int width, int height, int floors) {
        this.lesson = lesson;
        this.width = width;
        this.height = height;
        this.floors = floors;
    }

    /**
     * The windows as first seen.
     *
     * @param limit the most distinct windows that the caller can use; counting stops at one more
     */
    static Map<Grid, Tally> of(Lesson lesson, Alphabet alphabet, int width, int height, int floors, int limit) {
        Census census = new Census(lesson, width, height, floors);
        for (Flips flips : Symmetries.ALL) {
            for (Example example : lesson.examples()) {
                if (lesson.transforms().contains(flips)
                        && example.role() != Example.Role.NEGATIVE
                        && census.tallies.size() <= limit) {
                    census.read(
                            alphabet.spell(example, flips, lesson.has(Lesson.Option.EMPTY_TILE)),
                            example.role() == Example.Role.WHOLE,
                            lesson.isSolid() || (!flips.diagonal() && !flips.vertical()),
                            limit);
                }
            }
        }
        return census.tallies;
    }

    private void read(Grid example, boolean whole, boolean upright, int limit) {
        Grid extended = whole ? extend(example, upright) : example;
        for (int z = 0; z + floors <= extended.floors(); z++) {
            readFloor(example, extended, z, whole, upright, limit);
        }
    }

    private void readFloor(Grid example, Grid extended, int z, boolean whole, boolean upright, int limit) {
        for (int y = 0; y + height <= extended.height(); y++) {
            for (int x = 0; x + width <= extended.width() && tallies.size() <= limit; x++) {
                Grid window = extended.window(x, y, z, width, height, floors);
                if (window.holds(Grid.UNKNOWN)) {
                    continue;
                }
                Tally tally = tallies.computeIfAbsent(window, unseen -> new Tally());
                boolean bottom = whole && y == example.height() - 1;
                boolean lowest = example.floors() > 1 ? whole && z == 0 : bottom;
                tally.count++;
                tally.excerpted |= !whole;
                tally.onGround |= upright && lowest;
                tally.aloft |= upright && !lowest;
                if (whole) {
                    tally.edges |= bit(Side.LEFT, x == 0)
                            | bit(Side.RIGHT, x == example.width() - 1)
                            | bit(Side.UP, y == 0)
                            | bit(Side.DOWN, bottom)
                            | bit(Side.ABOVE, z == example.floors() - 1);
                }
            }
        }
    }

    private static int bit(int side, boolean set) {
        return set ? 1 << side : 0;
    }

    /**
     * Adds what lies to the right and below, where that is known, so that a window can start in those last cells too. The
     * highest floor, which is sky, goes on upward.
     */
    private Grid extend(Grid example, boolean upright) {
        boolean edges = lesson.has(Lesson.Option.EDGES);
        boolean wraps = lesson.wrapsInput();
        boolean floored = edges || (upright && !lesson.isSolid() && lesson.has(Lesson.Option.GROUND));
        int columns = example.width();
        int rows = example.height();
        return Grid.of(
                columns + (wraps || edges ? width - 1 : 0),
                rows + (wraps || floored ? height - 1 : 0),
                example.floors() + floors - 1,
                (x, y, z) -> wraps || (x < columns && y < rows)
                        ? example.at(x % columns, y % rows, Math.min(z, example.floors() - 1))
                        : Grid.OUTSIDE);
    }
}
