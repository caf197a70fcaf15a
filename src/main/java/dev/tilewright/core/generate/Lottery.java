package dev.tilewright.core.generate;

import dev.tilewright.core.IntList;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Wave;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The choice at a node that has only terminals and plain groups below it, which comes to one draw among its terminals.
 * It reads a cell's bitset directly, for the tilesets whose domains repeat too seldom for {@link Odds} to pay.
 */
final class Lottery {
    /** For entropy, the weights are rounded to whole numbers that add up to about this. */
    private static final int WHOLE = 1 << 22;
    /** Fixed-point factors on a weight times its logarithm, and on a logarithm. */
    private static final int SPREAD_SCALE = 16;

    private static final int LOG_SCALE = 1 << 12;
    private static final int LOG_BITS = 10;
    private static final int[] LOGS = IntStream.range(0, 1 << LOG_BITS)
            .map(number -> (int) Math.round(StrictMath.log(Math.max(1, number)) * LOG_SCALE))
            .toArray();

    private final Wave wave;
    private final MetaTree tree;
    private final Paths paths;
    private final int words;
    /** By terminal, its chance among all, and the edges down to it. */
    private final double[] chances;

    private final int[][] ways;
    /** By byte of a domain and its value: the sum of the weights, and above that the sum of each times its logarithm. */
    private final long[] sums;

    private Lottery(Wave wave) {
        this.wave = wave;
        this.tree = wave.tileset().tree();
        this.paths = wave.tileset().paths();
        this.words = wave.tileset().adjacency().words();
        this.chances = new double[tree.terminalCount()];
        this.ways = new int[tree.terminalCount()][0];
        this.sums = new long[(tree.terminalCount() + Byte.SIZE - 1) / Byte.SIZE * 256];
    }

    /** Empty if the choice at the node is not as plain as that. */
    static Optional<Lottery> at(int node, Wave wave, Weights weights) {
        Lottery lottery = new Lottery(wave);
        if (!lottery.share(node, 1, new IntList(), weights)) {
            return Optional.empty();
        }
        lottery.addUp();
        return Optional.of(lottery);
    }

    private boolean share(int node, double chance, IntList way, Weights weights) {
        if (tree.isTerminal(node)) {
            boolean first = ways[node].length == 0;
            chances[node] = chance;
            ways[node] = way.toArray();
            return first;
        }
        double total = tree.edges(node).mapToDouble(weights::edge).sum();
        boolean plain = total > 0 && weights.patch(node) == 0 && (way.isEmpty() || tree.isGroup(node));
        for (int i = 0; plain && i < tree.childCount(node); i++) {
            int edge = tree.firstEdge(node) + i;
            if (weights.edge(edge) > 0) {
                way.add(edge);
                plain = share(tree.child(edge), chance * weights.edge(edge) / total, way, weights);
                way.removeLast();
            }
        }
        return plain;
    }

    private void addUp() {
        for (int terminal = 0; terminal < chances.length; terminal++) {
            long weight = Math.max(1, Math.round(chances[terminal] * WHOLE));
            long spread = Math.round(weight * StrictMath.log((double) weight) * SPREAD_SCALE);
            int start = terminal / Byte.SIZE * 256;
            int bit = 1 << (terminal % Byte.SIZE);
            for (int lower = 0; lower < bit; lower++) {
                sums[start + bit + lower] = sums[start + lower] + (spread << Integer.SIZE | weight);
            }
        }
    }

    /** The entropy in {@link Odds#RANKS_PER_NAT ranks}. Whole numbers throughout make it the same on every machine. */
    int entropyRank(int cell) {
        long sum = 0;
        long bits = 0;
        for (int start = 0, place = 0; start < sums.length; start += 256, place++) {
            bits = place % Long.BYTES == 0 ? wave.word(cell, place / Long.BYTES) : bits >>> Byte.SIZE;
            sum += sums[start + ((int) bits & 0xFF)];
        }
        int weight = (int) sum;
        int halvings = Math.max(0, Integer.SIZE - LOG_BITS - Integer.numberOfLeadingZeros(weight));
        long log = LOGS[weight >> halvings] + (long) halvings * LOGS[2];
        long entropy = log - (sum >>> Integer.SIZE) * (LOG_SCALE / SPREAD_SCALE) / weight;
        return (int) Math.max(0, entropy * Odds.RANKS_PER_NAT + LOG_SCALE / 2) / LOG_SCALE;
    }

    /** The whole path that the cell should take, or {@link MetaTree#NONE} if all that is left there weighs 0. */
    int choose(int cell, double draw) {
        double total = 0;
        for (int word = 0; word < words; word++) {
            for (long left = wave.word(cell, word); left != 0; left &= left - 1) {
                total += chances[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
            }
        }
        if (total == 0) {
            return MetaTree.NONE;
        }
        int path = wave.path(cell);
        for (int edge : ways[terminalAt(cell, draw * total)]) {
            path = paths.along(path, edge);
        }
        return path;
    }

    private int terminalAt(int cell, double point) {
        int picked = 0;
        double passed = 0;
        for (int word = 0; word < words; word++) {
            for (long left = wave.word(cell, word); left != 0 && passed <= point; left &= left - 1) {
                int terminal = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                picked = chances[terminal] > 0 ? terminal : picked;
                passed += chances[terminal];
            }
        }
        return picked;
    }
}
