package dev.tilewright.formats.map;

import dev.tilewright.core.Limits;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.rules.MapRuleSyntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A map's {@link Settings} by name. Only the weights and patch sizes that differ from the tileset's are written. */
final class SettingsJson {
    private final Tileset tileset;
    private final MetaTree tree;
    private final Nodes nodes;

    SettingsJson(Tileset tileset) {
        this.tileset = tileset;
        this.tree = tileset.tree();
        this.nodes = new Nodes(tree);
    }

    Map<String, Object> write(Settings settings) {
        Weights weights = settings.weights();
        Map<String, Object> patches = new LinkedHashMap<>();
        IntStream.range(0, tree.nodeCount())
                .filter(node -> weights.patch(node) != tree.weights().patch(node))
                .forEach(node -> patches.put(tree.name(node), weights.patch(node)));
        Map<Integer, Double> changed = IntStream.range(0, tree.edgeCount())
                .filter(edge -> weights.edge(edge) != tree.weights().edge(edge))
                .boxed()
                .collect(Collectors.toMap(edge -> edge, weights::edge));

        Map<String, Object> object = JsonText.object("seed", settings.seed());
        object.put("rolls", settings.rolls());
        object.put("weights", byName(changed));
        object.put("patches", patches);
        object.put("mixes", settings.mixes().stream().map(this::byName).toList());
        object.put(MapRuleSyntax.KEY, MapRuleSyntax.write(settings.rules()));
        return object;
    }

    private Map<String, Map<String, Double>> byName(Map<Integer, Double> byEdge) {
        Map<String, Map<String, Double>> parents = new LinkedHashMap<>();
        new TreeMap<>(byEdge)
                .forEach((edge, weight) -> parents.computeIfAbsent(
                                tree.name(tree.parent(edge)), unused -> new LinkedHashMap<>())
                        .put(tree.name(tree.child(edge)), weight));
        return parents;
    }

    Settings read(Json object) {
        Weights weights = tree.weights().with(byEdge(object.get("weights")));
        for (Map.Entry<String, Json> patch : object.get("patches").members().entrySet()) {
            int node = patch.getValue().blaming(() -> nodes.metaTile(patch.getKey()));
            weights = weights.withPatch(node, patch.getValue().whole(0, Limits.PATCH_SIZE));
        }
        List<Json> mixes = object.get("mixes").items();
        if (mixes.size() >= Cell.MIXES) {
            throw object.get("mixes").error("a map holds at most " + (Cell.MIXES - 1) + " mixes.");
        }
        return new Settings(
                        object.get("seed").whole(),
                        object.get("rolls").whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
                        weights,
                        mixes.stream().map(this::byEdge).toList())
                .withRules(object.find(MapRuleSyntax.KEY)
                        .map(rules -> MapRuleSyntax.read(rules, Names.of(tree)))
                        .orElseGet(() -> Settings.rulesOf(tileset)));
    }

    private Map<Integer, Double> byEdge(Json byName) {
        Map<Integer, Double> edges = new HashMap<>();
        byName.members()
                .forEach((parent, children) -> children.members().forEach((child, written) -> {
                    double weight = written.number();
                    edges.put(
                            written.blaming(() -> nodes.edge(parent, child)),
                            written.blaming(() -> Weights.check(weight, parent + "/" + child)));
                }));
        return edges;
    }
}
