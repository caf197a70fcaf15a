package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The DAG of meta-tiles, with one root and the terminals as leaves. Nodes and edges are ints: the terminals come first,
 * and the edges of one parent are consecutive.
 */
public final class MetaTree {
    public static final String ROOT = "root";
    public static final int NONE = -1;

    private final int terminalCount;
    private final List<String> names;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final boolean[] groups;
    private final BitSet hems = new BitSet();
    private final int[] firstEdges;
    private final int[] children;
    private final int[] parents;
    private final Clones clones;
    private final Weights weights;
    private final int root;
    private final int[] bottomUp;
    private final BitSet[] terminals;
    private final BitSet[] usualTerminals;

    MetaTree(List<String> terminalNames, List<MetaTile> metaTiles, Map<String, String> originalNames) {
        terminalCount = terminalNames.size();
        names = Stream.concat(terminalNames.stream(), metaTiles.stream().map(MetaTile::name))
                .toList();
        names.forEach(this::register);
        root = find(ROOT);
        groups = new boolean[names.size()];
        firstEdges = new int[names.size() + 1];
        children = new int[metaTiles.stream().mapToInt(m -> m.children().size()).sum()];
        parents = new int[children.length];
        for (int i = 0; i < metaTiles.size(); i++) {
            link(terminalCount + i, metaTiles.get(i));
        }
        clones = new Clones(this, originalNames);
        weights = Weights.declaredIn(terminalCount, metaTiles, clones);
        bottomUp = TreeOrder.bottomUp(this);
        terminals = gatherTerminals(edge -> true);
        usualTerminals = gatherTerminals(edge -> weights.edge(edge) > 0);
    }

    private void register(String name) {
        if (name.isBlank()) {
            throw new BadInputException("a tile has an empty name.");
        }
        if (nodes.putIfAbsent(name, nodes.size()) != null) {
            throw new BadInputException("two tiles or meta-tiles are named \"" + name + "\". Rename one.");
        }
    }

    private void link(int node, MetaTile metaTile) {
        String place = "meta-tile \"" + metaTile.name() + "\"";
        groups[node] = metaTile.group();
        hems.set(node, metaTile.hem());
        int edge = firstEdges[node];
        Set<String> seen = new HashSet<>();
        for (MetaTile.Child child : metaTile.children()) {
            if (!seen.add(child.name())) {
                throw new BadInputException(place + " lists \"" + child.name() + "\" twice.");
            }
            parents[edge] = node;
            children[edge++] = require(child.name(), place);
        }
        firstEdges[node + 1] = edge;
    }

    /** Per meta-tile, the terminals reached over the preferred edges, or over all where a node has none of them. */
    private BitSet[] gatherTerminals(IntPredicate preferred) {
        BitSet[] below = new BitSet[nodeCount()];
        for (int node : bottomUp) {
            if (!isTerminal(node)) {
                BitSet found = new BitSet();
                IntStream followed =
                        edges(node).anyMatch(preferred) ? edges(node).filter(preferred) : edges(node);
                followed.map(this::child).forEach(child -> found.or(isTerminal(child) ? only(child) : below[child]));
                below[node] = found;
            }
        }
        return below;
    }

    private static BitSet only(int terminal) {
        BitSet one = new BitSet();
        one.set(terminal);
        return one;
    }

    public int root() {
        return root;
    }

    public int nodeCount() {
        return names.size();
    }

    public int terminalCount() {
        return terminalCount;
    }

    public int edgeCount() {
        return children.length;
    }

    /** What the designer calls the node. A clone goes by its original's name. */
    public String name(int node) {
        return names.get(clones.original(node));
    }

    /** The node's name, or for a clone a word that tells it from its namesakes. For files, never for people. */
    public String key(int node) {
        return names.get(node);
    }

    /** The nodes that are meta-tiles to the designer: no clone, and no tile that has clones. */
    public IntStream namedMetaTiles() {
        return IntStream.range(terminalCount, nodeCount())
                .filter(node ->
                        !clones.isClone(node) && !(clones.isCloned(node) && isTerminal(child(firstEdge(node)))));
    }

    public Clones clones() {
        return clones;
    }

    /** The node of exactly this {@link #key}, or {@link #NONE}. */
    public int find(String name) {
        return nodes.getOrDefault(name, NONE);
    }

