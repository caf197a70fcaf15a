package dev.tilewright.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How a stage fills one region, in the order in which things happen.
 *
 * @param neutral what the cells around the region count as
 * @param weights by parent and child, those that differ from the tileset's
 * @param patches likewise, by meta-tile
 * @param steps what is done to the region once it is filled
 */
public record Filling(
        Tileset tileset,
        Optional<String> neutral,
        Map<String, Map<String, Double>> weights,
        Map<String, Integer> patches,
        Optional<Fringe> border,
        List<Planting> plantings,
        List<MapRule> rules,
        List<Step> steps,
        Fallback fallback) {

    /** The region's outermost cells lie under the tile, and it grows likelier over the last {@code fade} cells. */
    public record Fringe(String tile, int fade) {}

    /** What fills a region that has no map, or fewer than {@code minimum} cells. Failing that, the neutral tile does. */
    public record Fallback(Optional<String> tile, int minimum) {
        public static final Fallback NEUTRAL = new Fallback(Optional.empty(), 1);
    }

    public Filling {
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        patches = Collections.unmodifiableMap(new TreeMap<>(patches));
        plantings = List.copyOf(plantings);
        rules = List.copyOf(rules);
        steps = List.copyOf(steps);
        MetaTree tree = tileset.tree();
        Stream.of(neutral, border.map(Fringe::tile), fallback.tile())
                .flatMap(Optional::stream)
                .forEach(tree::known);
        plantings.forEach(planting -> tree.known(planting.tile()));
        rules.forEach(rule -> rule.withNames(tree::known));
        steps.forEach(step -> step.withNames(tree::known));
        patches.keySet().forEach(tree::known);
        byEdge(weights, tree);
        neutral.ifPresent(tile -> requireSpreading(tileset, tile));
    }

    /** The tileset as it is, with nothing added. */
    public Filling(Tileset tileset, Optional<String> neutral) {
        this(tileset, neutral, Map.of(), Map.of(), Optional.empty(), List.of(), List.of(), List.of(), Fallback.NEUTRAL);
    }

    private static void requireSpreading(Tileset tileset, String tile) {
        BitSet terminals = tileset.tree().terminals(tileset.tree().find(tile));
        for (int side = 0; side < Side.FLAT; side++) {
            if (!tileset.adjacency().neighbours(terminals, side).intersects(terminals)) {
                throw new BadInputException("\"" + tile + "\" cannot be the neutral tile, since it may not stand "
                        + Side.phrase(side) + " itself.");
            }
        }
    }

    int node(String name) {
        return tileset.tree().find(name);
    }

    int neutralNode() {
        return node(neutral.orElse(MetaTree.ROOT));
    }

    Map<Integer, Double> weightsByEdge() {
        return byEdge(weights, tileset.tree());
    }

    private static Map<Integer, Double> byEdge(Map<String, Map<String, Double>> weights, MetaTree tree) {
        Map<Integer, Double> edges = new HashMap<>();
        weights.forEach((parent, children) -> children.forEach((child, weight) -> {
            int edge = tree.link(tree.find(tree.known(parent)), tree.find(tree.known(child)));
            if (edge == MetaTree.NONE) {
                throw new BadInputException("\"" + child + "\" is no child of \"" + parent + "\".");
            }
            edges.put(edge, Weights.check(weight, parent + "/" + child));
        }));
        return edges;
    }

    /** These weights with its own laid over them. */
    Weights tuning(Weights base) {
        Weights tuned = base.with(weightsByEdge());
        for (Map.Entry<String, Integer> patch : patches.entrySet()) {
            tuned = tuned.withPatch(node(patch.getKey()), patch.getValue());
        }
        return tuned;
    }

    Filling movedTo(Tileset other, UnaryOperator<String> newName) {
        Map<String, Map<String, Double>> moved = withKeys(weights, newName);
        moved.replaceAll((parent, children) -> withKeys(children, newName));
        return new Filling(
                other,
                neutral.map(newName),
                moved,
                withKeys(patches, newName),
                border.map(rim -> new Fringe(newName.apply(rim.tile()), rim.fade())),
                plantings.stream()
                        .map(each -> each.of(newName.apply(each.tile())))
                        .toList(),
                rules.stream().map(rule -> rule.withNames(newName)).toList(),
                steps.stream().map(step -> step.withNames(newName)).toList(),
                new Fallback(fallback.tile().map(newName), fallback.minimum()));
    }

    static <V> Map<String, V> withKeys(Map<String, V> byName, UnaryOperator<String> newName) {
        Map<String, V> renamed = new LinkedHashMap<>();
        byName.forEach((name, value) -> renamed.put(newName.apply(name), value));
        return renamed;
    }
}
