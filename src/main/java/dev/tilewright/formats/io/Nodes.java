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

    public int node(String name) {
        return names.require(name);
    }

    public int metaTile(String name) {
        int node = node(name);
        if (tree.isTerminal(node)) {
            throw new BadInputException(Names.quote(name) + " is a tile, so it has no children.");
        }
        return node;
    }

    public int edge(String parent, String child) {
        int from = metaTile(parent);
        int edge = tree.edge(from, node(child));
        if (edge == MetaTree.NONE) {
            List<String> children =
                    tree.edges(from).map(tree::child).mapToObj(tree::name).toList();
            throw new BadInputException(Names.quote(child) + " is no child of " + Names.quote(parent)
                    + ", whose children are " + Names.list(children) + ".");
        }
        return edge;
    }
}
