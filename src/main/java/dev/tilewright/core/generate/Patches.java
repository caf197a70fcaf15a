package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Wave;
import org.jspecify.annotations.Nullable;

/** Chooses among a node's children through smooth noise, so that they form lakes and woods rather than speckle. */
final class Patches {
    private final Topology topology;
    private final MetaTree tree;
    private final Weights weights;
    private final long seed;
    private final @Nullable Patchwork[] patchworks;
    private final Fringe fringe;

    Patches(Wave wave, Weights weights, long seed) {
        this.topology = wave.topology();
        this.tree = wave.tileset().tree();
        this.weights = weights;
        this.seed = seed;
        this.patchworks = new Patchwork[tree.nodeCount()];
        this.fringe = new Fringe(wave, seed);
    }

    /** The edge wanted at a cell, given the weights of the node's children there; {@link MetaTree#NONE} if all are 0. */
    int edgeAt(int cell, int node, double[] chances) {
        int first = tree.firstEdge(node);

        int towardPaint = fringe.edgeAt(cell, node);
        if (towardPaint != MetaTree.NONE && chances[towardPaint - first] > 0) {
            return towardPaint;
        }
        int child = patchwork(node).childAt(topology.wholeX(cell), topology.wholeY(cell), chances);
        return child == MetaTree.NONE ? child : first + child;
    }

    private Patchwork patchwork(int node) {
        Patchwork patchwork = patchworks[node];
        if (patchwork == null) {
            int size = weights.patch(node);
            patchwork = new Patchwork(topology, size, new Strata(topology.whole(), tree, node, size, seed));
            patchworks[node] = patchwork;
        }
        return patchwork;
    }
}