    /** The node of this name; if there is none, the complaint starts with {@code place}. */
    public int require(String name, String place) {
        int node = find(name);
        if (node == NONE) {
            throw new BadInputException(place + " names \"" + name + "\", which is no tile or meta-tile.");
        }
        return node;
    }

    /** The name that a map-wide rule mentions, if there is such a node. */
    public String known(String name) {
        return name(require(name, "a map-wide rule"));
    }

    public boolean isTerminal(int node) {
        return node < terminalCount;
    }

    /** Whether the node is a mere bundle; see {@link MetaTile#group}. */
    public boolean isGroup(int node) {
        return groups[node];
    }

    /** Whether the node lies along the sibling before it; see {@link MetaTile#hem}. */
    public boolean isHem(int node) {
        return hems.get(node);
    }

    public int firstEdge(int node) {
        return firstEdges[node];
    }

    public int childCount(int node) {
        return firstEdges[node + 1] - firstEdges[node];
    }

    /** The edges from the node to its children. */
    public IntStream edges(int node) {
        return IntStream.range(firstEdges[node], firstEdges[node + 1]);
    }

    /** The edge between the two, or {@link #NONE}. */
    public int edge(int parent, int child) {
        return edges(parent).filter(edge -> children[edge] == child).findFirst().orElse(NONE);
    }

    /** The edge from the parent to a node or a clone of it, or {@link #NONE}. */
    public int edgeToNamesake(int parent, int original) {
        return edges(parent)
                .filter(edge -> clones.original(children[edge]) == original)
                .findFirst()
                .orElse(NONE);
    }

    /** The edge that stands for the designer's link between two nodes that are no clones, or {@link #NONE}. */
    public int link(int parent, int child) {
        int edge = edgeToNamesake(clones.isCloned(parent) ? children[firstEdges[parent]] : parent, child);
        return edge == NONE ? NONE : clones.firstTwin(edge);
    }

    public int child(int edge) {
        return children[edge];
    }

    public int parent(int edge) {
        return parents[edge];
    }

    /** The weights and patch sizes that the tileset declares. */
    public Weights weights() {
        return weights;
    }

    /** Every node, children before their parents. */
    public int[] bottomUp() {
        return bottomUp.clone();
    }

    /** The terminals that lie under the node; a terminal lies under itself. */
    public BitSet terminals(int node) {
        return isTerminal(node) ? only(node) : (BitSet) terminals[node].clone();
    }

    /** The terminals that lie under any of the names; for an unknown one, the complaint starts with {@code place}. */
    public BitSet terminals(List<String> someNames, String place) {
        BitSet found = new BitSet();
        for (String name : someNames) {
            int node = require(name, place);
            if (isTerminal(node)) {
                found.set(node);
            } else {
                found.or(terminals[node]);
            }
        }
        return found;
    }

    /** The terminals that the node gives of its own accord, leaving out those behind an edge of weight 0. */
    public BitSet usualTerminals(int node) {
        return isTerminal(node) ? only(node) : (BitSet) usualTerminals[node].clone();
    }

    public boolean liesUnder(int terminal, int node) {
        return isTerminal(node) ? terminal == node : terminals[node].get(terminal);
    }

    /**
     * The node, then its ancestors from the nearest on, and the root last. A parent that holds a node only at weight 0 is
     * passed over if there is another, since it is a category rather than a looser way to say the same.
     */
    public int[] ancestry(int node) {
        List<Integer> line = new ArrayList<>(List.of(node));
        for (int i = 0; i < line.size(); i++) {
            int member = clones.isCloned(line.get(i)) ? children[firstEdges[line.get(i)]] : line.get(i);
            int[] upward = IntStream.range(0, edgeCount())
                    .filter(edge -> children[edge] == member && !clones.isCloned(parents[edge]))
                    .toArray();
            boolean weighted = Arrays.stream(upward).anyMatch(edge -> weights.edge(edge) > 0);
            for (int edge : upward) {
                if ((weights.edge(edge) > 0 || !weighted) && !line.contains(parents[edge])) {
                    line.add(parents[edge]);
                }
            }
        }
        return IntStream.concat(line.stream().mapToInt(n -> n).filter(n -> n != root), IntStream.of(root))
                .toArray();
    }
}
