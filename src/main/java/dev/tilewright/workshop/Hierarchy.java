package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A design's tree as the designer sees it. A meta-tile's children are the stated ones, then those that appear in its
 * examples. Whatever has no parent lies under the root at weight 1.
 */
public final class Hierarchy {
    private final Map<String, Map<String, Double>> weights = new LinkedHashMap<>();
    private final Map<String, Integer> tileIndices = new HashMap<>();
    private final Map<String, BitSet> tilesUnder = new HashMap<>();
    private final boolean hasOrphans;

    Hierarchy(Design design) {
        design.tiles().forEach(tile -> tileIndices.put(tile.name(), tileIndices.size()));
        design.metaTiles().forEach(meta -> weights.put(meta.name(), weigh(meta, design.layers(meta.name()))));
        Set<String> orphans = new LinkedHashSet<>(weights.keySet());
        design.tiles().forEach(tile -> orphans.add(tile.name()));
        weights.values().forEach(children -> children.keySet().forEach(orphans::remove));
        orphans.remove(MetaTree.ROOT);
        hasOrphans = !orphans.isEmpty();
        orphans.forEach(orphan -> weightsUnder(MetaTree.ROOT).put(orphan, 1.0));
        weights.keySet().forEach(name -> gather(name, new ArrayList<>()));
    }

    private static Map<String, Double> weigh(MetaTile meta, List<ExampleLayer> layers) {
        Map<String, Double> counts = new LinkedHashMap<>();
        layers.stream()
                .flatMap(layer -> layer.marks().values().stream())
                .filter(mark -> !mark.isTransient())
                .forEach(mark -> counts.merge(mark.name(), 1.0, Double::sum));
        Map<String, Double> all = new LinkedHashMap<>();
        for (MetaTile.Child child : meta.children()) {
            all.put(
                    child.name(),
                    child.weight() == Design.COUNTED ? counts.getOrDefault(child.name(), 1.0) : child.weight());
        }
        counts.forEach(all::putIfAbsent);
        return all;
    }

    private BitSet gather(String name, List<String> descent) {
        if (tilesUnder.containsKey(name) || !weights.containsKey(name)) {
            return tiles(name);
        }
        if (descent.contains(name)) {
            String cycle = String.join(" > ", descent.subList(descent.indexOf(name), descent.size()));
            throw new BadInputException("the meta-tree would have a cycle: " + cycle + " > " + name + ".");
        }
        if (descent.size() == Limits.TREE_DEPTH) {
            throw new BadInputException("the meta-tree is past the limit of " + Limits.TREE_DEPTH + " levels.");
        }
        descent.add(name);
        BitSet found = new BitSet();
        weightsUnder(name).keySet().forEach(child -> found.or(gather(child, descent)));
        descent.remove(descent.size() - 1);
        tilesUnder.put(name, found);
        return found;
    }

    private Map<String, Double> weightsUnder(String name) {
        return weights.getOrDefault(name, Map.of());
    }

    /** With the weights that take effect; none for a tile. */
    public List<MetaTile.Child> children(String name) {
        return weightsUnder(name).entrySet().stream()
                .map(child -> new MetaTile.Child(child.getKey(), child.getValue()))
                .toList();
    }

    /** Whether anything lies under the root only for want of a parent. */
    public boolean hasOrphans() {
        return hasOrphans;
    }

    public List<String> parents(String name) {
        return weights.keySet().stream()
                .filter(parent -> weightsUnder(parent).containsKey(name))
                .toList();
    }

    /** The tiles under a name, as indices into {@link Design#tiles}. A tile lies under itself. */
    public BitSet tiles(String name) {
        return tiles(List.of(name));
    }

    /** Whether any tile lies under the name. A meta-tile in the making has none. */
    public boolean isFilled(String name) {
        return tileIndices.containsKey(name) || !tiles(name).isEmpty();
    }

    BitSet tiles(List<String> names) {
        BitSet found = new BitSet();
        for (String name : names) {
            Integer tile = tileIndices.get(name);
            if (tile != null) {
                found.set(tile);
            } else if (tilesUnder.containsKey(name)) {
                found.or(tilesUnder.get(name));
            }
        }
        return found;
    }
}
