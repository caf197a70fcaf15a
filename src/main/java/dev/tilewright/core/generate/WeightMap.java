package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * How much more or less of one node is wanted from cell to cell, as grey levels. Immutable; a changed copy shares every
 * chunk that it did not touch, so an undo step costs by the size of its stroke.
 */
public final class WeightMap {
    /** Leaves the weight as it is. Level 0 means none at all, and 255 about 64 times as much. */
    public static final int NEUTRAL = 128;

    public static final int HIGHEST = 255;

    private static final int CHUNK = 1024;
    private static final double LEVELS_PER_DOUBLING = 21;
    private static final double[] FACTORS = IntStream.rangeClosed(0, HIGHEST)
            .mapToDouble(level -> level == 0 ? 0 : StrictMath.pow(2, (level - NEUTRAL) / LEVELS_PER_DOUBLING))
            .toArray();
    /** Levels are stored as their signed distance from neutral. */
    private static final byte[] NEUTRAL_CHUNK = new byte[CHUNK];

    private final byte[][] chunks;

    private WeightMap(byte[][] chunks) {
        this.chunks = chunks;
    }

    public static WeightMap neutral(Topology topology) {
        byte[][] chunks = new byte[(topology.size() + CHUNK - 1) / CHUNK][];
        Arrays.fill(chunks, NEUTRAL_CHUNK);
        return new WeightMap(chunks);
    }

    public static WeightMap of(Topology topology, IntUnaryOperator levelAt) {
        return neutral(topology).with(topology.cells(), levelAt);
    }

    /** This map with new levels in some cells; a level out of range is clamped. */
    public WeightMap with(RoaringBitmap cells, IntUnaryOperator levelAt) {
        byte[][] changed = chunks.clone();
        BitSet copied = new BitSet();
        cells.forEach((int cell) -> {
            int level = Math.max(0, Math.min(HIGHEST, levelAt.applyAsInt(cell)));
            int chunk = cell / CHUNK;
            if (level != level(cell)) {
                changed[chunk] = copied.get(chunk) ? changed[chunk] : chunks[chunk].clone();
                copied.set(chunk);
                changed[chunk][cell % CHUNK] = (byte) (level - NEUTRAL);
            }
        });
        return new WeightMap(changed);
    }

    public int level(int cell) {
        return chunks[cell / CHUNK][cell % CHUNK] + NEUTRAL;
    }

    public double factor(int cell) {
        return FACTORS[level(cell)];
    }

    public boolean isNeutral() {
        return Arrays.stream(chunks).allMatch(chunk -> Arrays.equals(chunk, NEUTRAL_CHUNK));
    }

    /**
     * The bias by which this map favours a node, in whatever scope it lies. Each edge on the way to it is scaled as far as it leads there, so more pine
     * brings more forest with it, while no pine leaves the forest its other trees.
     */
    Bias toward(int node, MetaTree tree, Weights weights) {
        int original = tree.clones().original(node);
        double[] leadsThere = new double[tree.nodeCount()];
        for (int each : tree.bottomUp()) {
            double total = tree.edges(each).mapToDouble(weights::edge).sum();
            double there = tree.edges(each)
                    .mapToDouble(edge -> weights.edge(edge) * leadsThere[tree.child(edge)])
                    .sum();
            leadsThere[each] = tree.clones().original(each) == original ? 1 : total == 0 ? 0 : there / total;
        }
        return (cell, edge) -> 1 + leadsThere[tree.child(edge)] * (factor(cell) - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeightMap that && Arrays.deepEquals(chunks, that.chunks);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(chunks);
    }
}
