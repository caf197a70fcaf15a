package dev.tilewright.formats.tileset;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The links from parents to children as a file declares them, kept so that a fault in the tree can be shown in place. */
final class Links {
    private final Map<String, Map<String, Json>> byParent = new LinkedHashMap<>();
    private final Set<String> children = new HashSet<>();
    private final Set<String> visited = new HashSet<>();

    void add(String parent, String child, Json place) {
        if (byParent.computeIfAbsent(parent, unused -> new LinkedHashMap<>()).put(child, place) != null) {
            throw place.error(Names.quote(parent) + " lists " + Names.quote(child) + " twice.");
        }
        children.add(child);
    }

    /** A link that an example implies, and that may also be stated. */
    void imply(String parent, String child, Json place) {
        byParent.computeIfAbsent(parent, unused -> new LinkedHashMap<>()).putIfAbsent(child, place);
        children.add(child);
    }

    /** Complains at the link that closes a cycle. */
    void refuseCycles() {
        byParent.keySet().forEach(parent -> descend(parent, new ArrayList<>()));
    }

    /** Complains at a declaration that the root cannot reach. */
    void refuseOrphans(Map<String, Json> declarations) {
        if (declarations.containsKey(MetaTree.ROOT)) {
            declarations.forEach((name, place) -> {
                if (!name.equals(MetaTree.ROOT) && !children.contains(name)) {
                    throw place.error(
                            Names.quote(name)
                                    + " does not lie under root. Make it a child of a meta-tile, at weight 0 if it is only a category.");
                }
            });
        }
    }

    private void descend(String node, List<String> descent) {
        // The builder refuses a deeper tree, and the stack must last until it does.
        if (descent.size() > Limits.TREE_DEPTH || !visited.add(node)) {
            return;
        }
        descent.add(node);
        byParent.getOrDefault(node, Map.of()).forEach((child, place) -> {
            if (descent.contains(child)) {
                String cycle = String.join(" > ", descent.subList(descent.indexOf(child), descent.size()));
                throw place.error(
                        "the meta-tree has a cycle: " + cycle + " > " + child + ". Remove one of these links.");
            }
            descend(child, descent);
        });
        descent.remove(descent.size() - 1);
    }
}
