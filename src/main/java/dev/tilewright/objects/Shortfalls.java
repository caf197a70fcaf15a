package dev.tilewright.objects;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says where a fitted layer falls short of what its kinds ask. */
public final class Shortfalls {
    private Shortfalls() {}

    /** A sentence or two for each kind that falls short, led by its name. */
    public static List<String> of(ObjectLayer layer, Tileset tileset) {
        return layer.kinds().all().stream()
                .flatMap(kind -> of(kind, layer, tileset).map(text -> "\"" + kind.name() + "\": " + text).stream())
                .toList();
    }

    public static Optional<String> of(ObjectKind kind, ObjectLayer layer, Tileset tileset) {
        List<String> faults = new ArrayList<>();
        List<MapObject> own = ofKind(kind.name(), layer);
        Map<Integer, Long> byAnchor =
                own.stream().collect(Collectors.groupingBy(MapObject::anchor, Collectors.counting()));
        List<Integer> anchors = kind.link()
                .map(link ->
                        ofKind(link.to(), layer).stream().map(MapObject::id).toList())
                .orElse(List.of(MapObject.FREE));
        long missing = anchors.stream()
                .mapToLong(anchor -> Math.max(0, kind.count().min() - byAnchor.getOrDefault(anchor, 0L)))
                .sum();
        if (missing > 0) {
            String with = layer.kinds().linkedTo(kind.name()).stream()
                    .map(linked -> "\"" + linked.name() + "\"")
                    .collect(Collectors.joining(" and "));
            faults.add("Found room for " + own.size() + " of " + (own.size() + missing)
                    + (with.isEmpty() ? "." : " together with " + with + "."));
        }
        own.stream()
                .filter(MapObject::misplaced)
                .findFirst()
                .ifPresent(first -> faults.add("A pin holds the one at " + first.at() + ", where it does not fit."));
        kind.tileNames()
                .filter(name -> tileset.tree().find(name) == MetaTree.NONE)
                .findFirst()
                .ifPresent(name -> faults.add("This tileset has no \"" + name + "\"."));
        return faults.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", faults));
    }

    private static List<MapObject> ofKind(String name, ObjectLayer layer) {
        return layer.objects().stream().filter(each -> each.kind().equals(name)).toList();
    }
}
