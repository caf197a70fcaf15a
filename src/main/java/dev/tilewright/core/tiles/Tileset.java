package dev.tilewright.core.tiles;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Terminals, the meta-tree over them and their rules, both as declared and compiled for the solver. Immutable. */
public final class Tileset {
    private final String name;
    private final List<Terminal> terminals;
    private final List<MetaTile> metaTiles;
    private final List<Rule> rules;
    private final List<Border> borders;
    private final List<Stipulation> stipulations;
    private final Optional<Teacher> teacher;
    private final Optional<Blueprint> blueprint;
    private final MetaTree tree;
    private final Paths paths;
    private final Adjacency adjacency;
    private final int[] colors;

    Tileset(
            String name,
            List<Terminal> terminals,
            List<MetaTile> metaTiles,
            List<Rule> rules,
            List<Border> borders,
            List<Stipulation> stipulations,
            Map<String, String> originalNames,
            Optional<Teacher> teacher,
            Optional<Blueprint> blueprint) {
        this.name = name;
        this.terminals = List.copyOf(terminals);
        this.metaTiles = List.copyOf(metaTiles);
        this.rules = List.copyOf(rules);
        this.borders = List.copyOf(borders);
        this.stipulations = List.copyOf(stipulations);
        this.teacher = teacher;
        this.blueprint = blueprint;
        this.tree = new MetaTree(terminals.stream().map(Terminal::name).toList(), metaTiles, originalNames);
        this.paths = new Paths(tree);
        this.adjacency = new Adjacency(tree, rules);
        for (Border border : borders) {
            Stream.concat(border.tiles().stream(), border.confined().stream())
                    .forEach(tile -> tree.require(tile, "a border"));
        }
        stipulations.forEach(rule -> rule.withNames(tree::known));
        this.colors = new int[tree.nodeCount()];
        for (int node : tree.bottomUp()) {
            colors[node] = findColor(node);
        }
    }

    private int findColor(int node) {
        if (tree.isTerminal(node)) {
            return terminals.get(node).looks().get(0).picture().meanColor();
        }
        int declared = metaTiles.get(node - terminals.size()).color();
        if (declared != MetaTile.NO_COLOR) {
            return 0xFF000000 | declared;
        }
        int[] children = tree.edges(node).map(edge -> colors[tree.child(edge)]).toArray();
        return 0xFF000000 | new Picture(children.length, 1, children).meanColor();
    }

    public String name() {
        return name;
    }

    /** A terminal's index here is its node in the tree. Here and in the rules, a clone goes by its {@link MetaTree#key}. */
    public List<Terminal> terminals() {
        return terminals;
    }

    /** In the order of their nodes, which follow the terminals'. */
    public List<MetaTile> metaTiles() {
        return metaTiles;
    }

    public List<Rule> rules() {
        return rules;
    }

    public List<Border> borders() {
        return borders;
    }

    /** The map-wide rules that a new map starts with. */
    public List<Stipulation> stipulations() {
        return stipulations;
    }

    /** What the tileset was learned from, if it was. */
    public Optional<Teacher> teacher() {
        return teacher;
    }

    /** What the tileset was compiled from, if it was. */
    public Optional<Blueprint> blueprint() {
        return blueprint;
    }

    /** The side of the overlapping patterns that the terminals stand for; 1 for plain tiles. */
    public int patternSize() {
        return teacher.map(Teacher::patternSize).orElse(1);
    }

    public MetaTree tree() {
        return tree;
    }

    public Paths paths() {
        return paths;
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    /** How many ordered pairs of the designer's tiles may stand so, in some scope or other. */
    public long pairs(int side) {
        Map<Integer, BitSet> byTile = new HashMap<>();
        for (int terminal = 0; terminal < terminals.size(); terminal++) {
            byTile.computeIfAbsent(tree.clones().original(terminal), tile -> new BitSet())
                    .or(adjacency.neighbours(terminal, side));
        }
        return byTile.values().stream().mapToLong(tree.clones()::count).sum();
    }

    /** The node as one ARGB colour: a meta-tile's own, or the mean of a terminal's picture. */
    public int color(int node) {
        return colors[node];
    }

    /** Whether the tiles are voxel models. All are or none is, and all have one size. */
    public boolean hasVoxels() {
        return terminals.get(0).looks().get(0).picture().model().isPresent();
    }

    /** Whether any tile may stand on another. */
    public boolean hasFloors() {
        return rules.stream().anyMatch(rule -> rule.axis() == Axis.Z);
    }

    /** The grid of a map for which no size is asked. */
    public Topology usualGrid() {
        return hasFloors() ? Topology.solid(24, 24, 8) : Topology.flat(64, 48);
    }

    public int tileWidth() {
        return terminals.get(0).looks().get(0).picture().width();
    }

    public int tileHeight() {
        return terminals.get(0).looks().get(0).picture().height();
    }

    /**
     * By path, the node that says what kind of area a cell lies in: what was painted, or else the first node on the way
     * down that asks for less than half of the map. That is "forest" rather than "land" or "oak".
     */
    public int[] areas(Weights weights) {
        double[] totals = new double[tree.nodeCount()];
        IntStream.range(0, tree.edgeCount()).forEach(edge -> totals[tree.parent(edge)] += weights.edge(edge));
        int[] areas = new int[paths.count()];
        double[] shares = new double[paths.count()];
        for (int path = 0; path < areas.length; path++) {
            int shorter = paths.shorter(path);
            boolean named = shorter != path && (paths.start(path) != tree.root() || shares[shorter] < 0.5);
            areas[path] = named ? areas[shorter] : paths.end(path);
            shares[path] = shorter == path
                    ? 1
                    : shares[shorter]
                            * weights.edge(paths.lastEdge(path))
                            / Math.max(Double.MIN_NORMAL, totals[paths.end(shorter)]);
        }
        return areas;
    }
}
