package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A form with what its picture needs to know of its neighbours. The settings of a form exclude each other and leave no case
 * out, so each greybox has exactly one dressing.
 *
 * @param rises how many levels higher each neighbour is: -1 for any drop, and no more than {@link #tallest} tells apart
 * @param diagonal by how many levels a shadow comes in from the north-west, across a level neighbour to the north
 */
record Setting(Form form, Map<Side, Integer> rises, int diagonal) {
    private static final int LONGEST_SHADOW = 2;

    /** What the border takes to lie beyond the map's edge. */
    static final Face BEYOND =
            Form.BORDER.face(Side.NORTH).tagged(levelTag(Form.BORDER.level())).tagged(shadowTag(0));

    static List<Setting> all(Form form) {
        List<Map<Side, Integer>> choices = List.of(Map.of());
        for (Side side : Side.values()) {
            choices = choices.stream()
                    .flatMap(chosen -> rises(form, side).mapToObj(rise -> with(chosen, side, rise)))
                    .toList();
        }
        return choices.stream()
                .flatMap(rises -> diagonals(form, rises).mapToObj(diagonal -> new Setting(form, rises, diagonal)))
                .filter(setting -> !form.equals(Form.BORDER)
                        || Stream.of(Side.values()).filter(setting::drops).count() <= 1)
                .toList();
    }

    int rise(Side side) {
        return rises.getOrDefault(side, 0);
    }

    boolean drops(Side side) {
        return rise(side) < 0;
    }

    /** Such as "low block north+1 east-1". */
    String name() {
        String sides = Stream.of(Side.values())
                .filter(side -> rise(side) != 0)
                .map(side -> " " + side.label() + (drops(side) ? "" : "+") + rise(side))
                .collect(Collectors.joining());
        String all = sides + (diagonal == 0 ? "" : " north-west+" + diagonal);
        return form.name() + (all.isEmpty() ? " level" : all);
    }

    Face face(Side side) {
        Face face = form.face(side).tagged(levelTag(form.levelAt(side)));
        for (int level = 0; level < Form.LEVELS.size(); level++) {
            face = riseTo(form, side, level) == rise(side) ? face : face.shunning(levelTag(level));
        }
        if (side == Side.SOUTH) {
            return face.tagged(shadowTag(Math.max(0, rise(Side.WEST) + form.level() - form.levelAt(side))));
        }
        return side == Side.NORTH && rise(side) == 0 ? face.needing(shadowTag(diagonal)) : face;
    }

    /** The sun stands in the north-west, so what is higher to the south or east leaves no mark. */
    private static int tallest(Side side) {
        return side == Side.NORTH || side == Side.WEST ? LONGEST_SHADOW : 0;
    }

    private static int riseTo(Form form, Side side, int level) {
        return Math.max(-1, Math.min(tallest(side), level - form.levelAt(side)));
    }

    private static IntStream rises(Form form, Side side) {
        return form.leadsOn(side)
                ? IntStream.of(0)
                : IntStream.range(0, Form.LEVELS.size())
                        .map(level -> riseTo(form, side, level))
                        .distinct();
    }

    private static IntStream diagonals(Form form, Map<Side, Integer> rises) {
        int most = Math.min(LONGEST_SHADOW, Form.BORDER.level() - form.levelAt(Side.NORTH));
        return IntStream.rangeClosed(0, rises.getOrDefault(Side.NORTH, 0) == 0 ? most : 0);
    }

    private static Map<Side, Integer> with(Map<Side, Integer> rises, Side side, int rise) {
        Map<Side, Integer> more = new HashMap<>(rises);
        more.put(side, rise);
        return Map.copyOf(more);
    }

    private static String levelTag(int level) {
        return "level " + level;
    }

    private static String shadowTag(int levels) {
        return "shadow " + levels;
    }
}
