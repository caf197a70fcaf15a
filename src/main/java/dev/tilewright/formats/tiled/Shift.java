package dev.tilewright.formats.tiled;

import dev.tilewright.core.Chance;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** How many cells right and down a map's content has moved in a resize. */
record Shift(int dx, int dy) {
    static final Shift NONE = new Shift(0, 0);

    private static final int WINDOW = 3;
    private static final int REPEATED = -1;

    /**
     * A map keeps no record of its resizes, so the shift is found from its cells: each small window that the old map
     * has just once votes for the way that it went.
     *
     * @param before a hash of each old cell, row by row
     * @param after the same of each new cell
     */
    static Shift between(long[] before, int oldWidth, long[] after, int newWidth) {
        Map<Long, Integer> places = new HashMap<>();
        forEachWindow(before, oldWidth, (hash, cell) -> places.merge(hash, cell, (first, second) -> REPEATED));
        Map<Shift, Integer> votes = new HashMap<>();
        forEachWindow(after, newWidth, (hash, cell) -> {
            int old = places.getOrDefault(hash, REPEATED);
            if (old != REPEATED) {
                votes.merge(
                        new Shift(cell % newWidth - old % oldWidth, cell / newWidth - old / oldWidth), 1, Integer::sum);
            }
        });
        List<Map.Entry<Shift, Integer>> best = votes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(2)
                .toList();
        if (best.isEmpty()
                || (best.size() == 2
                        && best.get(0).getValue() == best.get(1).getValue().intValue())) {
            return NONE;
        }
        return best.get(0).getKey();
    }

    private static void forEachWindow(long[] cells, int width, BiConsumer<Long, Integer> visitor) {
        for (int cell = 0; cell < cells.length - (WINDOW - 1) * width; cell++) {
            if (cell % width + WINDOW <= width) {
                long hash = 0;
                for (int at = 0; at < WINDOW * WINDOW; at++) {
                    hash = Chance.mix(hash, cells[cell + at / WINDOW * width + at % WINDOW]);
                }
                visitor.accept(hash, cell);
            }
        }
    }
}
