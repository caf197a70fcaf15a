package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Numbers every way down the meta-tree, so that one int tells what was painted in a cell (the path's start), what was
 * chosen below that, and the cell's current node (its end). Path 0 is the bare root.
 */
public final class Paths {
    private final MetaTree tree;
    private final int[] bare;
    private final int[] starts;
    private final int[] ends;
    private final int[] shorter;
    private final int[] firstLonger;

    Paths(MetaTree tree) {
        this.tree = tree;
        int count = count(tree);
        bare = new int[tree.nodeCount()];
        starts = new int[count];
        ends = new int[count];
        shorter = new int[count];
        firstLonger = new int[count];
        int next = 0;
        for (; next < tree.nodeCount(); next++) {
            int node = (tree.root() + next) % tree.nodeCount();
            bare[node] = next;
            starts[next] = node;
            ends[next] = node;
            shorter[next] = next;
        }
        for (int path = 0; path < count; path++) {
            firstLonger[path] = next;
            for (int i = 0; i < tree.childCount(ends[path]); i++, next++) {
                starts[next] = starts[path];
                ends[next] = tree.child(tree.firstEdge(ends[path]) + i);
                shorter[next] = path;
            }
        }
    }

    private static int count(MetaTree tree) {
        long[] from = new long[tree.nodeCount()];
        long total = 0;
        for (int node : tree.bottomUp()) {
            from[node] = 1
                    + tree.edges(node).mapToLong(edge -> from[tree.child(edge)]).sum();
            total += from[node];
            if (total > Limits.PATHS) {
                throw new BadInputException("the meta-tree is past the limit of " + Limits.PATHS
                        + " ways down. Give the meta-tiles below \"" + tree.name(node) + "\" fewer parents.");
            }
        }
        return (int) total;
    }

    public int count() {
        return ends.length;
    }

    /** The path of a cell painted with this node, before anything is chosen. */
    public int bare(int node) {
        return bare[node];
    }

    public boolean isBare(int path) {
        return path < bare.length;
    }

    public int start(int path) {
        return starts[path];
    }

    public int end(int path) {
        return ends[path];
    }

    /** The path one edge longer; the edge must leave its end. */
    public int along(int path, int edge) {
        return firstLonger[path] + edge - tree.firstEdge(ends[path]);
    }

    /** The path without its last step; a bare path stays as it is. */
    public int shorter(int path) {
        return shorter[path];
    }

    /** The edge of the last step of a path that is not bare. */
    public int lastEdge(int path) {
        return path - firstLonger[shorter[path]] + tree.firstEdge(ends[shorter[path]]);
    }

    /** The number of steps. */
    public int length(int path) {
        return isBare(path) ? 0 : 1 + length(shorter[path]);
    }

    /** The path cut to at most this many steps. */
    public int prefix(int path, int steps) {
        int prefix = path;
        for (int extra = length(path) - steps; extra > 0; extra--) {
            prefix = shorter[prefix];
        }
        return prefix;
    }

    /** The path cut off at the node, or {@link MetaTree#NONE} if it does not pass through it. */
    public int upTo(int path, int node) {
        if (ends[path] == node) {
            return path;
        }
        return isBare(path) ? MetaTree.NONE : upTo(shorter[path], node);
    }

    /** The nodes passed, from start to end. */
    public int[] nodes(int path) {
        return IntStream.rangeClosed(0, length(path))
                .map(steps -> ends[prefix(path, steps)])
                .toArray();
    }

    /** By path, the part of it up to the first node that passes the test; all of it if none does. */
    public int[] cutAt(IntPredicate stop) {
        int[] cut = new int[count()];
        // A path is numbered after all its prefixes, so theirs are known by the time it is reached.
        for (int path = 0; path < cut.length; path++) {
            cut[path] = !isBare(path) && stop.test(ends[cut[shorter[path]]]) ? cut[shorter[path]] : path;
        }
        return cut;
    }
}
