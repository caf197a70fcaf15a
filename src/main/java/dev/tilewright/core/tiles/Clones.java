package dev.tilewright.core.tiles;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The nodes of a meta-tree that are one tile or meta-tile to the designer. A tile whose rules depend on the meta-tile it
 * lies in has a <em>clone</em> for each case, as have the meta-tiles on the way to it. The <em>original</em> then stands
 * beside the tree, with its clones as children, so that painting it by name allows any of them.
 */
public final class Clones {
    private final int[] originals;
    private final BitSet cloned = new BitSet();
    private final int[] firstTwins;

    /** @param originalNames by each clone's key */
    Clones(MetaTree tree, Map<String, String> originalNames) {
        originals = IntStream.range(0, tree.nodeCount()).toArray();
        originalNames.forEach((key, name) -> {
            originals[tree.require(key, "a clone")] = tree.require(name, "a clone");
            cloned.set(tree.find(name));
        });
        firstTwins = IntStream.range(0, tree.edgeCount()).toArray();
        Map<List<Integer>, Integer> firsts = new HashMap<>();
        for (int edge = 0; edge < firstTwins.length; edge++) {
            if (isClone(tree.parent(edge))) {
                firstTwins[edge] = firsts.merge(
                        List.of(originals[tree.parent(edge)], originals[tree.child(edge)]), edge, Math::min);
            }
        }
    }

    /** The node itself, unless it is a clone. */
    public int original(int node) {
        return originals[node];
    }

    public boolean isClone(int node) {
        return originals[node] != node;
    }

    /** Whether the node is an original whose children are its clones. */
    public boolean isCloned(int node) {
        return cloned.get(node);
    }

    /** The node and all others of its name. */
    public IntStream namesakes(int node) {
        return cloned.get(originals[node])
                ? IntStream.range(0, originals.length).filter(other -> originals[other] == originals[node])
                : IntStream.of(node);
    }

    /** How many of the designer's tiles these terminals are. */
    public int count(BitSet terminals) {
        return cloned.isEmpty()
                ? terminals.cardinality()
                : (int) terminals.stream().map(this::original).distinct().count();
    }

    /** Of the edges that are one link to the designer, the first. */
    public int firstTwin(int edge) {
        return firstTwins[edge];
    }
}
