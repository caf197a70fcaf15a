package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Wave;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes weights count among overlapping patterns. A pattern shows one symbol but settles the next few too, so by the time
 * a cell is chosen its own symbol is seldom open. Here a pattern is weighed by every symbol that it covers; those that are
 * already settled are the same for all candidates and cancel out.
 */
final class Steering {
    /** A symbol that is not wanted at all may be settled already, and must not zero every candidate. */
    private static final double LEAST_FAVOUR = 1e-9;

    private final Wave wave;
    private final MetaTree tree;
    private final int firstSymbol;
    /** By terminal, the edge from its symbol, and the edge from the root to that. */
    private final int[] ownEdges;

    private final int[] symbolEdges;
    /** By terminal, the symbols that it covers, counted from {@link #firstSymbol}. */
    private final int[][] covered;

    private final double[] favours;
    private final double[] chances;

    private Steering(Wave wave, int[] ownEdges, int[] symbolEdges) {
        this.wave = wave;
        this.tree = wave.tileset().tree();
        this.firstSymbol = tree.firstEdge(tree.root());
        this.ownEdges = ownEdges;
        this.symbolEdges = symbolEdges;
        this.favours = new double[tree.childCount(tree.root())];
        this.chances = new double[tree.terminalCount()];
        this.covered = new int[tree.terminalCount()][];
        int[] right = anyNeighbours(Side.RIGHT);
        int[] down = anyNeighbours(Side.DOWN);
        Arrays.setAll(covered, terminal -> cover(terminal, right, down));
    }

    /** Null unless the tileset is one of patterns under their symbols, and some weight is not as it declares. */
    static @Nullable Steering of(Wave wave, Settings settings, Bias bias) {
        MetaTree tree = wave.tileset().tree();
        boolean asDeclared =
                settings.weights().equals(tree.weights()) && settings.mixes().isEmpty();
        if (wave.tileset().patternSize() == 1 || (asDeclared && Bias.NONE.equals(bias))) {
            return null;
        }
        int[] ownEdges = new int[tree.terminalCount()];
        int[] symbolEdges = new int[tree.terminalCount()];
        for (int symbolEdge : tree.edges(tree.root()).toArray()) {
            int symbol = tree.child(symbolEdge);
            if (!tree.isGroup(symbol) || !tree.edges(symbol).map(tree::child).allMatch(tree::isTerminal)) {
                return null;
            }
            tree.edges(symbol).forEach(edge -> {
                ownEdges[tree.child(edge)] = edge;
                symbolEdges[tree.child(edge)] = symbolEdge;
            });
        }
        return new Steering(wave, ownEdges, symbolEdges);
    }

    private int[] anyNeighbours(int side) {
        return IntStream.range(0, tree.terminalCount())
                .map(terminal ->
                        wave.tileset().adjacency().neighbours(terminal, side).nextSetBit(0))
                .toArray();
    }

    /** Neighbours agree where they overlap, so any chain of them spells out the pattern. */
    private int[] cover(int terminal, int[] right, int[] down) {
        IntList symbols = new IntList();
        int size = wave.tileset().patternSize();
        for (int x = 0, top = terminal; x < size && top >= 0; x++, top = right[top]) {
            for (int y = 0, at = top; y < size && at >= 0; y++, at = down[at]) {
                symbols.add(symbolEdges[at] - firstSymbol);
            }
        }
        return symbols.toArray();
    }

    /** The whole path that the cell should take, or {@link MetaTree#NONE} if the weights leave no preference. */
    int choose(int cell, Weights weights, Bias bias, double draw) {
        if (!findFavours(cell, weights, bias)) {
            return MetaTree.NONE;
        }
        int[] terminals = wave.domains().terminals(wave.domain(cell)).stream().toArray();
        double total = 0;
        for (int i = 0; i < terminals.length; i++) {
            int edge = ownEdges[terminals[i]];
            chances[i] = weights.edge(edge) * bias.scale(cell, edge);
            for (int symbol : covered[terminals[i]]) {
                chances[i] *= favours[symbol];
            }
            total += chances[i];
        }
        if (total == 0) {
            return MetaTree.NONE;
        }
        int terminal = terminals[Chance.pick(chances, terminals.length, total, draw)];
        Paths paths = wave.tileset().paths();
        int path =
                wave.node(cell) == tree.root() ? paths.along(wave.path(cell), symbolEdges[terminal]) : wave.path(cell);
        return paths.end(path) == tree.parent(ownEdges[terminal])
                ? paths.along(path, ownEdges[terminal])
                : MetaTree.NONE;
    }

    /** How much more each symbol is wanted than the example shows it, scaled so that the most wanted has 1. */
    private boolean findFavours(int cell, Weights weights, Bias bias) {
        double most = 0;
        for (int symbol = 0; symbol < favours.length; symbol++) {
            int edge = firstSymbol + symbol;
            double declared = tree.weights().edge(edge);
            favours[symbol] = declared == 0 ? 1 : weights.edge(edge) * bias.scale(cell, edge) / declared;
            most = Math.max(most, favours[symbol]);
        }
        for (int symbol = 0; symbol < favours.length && most > 0; symbol++) {
            favours[symbol] = Math.max(LEAST_FAVOUR, favours[symbol] / most);
        }
        return most > 0;
    }
}
