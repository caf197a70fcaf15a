package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Wave;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among a node's children through smooth noise, so that they form lakes and woods rather than speckle.
 *
 * <p>Each child has a field of its own and takes the cells where that is low, as many as its weight asks of what earlier
 * children left. Shares are thus kept, and raising a weight only ever grows that child's patches.
 */
final class Patches {
    /** A patch is the tip of a trough, and so narrower than the field's wavelength. */
    private static final double WAVELENGTH_PER_CELL = 1.25;

    private final Topology topology;
    private final MetaTree tree;
    private final Weights weights;
    private final long seed;
    private final @Nullable Noise[] fields;
    private final Fringe fringe;

    Patches(Wave wave, Weights weights, long seed) {
        this.topology = wave.topology();
        this.tree = wave.tileset().tree();
        this.weights = weights;
        this.seed = seed;
        this.fields = new Noise[tree.edgeCount()];
        this.fringe = new Fringe(wave, seed);
    }

    /** The edge wanted at a cell, given the weights of the node's children there; {@link MetaTree#NONE} if all are 0. */
    int edgeAt(int cell, int node, double[] chances) {
        int first = tree.firstEdge(node);
        int x = topology.x(cell);
        int y = topology.y(cell);
        int towardPaint = fringe.edgeAt(cell, x, y, node);
        if (towardPaint != MetaTree.NONE && chances[towardPaint - first] > 0) {
            return towardPaint;
        }
        double left = 0;
        int last = MetaTree.NONE;
        for (int i = 0; i < tree.childCount(node); i++) {
            left += chances[i];
            last = chances[i] > 0 ? first + i : last;
        }
        for (int edge = first; edge < last; edge++) {
            double chance = chances[edge - first];
            if (chance > 0 && field(edge).at(x, y) * left < chance) {
                return edge;
            }
            left -= chance;
        }
        return last;
    }

    private Noise field(int edge) {
        Noise field = fields[edge];
        if (field == null) {
            int parent = tree.parent(edge);
            // By name, so that adding a tile to a tileset does not move every lake.
            long key = Chance.mix(
                    tree.name(parent).hashCode(), tree.name(tree.child(edge)).hashCode());
            field = new Noise(topology, weights.patch(parent) * WAVELENGTH_PER_CELL, Chance.mix(seed, key));
            fields[edge] = field;
        }
        return field;
    }
}
