package dev.tilewright.art.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Lists the combinations of sides or corners from which sets of tiles are made. */
public final class Subsets {
    private Subsets() {}

    /** Every subset of the items, the empty one first, each in the items' natural order. */
    public static <T extends Comparable<T>> List<Set<T>> of(List<T> items) {
        List<Set<T>> subsets = new ArrayList<>();
        for (int bits = 0; bits < 1 << items.size(); bits++) {
            Set<T> subset = new TreeSet<>();
            for (int i = 0; i < items.size(); i++) {
                if ((bits >> i & 1) != 0) {
                    subset.add(items.get(i));
                }
            }
            subsets.add(Collections.unmodifiableSet(subset));
        }
        return subsets;
    }
}
