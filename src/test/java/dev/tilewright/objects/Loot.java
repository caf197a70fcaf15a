package dev.tilewright.objects;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.rules.Range;
import java.util.List;
import java.util.Optional;

/** Kinds of object for tests. */
public final class Loot {
    private Loot() {}

    public static ObjectKind free(String name, int count, String... on) {
        return new ObjectKind(
                name, Marker.usual(0), Range.exactly(count), List.of(on), Optional.empty(), Optional.empty());
    }

    public static ObjectKind near(String name, Link link, String... on) {
        return new ObjectKind(
                name, Marker.usual(1), Range.exactly(1), List.of(on), Optional.empty(), Optional.of(link));
    }

    public static TileMap with(TileMap map, ObjectKind... kinds) {
        return fitted(map, new ObjectLayer(List.of(kinds)));
    }

    public static TileMap fitted(TileMap map, ObjectLayer layer) {
        return map.withSettings(
                map.settings().withOverlay(layer.fittedTo(map, map.settings().seed())));
    }
}
