package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A weight for each edge of a meta-tree and a patch size for each node, alike for {@link Clones}. Immutable. */
public final class Weights {
    private final double[] edges;
    private final int[] patches;
    private final Clones clones;

    private Weights(double[] edges, int[] patches, Clones clones) {
        this.edges = edges;
        this.patches = patches;
        this.clones = clones;
    }

    static Weights declaredIn(int terminalCount, List<MetaTile> metaTiles, Clones clones) {
        double[] edges = metaTiles.stream()
                .flatMapToDouble(parent -> parent.children().stream()
                        .mapToDouble(child -> check(child.weight(), parent.name() + "/" + child.name())))
                .toArray();
        int[] patches = new int[terminalCount + metaTiles.size()];
        for (int i = 0; i < metaTiles.size(); i++) {
            MetaTile metaTile = metaTiles.get(i);
            patches[terminalCount + i] = checkPatch(metaTile.patch(), "\"" + metaTile.name() + "\"");
        }
        return new Weights(edges, patches, clones);
    }

    /** Returns the weight if it is a valid one; the complaint names {@code owner}. */
    public static double check(double weight, String owner) {
        if (!(weight >= 0 && weight <= Limits.WEIGHT)) {
            throw new BadInputException(
                    "the weight of " + owner + " is " + weight + ", but must be a number from 0 to 1e12.");
        }
        return weight;
    }

    /** Returns the patch size if it is a valid one; the complaint names {@code owner}. */
    public static int checkPatch(int cells, String owner) {
        if (cells < 0 || cells > Limits.PATCH_SIZE) {
            throw new BadInputException("the patch size of " + owner + " is " + cells + ", but must be from 0 to "
                    + Limits.PATCH_SIZE + ".");
        }
        return cells;
    }

    public double edge(int edge) {
        return edges[edge];
    }

    /** How many cells across the patches of this node's children are; 0 for none. */
    public int patch(int node) {
        return patches[node];
    }

    /** These weights with some edges replaced. */
    public Weights with(Map<Integer, Double> overrides) {
        double[] changed = edges.clone();
        overrides.forEach((edge, weight) -> changed[clones.firstTwin(edge)] = check(weight, "an edge"));
        Arrays.setAll(changed, edge -> changed[clones.firstTwin(edge)]);
        return new Weights(changed, patches, clones);
    }

    public Weights withEdge(int edge, double weight) {
        return with(Map.of(edge, weight));
    }

    public Weights withPatch(int node, int cells) {
        int[] changed = patches.clone();
        checkPatch(cells, "a meta-tile");
        clones.namesakes(node).filter(other -> !clones.isCloned(other)).forEach(other -> changed[other] = cells);
        return new Weights(edges, changed, clones);
    }

    /** The part of its parent's cells that an edge asks for, from 0 to 1. */
    public double share(MetaTree tree, int edge) {
        double total = tree.edges(tree.parent(edge)).mapToDouble(this::edge).sum();
        return total == 0 ? 0 : edges[edge] / total;
    }

    /** The nodes whose choice among their children is not the same under the two. */
    public BitSet parentsChangedFrom(Weights other, MetaTree tree) {
        BitSet parents = new BitSet();
        for (int node = 0; node < patches.length; node++) {
            parents.set(
                    node,
                    patches[node] != other.patches[node]
                            || tree.edges(node).anyMatch(edge -> edges[edge] != other.edges[edge]));
        }
        return parents;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Weights that
                && Arrays.equals(edges, that.edges)
                && Arrays.equals(patches, that.patches);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(edges) + Arrays.hashCode(patches);
    }
}
