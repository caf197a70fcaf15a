package dev.tilewright.formats.tiled;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.formats.io.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Keeps the names of a tileset's nodes apart, which Tiled does not ask of its classes and colours. */
final class UniqueNames {
    private final Set<String> taken = new HashSet<>(Set.of(MetaTree.ROOT));
    private final Map<String, Integer> copies = new HashMap<>();

    /** The name, with a number after it if it is taken. */
    String claim(String wanted) {
        String name = wanted;
        while (!taken.add(Names.fold(name))) {
            name = wanted + " (" + (1 + copies.merge(wanted, 1, Integer::sum)) + ")";
        }
        return name;
    }
}
