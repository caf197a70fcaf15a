package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import org.jspecify.annotations.Nullable;

/**
 * Lays one node's children over each other, the first on top.
 *
 * <p>Each child has a noise field of its own and takes the cells where that is low, as many as its weight asks of what
 * earlier children left. Shares are thus kept, and raising a weight grows that child's patches.
 *
 * <p>On its own, a child with a very small share would be mere specks. The tileset may make it a <i>hem</i>
 * instead, which lies along stretches of the outline of the child before it: beaches by lakes, fields by villages.
 */
final class Strata {
    /** A patch is the tip of a trough, and so narrower than the field's wavelength. */
    private static final double WAVELENGTH_PER_CELL = 1.25;
    /** How much a hem follows its own field, against 1 for the outline. More gives shorter, thicker stretches. */
    private static final double HEM_FREEDOM = 0.6;

    private final Topology topology;
    private final MetaTree tree;
    private final int node;
    private final int size;
    private final long seed;
    private final @Nullable Noise[] fields;
    private final boolean[] hems;

    /** @param size about how many cells across a patch is */
    Strata(Topology topology, MetaTree tree, int node, int size, long seed) {
        this.topology = topology;
        this.tree = tree;
        this.node = node;
        this.size = size;
        this.seed = seed;
        this.fields = new Noise[tree.childCount(node)];
        this.hems = new boolean[fields.length];
        for (int child = 1; child < hems.length; child++) {
            hems[child] = tree.isHem(tree.child(tree.firstEdge(node) + child));
        }
    }

    int childCount() {
        return fields.length;
    }

    boolean isHem(int child) {
        return hems[child];
    }

    /** The index of the child on top at a place, given the children's weights; {@link MetaTree#NONE} if all are 0. */
    int childAt(int x, int y, double[] chances) {
        double left = 0;
        int last = MetaTree.NONE;
        for (int child = 0; child < fields.length; child++) {
            left += chances[child];
            last = chances[child] > 0 ? child : last;
        }
        // How far outside the previous child the place is, spread evenly from 0 to 1; negative if there is none.
        double beyond = -1;
        for (int child = 0; child < last; child++) {
            if (chances[child] > 0) {
                double share = chances[child] / left;
                double own = field(child).at(x, y);
                double rank = hems[child] && beyond >= 0 ? rankOfSum(beyond + HEM_FREEDOM * own) : own;
                if (rank < share) {
                    return child;
                }
                beyond = (rank - share) / (1 - share);
                left -= chances[child];
            } else {
                beyond = -1;
            }
        }
        return last;
    }

    /** Spreads a hem's sum of two even fields evenly again, by the distribution function of a trapezoid. */
    private static double rankOfSum(double sum) {
        if (sum < HEM_FREEDOM) {
            return sum * sum / (2 * HEM_FREEDOM);
        }
        double rest = 1 + HEM_FREEDOM - sum;
        return sum < 1 ? sum - HEM_FREEDOM / 2 : 1 - rest * rest / (2 * HEM_FREEDOM);
    }

    private Noise field(int child) {
        Noise field = fields[child];
        if (field == null) {
            // By name, so that adding a tile to a tileset does not move every lake.
            String name = tree.name(tree.child(tree.firstEdge(node) + child));
            long key = Chance.mix(tree.name(node).hashCode(), name.hashCode());
            field = new Noise(topology, size * WAVELENGTH_PER_CELL, Chance.mix(seed, key));
            fields[child] = field;
        }
        return field;
    }
}
