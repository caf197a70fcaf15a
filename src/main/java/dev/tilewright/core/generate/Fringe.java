package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.wave.Wave;
import java.util.HashMap;
import java.util.Map;

/**
 * Lets a broad painted area run on raggedly for a cell or two, so that it blends in instead of showing the outline of the
 * brush. A thin line is too small a part of any neighbourhood to do so, and stays thin.
 */
final class Fringe {
    private static final int REACH = 3;
    private static final int NEIGHBOURHOOD = (2 * REACH + 1) * (2 * REACH + 1);
    private static final double LEAST_PULL = 0.2;
    private static final double SURE_PULL = 0.62;
    private static final double RAGGEDNESS = 5;

    private final Wave wave;
    private final Topology topology;
    private final MetaTree tree;
    private final Noise noise;
    private final Map<Integer, int[]> ancestries = new HashMap<>();

    Fringe(Wave wave, long seed) {
        this.wave = wave;
        this.topology = wave.topology();
        this.tree = wave.tileset().tree();
        this.noise = new Noise(topology.whole(), RAGGEDNESS, seed);
    }

    /** The edge from the node toward the paint that runs on into this cell, or {@link MetaTree#NONE}. */
    int edgeAt(int cell, int node) {
        if (!wave.hasPaint() || wave.painted(cell) != tree.root()) {
            return MetaTree.NONE;
        }
        int x = topology.x(cell);
        int y = topology.y(cell);
        int z = topology.z(cell);
        int paint = paintNear(x, y, z);
        if (paint == tree.root()
                || pull(paint, x, y, z)
                        < LEAST_PULL
                                + (SURE_PULL - LEAST_PULL) * noise.at(topology.wholeX(cell), topology.wholeY(cell))) {
            return MetaTree.NONE;
        }
        for (int ancestor : ancestries.computeIfAbsent(paint, tree::ancestry)) {
            int edge = tree.edge(node, ancestor);
            if (edge != MetaTree.NONE) {
                return edge;
            }
        }
        return MetaTree.NONE;
    }

    /** Probes the four ways, near before far. */
    private int paintNear(int x, int y, int z) {
        for (int away = 1; away < REACH; away++) {
            for (int side = 0; side < Side.FLAT; side++) {
                int by = side % 2 == 0 ? away : -away;
                int paint = side < 2 ? paintAt(x + by, y, z) : paintAt(x, y + by, z);
                if (paint != tree.root()) {
                    return paint;
                }
            }
        }
        return tree.root();
    }

    private double pull(int paint, int x, int y, int z) {
        int same = 0;
        for (int dy = -REACH; dy <= REACH; dy++) {
            for (int dx = -REACH; dx <= REACH; dx++) {
                same += paintAt(x + dx, y + dy, z) == paint ? 1 : 0;
            }
        }
        return (double) same / NEIGHBOURHOOD;
    }

    private int paintAt(int x, int y, int z) {
        int cell = topology.find(x, y, z);
        return cell == Topology.NONE ? tree.root() : wave.painted(cell);
    }
}
