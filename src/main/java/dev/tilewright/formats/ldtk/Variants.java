package dev.tilewright.formats.ldtk;

import dev.tilewright.formats.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which tiles of a tileset the project picks among at random, and so declares to be interchangeable. */
final class Variants {
    /** Leads from a tile, perhaps by way of others, to the lowest id among its variants. */
    private final Map<Long, Long> lower = new HashMap<>();

    /** @param layers the definitions of the layers that draw with the tileset */
    Variants(Json tileset, List<Json> layers) {
        for (Json selection : Project.list(tileset, "savedSelections")) {
            if (selection.need("mode").text().equalsIgnoreCase("Random")) {
                join(Project.list(selection, "ids"));
            }
        }
        layers.stream()
                .flatMap(layer -> Project.list(layer, "autoRuleGroups").stream())
                .flatMap(group -> Project.list(group, "rules").stream())
                .forEach(rule -> join(Project.list(rule, "tileRectsIds").stream()
                        .filter(choice -> choice.items().size() == 1)
                        .map(choice -> choice.items().get(0))
                        .toList()));
    }

    private void join(List<Json> tiles) {
        for (Json tile : tiles) {
            long one = first(tiles.get(0).whole());
            long other = first(tile.whole());
            if (one != other) {
                lower.put(Math.max(one, other), Math.min(one, other));
            }
        }
    }

    /** The same for a tile and all its variants. */
    long first(long tile) {
        long first = tile;
        while (lower.containsKey(first)) {
            first = lower.get(first);
        }
        return first;
    }
}
