package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides what a cell becomes next: one child of its node, by weight, and on down through any plain groups. */
public final class Chooser {
    private final Wave wave;
    private final MetaTree tree;
    private final Paths paths;
    private final Settings settings;
    private final Bias bias;
    private final Odds odds;
    private Patches patches;
    private long firstSeed;
    private final @Nullable Steering steering;
    private final @Nullable Weights[] weightsByMix;
    private final double[] chances;
    private final @Nullable Lottery[] lotteries;
    private final boolean[] lotteryKnown;
    /** Whether the same weights hold all over the map. */
    private final boolean even;

    private long seed;

    public Chooser(Wave wave, Settings settings, Job job) {
        this.wave = wave;
        this.tree = wave.tileset().tree();
        this.paths = wave.tileset().paths();
        this.settings = settings;
        this.bias = settings.bias(tree).times(job.bias()).seenFrom(wave.topology());
        this.odds = new Odds(wave, settings.weights());
        this.seed = Chance.mix(settings.seed(), job.roll());
        this.firstSeed = seed;
        this.patches = new Patches(wave, settings.weights(), seed);

        this.steering = Steering.of(wave, settings, bias);
        this.weightsByMix = new Weights[settings.mixes().size() + 1];
        this.chances = new double[tree.edgeCount()];
        this.lotteries = new Lottery[tree.nodeCount()];
        this.lotteryKnown = new boolean[tree.nodeCount()];
        this.even = Bias.NONE.equals(bias) && settings.mixes().isEmpty();
    }

    /** The entropy, in nats, of the choice that an unfinished cell faces. */
    public double entropy(int cell) {
        return odds.at(wave.domain(cell), wave.node(cell)).entropy();
    }

    /** For each child still possible in an unfinished cell, its chance by weight, patches aside. */
    public Map<Integer, Double> probabilities(int cell) {
        Odds.Entry options = odds.at(wave.domain(cell), wave.node(cell));
        double total = weigh(cell, options);
        Map<Integer, Double> byChild = new LinkedHashMap<>();
        for (int i = 0; i < options.edges.length; i++) {
            byChild.put(tree.child(options.edges[i]), chances[i] / total);
        }
        return byChild;
    }

    int entropyRank(int cell) {
        Lottery lottery = lotteryAt(wave.node(cell));
        return lottery != null ? lottery.entropyRank(cell) : (int) (entropy(cell) * Odds.RANKS_PER_NAT + 0.5);
    }

    private @Nullable Lottery lotteryAt(int node) {
        if (!lotteryKnown[node]) {
            lotteryKnown[node] = true;
            lotteries[node] = wave.holdsBitsets()
                    ? Lottery.at(node, wave, settings.weights()).orElse(null)
                    : null;
        }
        return lotteries[node];
    }

    /** Draws from now on as a new chooser with this seed would. */
    void reseed(long newSeed) {
        if (newSeed != firstSeed) {
            patches = new Patches(wave, settings.weights(), newSeed);
        }
        firstSeed = newSeed;
        seed = newSeed;
    }

    /** Makes later draws differ from earlier ones, so that a repair does not walk into the same trap. */
    void reshuffle() {
        seed = Chance.mix(seed, 0);
    }

    boolean hasPatches(int node) {
        return settings.weights().patch(node) > 0;
    }

    /** The path that the cell should take next. */
    int choose(int cell) {
        int path = chooseAtOnce(cell, wave.node(cell));
        return path != MetaTree.NONE ? path : chooseEdges(cell);
    }

    /** The path all the way to a terminal, where one draw can give it; else {@link MetaTree#NONE}. */
    private int chooseAtOnce(int cell, int node) {
        if (steering != null) {
            return hasPatches(node) ? MetaTree.NONE : steering.choose(cell, weightsAt(cell), bias, draw(cell, node));
        }
        Lottery lottery = even ? lotteryAt(node) : null;
        return lottery == null ? MetaTree.NONE : lottery.choose(cell, draw(cell, node));
    }

    private int chooseEdges(int cell) {
        int path = wave.path(cell);
        do {
            path = paths.along(path, chooseEdge(cell, paths.end(path)));
        } while (tree.isGroup(paths.end(path)));
        return path;
    }

    private int chooseEdge(int cell, int node) {
        int domain = wave.domain(cell);
        if (tree.isGroup(node)) {
            domain = wave.domains().intersect(domain, wave.domains().under(node));
        }
        Odds.Entry options = odds.at(domain, node);
        if (options.edges.length == 1) {
            return options.edges[0];
        }
        if (hasPatches(node)) {
            int wanted = patchEdge(cell, node);
            if (wanted != MetaTree.NONE) {
                return wanted;
            }
        }
        double total = weigh(cell, options);
        return options.edges[Chance.pick(chances, options.edges.length, total, draw(cell, node))];
    }

    /** By the place on the whole map, so that a window that moves or grows draws the same in the same cells. */
    private double draw(int cell, int node) {
        return Chance.unit(seed, wave.topology().inWhole(cell), node);
    }

    /** Fills {@link #chances}. Where every option weighs 0, the tileset's own weights decide, and failing those, none. */
    private double weigh(int cell, Odds.Entry options) {
        double total = weigh(cell, options, weightsAt(cell), bias);
        if (total == 0) {
            total = weigh(cell, options, tree.weights(), Bias.NONE);
        }
        if (total == 0) {
            System.arraycopy(options.fits, 0, chances, 0, options.fits.length);
            total = Arrays.stream(options.fits).sum();
        }
        return total;
    }

    private double weigh(int cell, Odds.Entry options, Weights weights, Bias by) {
        double total = 0;
        for (int i = 0; i < options.edges.length; i++) {
            int edge = options.edges[i];
            chances[i] = weights.edge(edge) * options.fits[i] * by.scale(cell, edge);
            total += chances[i];
        }
        return total;
    }

    /** The edge that the node's patches want at this cell, or {@link MetaTree#NONE} if that child is not possible. */
    int patchEdge(int cell, int node) {
        Weights weights = weightsAt(cell);
        int first = tree.firstEdge(node);
        for (int i = 0; i < tree.childCount(node); i++) {
            chances[i] = weights.edge(first + i) * bias.scale(cell, first + i);
        }
        int edge = patches.edgeAt(cell, node, chances);
        return edge != MetaTree.NONE && wave.domains().allows(wave.domain(cell), tree.child(edge))
                ? edge
                : MetaTree.NONE;
    }

    private Weights weightsAt(int cell) {
        int mix = Cell.mix(wave.state(cell));
        Weights weights = weightsByMix[mix];
        if (weights == null) {
            weights = settings.weightsOf(mix);
            weightsByMix[mix] = weights;
        }
        return weights;
    }
}
