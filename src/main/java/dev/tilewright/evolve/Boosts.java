package dev.tilewright.evolve;

import dev.tilewright.core.generate.Bias;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Range;
import java.util.Arrays;
import java.util.List;

/**
 * The bias by which a chromosome steers the solver. A cell's gene wins wherever it fits. Where it does not, a tile gets less
 * likely the more of it is placed, so that the level keeps to the frequencies that were asked for.
 */
final class Boosts implements Bias {
    /** Stands in for a weight of 0, which no factor could boost. */
    static final double LEAST_WEIGHT = 1e-30;

    private static final double BOOST = 1e80;

    /** The factor on a tile that has had its share. It may still be the only one that fits. */
    private static final double SATED = 0.01;

    private final Wave wave;
    private final Paths paths;

    /** By edge, the terminals below it, and the part of their share that each placed one uses up. */
    private final int[][] terminals;

    private final double[] portions;
    /** By edge, how many of its terminals a rule allows on the map. No gene gets one more. */
    private final int[] caps;

    private int[] genes = new int[0];

    Boosts(Wave wave, Settings settings) {
        Weights weights = settings.weights();
        this.wave = wave;
        this.paths = wave.tileset().paths();
        MetaTree tree = wave.tileset().tree();
        double[] shares = shares(tree, weights);
        this.terminals = new int[tree.edgeCount()][];
        this.portions = new double[tree.edgeCount()];
        this.caps = new int[tree.edgeCount()];
        for (int edge = 0; edge < portions.length; edge++) {
            int[] below = tree.terminals(tree.child(edge)).stream().toArray();
            double asked = Arrays.stream(below)
                            .mapToDouble(terminal -> shares[terminal])
                            .sum()
                    * wave.topology().size();
            caps[edge] = cap(tree.child(edge), settings.rules());
            terminals[edge] =
                    (weights.edge(edge) > 0 && asked > 0) || caps[edge] < Range.UNBOUNDED ? below : new int[0];
            portions[edge] = 1 / Math.max(1, asked);
        }
    }

    private int cap(int node, List<MapRule> rules) {
        MetaTree tree = wave.tileset().tree();
        return rules.stream()
                .mapToInt(rule -> rule instanceof Count count
                                && count.unit() == Count.Unit.CELLS
                                && count.per().isEmpty()
                                && count.tiles().equals(List.of(tree.name(node)))
                        ? count.range().max()
                        : Range.UNBOUNDED)
                .min()
                .orElse(Range.UNBOUNDED);
    }

    /** By node, the part of an unpainted map that the weights send through it. */
    private static double[] shares(MetaTree tree, Weights weights) {
        double[] shares = new double[tree.nodeCount()];
        shares[tree.root()] = 1;
        int[] order = tree.bottomUp();
        for (int at = order.length - 1; at >= 0; at--) {
            int node = order[at];
            double total = tree.edges(node).mapToDouble(weights::edge).sum();
            tree.edges(node)
                    .filter(edge -> total > 0)
                    .forEach(edge -> shares[tree.child(edge)] += shares[node] * weights.edge(edge) / total);
        }
        return shares;
    }

    void express(int[] chromosome) {
        genes = chromosome;
    }

    @Override
    public double scale(int cell, int edge) {
        int placed = 0;
        for (int terminal : terminals[edge]) {
            placed += wave.count(terminal);
        }
        if (placed >= caps[edge]) {
            return 0;
        }
        for (int path = genes[cell]; path != Genome.NONE && !paths.isBare(path); path = paths.shorter(path)) {
            if (paths.lastEdge(path) == edge) {
                return BOOST;
            }
        }
        return Math.max(SATED, 1 - placed * portions[edge]);
    }
}
