package dev.tilewright.learn;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Piece;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A hidden layer, such as one for collisions, says what cells mean rather than how they look. So each becomes a
 * meta-tile over the symbols that it marks, and one more holds the rest.
 */
final class Marks {
    private Marks() {}

    /**
     * None if no layer is hidden.
     *
     * @param weights the symbols that the tileset holds, by name
     */
    static List<MetaTile> metaTiles(List<Symbol> symbols, List<MetaTile.Child> weights) {
        Map<String, Symbol> byName = new LinkedHashMap<>();
        symbols.forEach(symbol -> byName.put(symbol.name(), symbol));
        Map<String, Set<MetaTile.Child>> marked = new LinkedHashMap<>();
        Map<String, Integer> colors = new LinkedHashMap<>();
        Set<MetaTile.Child> unmarked = new LinkedHashSet<>(weights);
        for (MetaTile.Child child : weights) {
            for (Piece piece : Objects.requireNonNull(byName.get(child.name())).pieces()) {
                if (!piece.layer().visible()) {
                    marked.computeIfAbsent(piece.layer().name(), unseen -> new LinkedHashSet<>())
                            .add(child);
                    colors.putIfAbsent(piece.layer().name(), piece.picture().meanColor() & 0xFFFFFF);
                    unmarked.remove(child);
                }
            }
        }
        if (!marked.isEmpty() && !unmarked.isEmpty()) {
            marked.putIfAbsent(
                    marked.size() == 1 ? "no " + marked.keySet().iterator().next() : "unmarked", unmarked);
        }
        Set<String> taken = new HashSet<>(byName.keySet());
        taken.add(MetaTree.ROOT);
        List<MetaTile> metaTiles = new ArrayList<>();
        marked.forEach((layer, children) -> {
            String name = layer.isBlank() ? "hidden" : layer;
            while (!taken.add(name)) {
                name += " layer";
            }
            metaTiles.add(
                    new MetaTile(name, colors.getOrDefault(layer, MetaTile.NO_COLOR), false, 0, List.copyOf(children)));
        });
        return metaTiles;
    }
}
