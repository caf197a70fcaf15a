package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Blueprint;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries paths and weights from one tileset to another by their names, dropping what the other does not have. A rename
 * that either tileset remembers is followed.
 */
public final class Translation {
    private static final int NONE = MetaTree.NONE;

    private final Tileset from;
    private final Tileset to;
    /** By node, the one that has its name in the other tileset; never a clone. */
    private final int[] namesakes;
    /** By node, its counterpart: for a clone, the one that the same way down from the root leads to. */
    private final int[] nodes;

    private final int[] paths;

    public Translation(Tileset from, Tileset to) {
        this.from = from;
        this.to = to;
        this.namesakes =
                IntStream.range(0, from.tree().nodeCount()).map(this::namesake).toArray();
        this.nodes = namesakes.clone();
        this.paths = new int[from.paths().count()];
        BitSet whole = carryPaths();
        for (int path = paths.length - 1; path >= 0; path--) {
            if (whole.get(path)
                    && from.paths().start(path) == from.tree().root()
                    && from.tree().clones().isClone(from.paths().end(path))) {
                nodes[from.paths().end(path)] = to.paths().end(paths[path]);
            }
        }
        if (!Arrays.equals(nodes, namesakes)) {
            carryPaths();
        }
    }

    private int namesake(int node) {
        String name = from.tree().name(node);
        int found = to.tree().find(formerNames(to).getOrDefault(name, name));
        if (found == NONE) {
            // The other tileset may be the older one, as after an undo.
            found = formerNames(from).entrySet().stream()
                    .filter(rename -> rename.getValue().equals(name))
                    .mapToInt(rename -> to.tree().find(rename.getKey()))
                    .max()
                    .orElse(NONE);
        }
        return found == NONE ? NONE : to.tree().clones().original(found);
    }

    private static Map<String, String> formerNames(Tileset tileset) {
        return tileset.blueprint().map(Blueprint::renames).orElse(Map.of());
    }

    /** Returns the paths that lost no step. */
    private BitSet carryPaths() {
        BitSet whole = new BitSet();
        for (int path = 0; path < paths.length; path++) {
            int shorter = from.paths().shorter(path);
            int end = from.paths().end(path);
            if (shorter == path) {
                whole.set(path, nodes[end] != NONE);
                paths[path] =
                        to.paths().bare(whole.get(path) ? nodes[end] : to.tree().root());
            } else {
                int longer = whole.get(shorter) ? step(paths[shorter], end) : NONE;
                whole.set(path, longer != NONE);
                paths[path] = whole.get(path) ? longer : paths[shorter];
            }
        }
        return whole;
    }

    /** Takes a path of the other tileset on to a node of this one. Only one of the two may have a step to a clone. */
    private int step(int path, int node) {
        MetaTree tree = to.tree();
        int end = to.paths().end(path);
        if (tree.clones().original(end) == namesakes[node]) {
            int edge = tree.edge(end, nodes[node]);
            return edge == NONE ? path : to.paths().along(path, edge);
        }
        if (tree.clones().isCloned(end)) {
            return step(to.paths().along(path, tree.firstEdge(end)), node);
        }
        int edge = tree.edgeToNamesake(end, namesakes[node]);
        return edge == NONE ? NONE : to.paths().along(path, edge);
    }

    /** The node in the other tileset, or {@link MetaTree#NONE}. */
    public int node(int node) {
        return nodes[node];
    }

    /** As much of the path as the other tileset has; the bare root if it lacks even the start. */
    public int path(int path) {
        return paths[path];
    }

    /** The map on the other tileset. Its cells may no longer fit together; see {@link Refit}. */
    public TileMap map(TileMap map) {
        return TileMap.of(
                to,
                map.topology(),
                settings(map.settings()),
                cell -> Cell.withPath(map.state(cell), path(Cell.path(map.state(cell)))));
    }

    /** The settings with the other tileset's weights, but for those that the designer changed. Mixes keep their numbers. */
    public Settings settings(Settings settings) {
        Map<Integer, WeightMap> weightMaps = new HashMap<>();
        settings.weightMaps()
                .forEach((node, map) ->
                        weightMaps.put(from.tree().clones().isClone(node) ? NONE : namesakes[node], map));
        weightMaps.remove(NONE);
        return new Settings(
                settings.seed(),
                settings.rolls(),
                weights(settings.weights()),
                settings.mixes().stream().map(this::byOtherEdges).toList(),
                weightMaps,
                rules(settings.rules()),
                settings.overlay().following(name -> newName(name).orElse(name)),
                settings.layering());
    }

    private Weights weights(Weights tuned) {
        Weights declared = from.tree().weights();
        Map<Integer, Double> changed = IntStream.range(0, from.tree().edgeCount())
                .filter(edge -> tuned.edge(edge) != declared.edge(edge))
                .boxed()
                .collect(Collectors.toMap(edge -> edge, tuned::edge));
        Weights carried = to.tree().weights().with(byOtherEdges(changed));
        for (int node = 0; node < nodes.length; node++) {
            if (tuned.patch(node) != declared.patch(node)
                    && nodes[node] != NONE
                    && !to.tree().isTerminal(nodes[node])) {
                carried = carried.withPatch(nodes[node], tuned.patch(node));
            }
        }
        return carried;
    }

    private Map<Integer, Double> byOtherEdges(Map<Integer, Double> weights) {
        Map<Integer, Double> carried = new HashMap<>();
        weights.forEach((edge, weight) -> {
            int parent = namesakes[from.tree().parent(edge)];
            carried.put(
                    parent == NONE
                            ? NONE
                            : to.tree().link(parent, namesakes[from.tree().child(edge)]),
                    weight);
        });
        carried.remove(NONE);
        return carried;
    }

    /** The other tileset's rules but for those that the designer removed, and the designer's own where their tiles remain. */
    private List<MapRule> rules(List<MapRule> onMap) {
        // A lesson holds no map-wide rules, so when it is learned again they stay on as the map's own.
        boolean relearned = from.teacher().isPresent()
                && to.teacher().isPresent()
                && to.blueprint().isEmpty();
        List<MapRule> declared = relearned ? List.of() : Settings.rulesOf(from);
        List<MapRule> removed = carried(declared.stream().filter(rule -> !onMap.contains(rule)));
        return Stream.concat(
                        Settings.rulesOf(to).stream().filter(rule -> !removed.contains(rule)),
                        carried(onMap.stream().filter(rule -> !declared.contains(rule))).stream())
                .distinct()
                .toList();
    }

    private List<MapRule> carried(Stream<MapRule> rules) {
        return rules.flatMap(rule -> rule.following(this::newName).stream()).toList();
    }

    private Optional<String> newName(String name) {
        int old = from.tree().find(name);
        int node = old == NONE ? NONE : namesakes[old];
        return node == NONE ? Optional.empty() : Optional.of(to.tree().name(node));
    }
}
