package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a tileset's {@link Border borders} leave each cell of one grid. */
public final class Rim {
    private final MetaTree tree;
    private final Topology topology;
    private final List<Border> borders;
    /** By the set of edges that a cell lies on, its domain in {@link #pool}, once worked out. */
    private final int[] known = new int[1 << Side.SOLID];

    private @Nullable Domains pool;

    /** Those of the borders that do not hold on this grid are left out. */
    public Rim(MetaTree tree, Topology topology, List<Border> borders) {
        this.tree = tree;
        this.topology = topology;
        this.borders = borders.stream()
                .filter(border -> border.wrapped() || !topology.wraps(Side.axis(border.side())))
                .toList();
    }

    /** The terminals under the node that may stand in the cell. */
    public int allowed(Domains domains, int cell, int node) {
        if (borders.isEmpty()) {
            return domains.under(node);
        }
        if (!domains.equals(pool)) {
            pool = domains;
            Arrays.fill(known, Domains.EMPTY);
        }
        int edges = 0;
        for (Border border : borders) {
            edges |= topology.isAtEdge(cell, border.side()) ? 1 << border.side() : 0;
        }
        if (known[edges] == Domains.EMPTY) {
            known[edges] = domains.of(allowedAt(edges));
        }
        return domains.intersect(domains.under(node), known[edges]);
    }

    private BitSet allowedAt(int edges) {
        BitSet allowed = tree.terminals(tree.root());
        BitSet barred = new BitSet();
        BitSet atHome = new BitSet();
        for (Border border : borders) {
            boolean here = (edges >> border.side() & 1) != 0;
            (here ? atHome : barred).or(tree.terminals(border.confined(), "a border"));
            if (here) {
                allowed.and(tree.terminals(border.tiles(), "a border"));
            }
        }
        barred.andNot(atHome);
        allowed.andNot(barred);
        return allowed;
    }
}
