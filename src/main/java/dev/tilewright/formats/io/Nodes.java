package dev.tilewright.formats.io;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTree;
import java.util.List;

/** A meta-tree's nodes and edges by the names that people type. */
public final class Nodes {
    private final MetaTree tree;
    private final Names names;

    public Nodes(MetaTree tree) {
        this.tree = tree;
        this.names = Names.of(tree);
    }

    public boolean has(String name) {
        return names.find(name) != Names.NONE;
    }

    /** Never a clone. */
    public int node(String name) {
        return tree.find(names.spelling(name));
    }

    /** The node that a saved file means by its {@link MetaTree#key}. */
    public int keyed(String key) {
        return tree.find(key) == MetaTree.NONE ? node(key) : tree.find(key);
    }

    public int metaTile(String name) {
        int node = node(name);
        if (tree.isTerminal(someClone(node))) {
            throw new BadInputException(Names.quote(name) + " is a tile, so it has no children.");
        }
        return node;
    }

    public int edge(String parent, String child) {
        int from = metaTile(parent);
        return found(tree.link(from, node(child)), from, child);
    }

    /** The edge to the child of this {@link MetaTree#key}. */
    public int keyedEdge(int parent, String key) {
        return found(tree.edge(parent, keyed(key)), parent, key);
    }

    private int found(int edge, int parent, String child) {
        if (edge == MetaTree.NONE) {
            List<String> children = tree.edges(someClone(parent))
                    .map(tree::child)
                    .mapToObj(tree::name)
                    .toList();
            throw new BadInputException(Names.quote(child) + " is no child of " + Names.quote(tree.name(parent))
                    + (children.isEmpty()
                            ? ", which is a tile."
                            : ", whose children are " + Names.list(children) + "."));
        }
        return edge;
    }

    private int someClone(int node) {
        return tree.clones().isCloned(node) ? tree.child(tree.firstEdge(node)) : node;
    }
}
