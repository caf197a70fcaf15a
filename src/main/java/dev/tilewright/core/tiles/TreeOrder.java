package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.IntList;
import dev.tilewright.core.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts a meta-tree's nodes children first, and refuses a graph that is not a DAG under its root. */
final class TreeOrder {
    private final MetaTree tree;
    private final IntList order = new IntList();
    private final List<Integer> descent = new ArrayList<>();
    /** Levels at and below each node; 0 until it is sorted. */
    private final int[] heights;

    private TreeOrder(MetaTree tree) {
        this.tree = tree;
        this.heights = new int[tree.nodeCount()];
    }

    static int[] bottomUp(MetaTree tree) {
        TreeOrder sort = new TreeOrder(tree);
        IntStream.range(0, tree.nodeCount()).filter(tree.clones()::isCloned).forEach(sort::visit);
        sort.visit(tree.root());
        int reached = sort.order.size();
        // A cycle that the root does not reach is still better reported as a cycle.
        for (int node = 0; node < tree.nodeCount(); node++) {
            sort.visit(node);
        }
        if (reached < tree.nodeCount()) {
            throw new BadInputException(
                    "\"" + tree.name(sort.order.removeLast())
                            + "\" does not lie under root. Make it a child of a meta-tile, at weight 0 if it is only a category.");
        }
        return sort.order.toArray();
    }

    private void visit(int node) {
        if (heights[node] > 0) {
            return;
        }
        refuseCycleThrough(node);
        if (!tree.isTerminal(node) && tree.childCount(node) == 0 && node != tree.root()) {
            throw new BadInputException("meta-tile \"" + tree.name(node) + "\" has no children.");
        }
        descent.add(node);
        refuseDepth(descent.size());
        tree.edges(node).map(tree::child).forEach(this::visit);
        descent.remove(descent.size() - 1);
        heights[node] = 1
                + tree.edges(node).map(edge -> heights[tree.child(edge)]).max().orElse(0);
        refuseDepth(heights[node]);
        order.add(node);
    }

    private void refuseCycleThrough(int node) {
        int start = descent.indexOf(node);
        if (start >= 0) {
            String cycle = descent.stream().skip(start).map(tree::name).collect(Collectors.joining(" > "));
            throw new BadInputException(
                    "the meta-tree has a cycle: " + cycle + " > " + tree.name(node) + ". Remove one of these links.");
        }
    }

    private static void refuseDepth(int levels) {
        if (levels > Limits.TREE_DEPTH) {
            throw new BadInputException("the meta-tree is past the limit of " + Limits.TREE_DEPTH + " levels.");
        }
    }
}
