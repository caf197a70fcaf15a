package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;

/** Keeps a painted area inside its outline, by leaving its rim only the tiles that something else can stand against. */
public final class Fence {
    private Fence() {}

    /** The terminals under the node that close off the cell on every side where the area ends. */
    public static int closing(Wave wave, int cell, int node, IntPredicate inside) {
        Domains domains = wave.domains();
        int others = domains.minus(domains.under(wave.tileset().tree().root()), domains.under(node));
        int allowed = domains.under(node);
        for (int side = 0; side < wave.topology().sides() && others != Domains.EMPTY; side++) {
            int neighbour = wave.topology().neighbour(cell, side);
            if (neighbour != Topology.NONE && !inside.test(neighbour)) {
                allowed = domains.intersect(allowed, domains.support(others, Side.opposite(side)));
            }
        }
        return allowed;
    }

    /** The same for a cell of the wave, whose area is whatever is painted alike. */
    public static int closing(Wave wave, int cell) {
        int node = wave.painted(cell);
        return closing(wave, cell, node, other -> wave.painted(other) == node);
    }

    /** The area without the parts that are too thin to be closed off, such as a house's spur of one cell. */
    public static RoaringBitmap closable(Wave wave, RoaringBitmap area, int node) {
        RoaringBitmap kept = area.clone();
        IntPredicate inside = cell -> area.contains(cell) ? kept.contains(cell) : wave.painted(cell) == node;
        for (RoaringBitmap doubtful = area; !doubtful.isEmpty(); ) {
            RoaringBitmap thin = Cells.where(doubtful, cell -> closing(wave, cell, node, inside) == Domains.EMPTY);
            kept.andNot(thin);
            doubtful = RoaringBitmap.and(new Rings(wave.topology(), thin).at(1), kept);
        }
        return kept;
    }
}
