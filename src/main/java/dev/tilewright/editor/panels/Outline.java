package dev.tilewright.editor.panels;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Which lines the tree panel has: a node appears once under each parent that is unfolded, or that leads to a match. */
final class Outline {
    /** A line costs several components, and nobody scrolls through thousands. */
    private static final int MOST_CHILDREN = 150;

    private static final int MOST_MATCHES = 400;
    private static final int FIRST_SCREEN = 22;

    sealed interface Line {}

    /** The path runs from the root to the node. */
    record NodeLine(int path, int depth, boolean foldable, boolean open) implements Line {}

    record PatchLine(int node, int depth) implements Line {}

    record MoreLine(int count, int depth) implements Line {}

    private final MetaTree tree;
    private final Paths paths;
    private final Set<Integer> unfolded = new HashSet<>();
    private final BitSet leadsToMatch = new BitSet();
    private boolean searching;

    /** Unfolds the largest meta-tiles, as far as they fit on a small screen. */
    Outline(Tileset tileset) {
        tree = tileset.tree();
        paths = tileset.paths();
        int top = paths.bare(tree.root());
        List<Integer> heaviestFirst = tree.edges(tree.root())
                .filter(edge -> tree.weights().edge(edge) > 0 && !tree.isGroup(tree.child(edge)))
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -tree.weights().edge(edge)))
                .limit(2)
                .toList();
        for (int edge : heaviestFirst) {
            if (lines().size() + tree.childCount(tree.child(edge)) < FIRST_SCREEN) {
                unfolded.add(paths.along(top, edge));
            }
        }
    }

    void setOpen(int path, boolean open) {
        if (open) {
            unfolded.add(path);
        } else {
            unfolded.remove(path);
        }
    }

    /** Unfolds the shortest way to the node, so that it has a line. */
    void reveal(int node) {
        IntStream.range(0, paths.count())
                .filter(path -> paths.start(path) == tree.root() && paths.end(path) == node)
                .findFirst()
                .ifPresent(path -> IntStream.range(1, paths.length(path))
                        .forEach(steps -> unfolded.add(paths.prefix(path, steps))));
    }

    void search(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        searching = !wanted.isEmpty();
        for (int node : tree.bottomUp()) {
            leadsToMatch.set(node, tree.name(node).toLowerCase(Locale.ROOT).contains(wanted) || hasMatchBelow(node));
        }
    }

    private boolean hasMatchBelow(int node) {
        return tree.edges(node).map(tree::child).anyMatch(leadsToMatch::get);
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        addChildren(paths.bare(tree.root()), 0, lines);
        return lines;
    }

    private void addChildren(int path, int depth, List<Line> lines) {
        int node = paths.end(path);
        boolean filtered = searching && (depth == 0 || hasMatchBelow(node));
        int[] edges = tree.edges(node)
                .filter(edge -> !filtered || leadsToMatch.get(tree.child(edge)))
                .toArray();
        int shown = 0;
        for (; shown < Math.min(edges.length, MOST_CHILDREN) && !(searching && lines.size() > MOST_MATCHES); shown++) {
            int longer = paths.along(path, edges[shown]);
            int child = paths.end(longer);
            boolean open = (searching && hasMatchBelow(child)) || unfolded.contains(longer);
            lines.add(new NodeLine(longer, depth, !tree.isTerminal(child), open));
            if (open) {
                addChildren(longer, depth + 1, lines);
            }
        }
        if (shown < edges.length) {
            lines.add(new MoreLine(edges.length - shown, depth));
        }
        if (!searching && !tree.isGroup(node) && edges.length > 1) {
            lines.add(new PatchLine(node, depth));
        }
    }
}
