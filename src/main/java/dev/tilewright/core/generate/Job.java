package dev.tilewright.core.generate;

import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * What one generation run is to do.
 *
 * @param cells the cells to finish, or null for all
 * @param scope the cells whose generated tiles a repair may release, or null for all
 * @param roll 0 for the map's usual draws, or any other number for a different filling
 */
public record Job(
        Order order,
        @Nullable RoaringBitmap cells,
        @Nullable RoaringBitmap scope,
        int roll,
        Bias bias) {
    public static Job wholeMap(Order order) {
        return new Job(order, null, null, 0, Bias.NONE);
    }

    public static Job part(RoaringBitmap cells, RoaringBitmap scope, int roll) {
        return new Job(Order.AUTO, cells, scope, roll, Bias.NONE);
    }

    public boolean isWholeMap() {
        return cells == null && scope == null;
    }

    public Job biasedBy(Bias newBias) {
        return new Job(order, cells, scope, roll, newBias);
    }

    /** One job that does both; the later one's draws hold. */
    public Job and(Job later) {
        return new Job(order, union(cells, later.cells), union(scope, later.scope), later.roll, later.bias);
    }

    private static @Nullable RoaringBitmap union(@Nullable RoaringBitmap some, @Nullable RoaringBitmap others) {
        return some == null || others == null ? null : RoaringBitmap.or(some, others);
    }
}
