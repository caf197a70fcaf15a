package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where an area goes on around one of its cells. A module for each outline, turned, fills any shape.
 *
 * @param ring a bit for each of the eight neighbours, counter-clockwise from the right; sides are the even bits
 */
record Outline(int ring) {
    static final Outline STRAIGHT = new Outline(0b0001_0001);

    private static final List<Integer> COMPASS = List.of(Side.RIGHT, Side.UP, Side.LEFT, Side.DOWN);
    private static final int SIDES = 0b0101_0101;
    private static final int CORNERS = ~SIDES;

    /** The six that differ in their sides. */
    static List<Outline> bySides() {
        return withCorners().stream().filter(outline -> outline.corners() == 0).toList();
    }

    /** The fifteen that also tell an inner corner from a filled one. */
    static List<Outline> withCorners() {
        return IntStream.range(0, 256)
                .filter(ring -> (ring & CORNERS & ~(rolled(ring, 1) & rolled(ring, 7))) == 0)
                .filter(ring -> IntStream.of(2, 4, 6).allMatch(by -> ring <= rolled(ring, by)))
                .mapToObj(Outline::new)
                .toList();
    }

    private static int rolled(int ring, int by) {
        return ((ring << by) | (ring >> (8 - by))) & 0xFF;
    }

    int sides() {
        return Integer.bitCount(ring & SIDES);
    }

    private int corners() {
        return Integer.bitCount(ring & CORNERS);
    }

    boolean joins(int side) {
        return has(2 * COMPASS.indexOf(side));
    }

    private boolean has(int neighbour) {
        return ((ring >> (neighbour & 7)) & 1) != 0;
    }

    /** As "roof bend", or "roof tee ne" with the corners that are filled. */
    String name(String family) {
        String shape = equals(STRAIGHT)
                ? "straight"
                : List.of("single", "end", "bend", "tee", "cross").get(sides());
        return IntStream.range(0, 4)
                .filter(corner -> has(2 * corner + 1))
                .mapToObj(corner -> " " + List.of("ne", "nw", "sw", "se").get(corner))
                .collect(Collectors.joining("", family + " " + shape, ""));
    }

    /** So steep that an area goes on only where it must, and then leaves no pit where four of its cells meet. */
    double snugWeight() {
        return Double.parseDouble("1e" + (3 * corners() - 8 * sides()));
    }

    /** With the socket on the sides where the area goes on. The other sides keep its tiles away, so it never splits. */
    Joinery join(Joinery plain, String socket, List<String> area) {
        Joinery joinery = plain.turning(ring != rolled(ring, 2));
        for (int turn = 0; turn < 4; turn++) {
            boolean before = has(2 * turn - 1);
            boolean after = has(2 * turn + 1);
            String profile = before && after ? " full" : after ? " half:normal" : before ? " half:flipped" : "";
            joinery = has(2 * turn)
                    ? joinery.withSocket(COMPASS.get(turn), socket + profile)
                    : joinery.excluding(COMPASS.get(turn), area);
        }
        return joinery;
    }

    /** How far a column is from the nearest side on which the area ends; a whole cell if there is none. */
    int fromSides(int x, int y) {
        return IntStream.range(0, 4)
                .filter(turn -> !has(2 * turn))
                .map(turn -> fromSide(turn, x, y))
                .min()
                .orElse(Clay.SIDE);
    }

    /** The same, counting the corners that are not filled. */
    int fromOutside(int x, int y) {
        return IntStream.range(0, 4)
                .filter(turn -> !has(2 * turn + 1))
                .map(turn -> Math.max(fromSide(turn, x, y), fromSide(turn + 1, x, y)))
                .reduce(fromSides(x, y), Math::min);
    }

    private static int fromSide(int turn, int x, int y) {
        return switch (turn % 4) {
            case 0 -> Clay.LAST - x;
            case 1 -> y;
            case 2 -> x;
            default -> Clay.LAST - y;
        };
    }
}
