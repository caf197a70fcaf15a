package dev.tilewright.formats.tiled;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.Marker;
import dev.tilewright.objects.ObjectLayer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Puts a map's objects into a Tiled map. Each carries a property with our id for it, by which a later export finds it again
 * and brings it up to date. Objects without that property are the host's own, and are left alone.
 */
final class ObjectGroup {
    private static final String MARK = "tilewright";
    private static final String NAME = "Tilewright objects";

    private final Tag root;
    private final TileMap map;
    private final Box box;

    /** @param box where the map lies among the host's cells */
    ObjectGroup(Tag root, TileMap map, Box box) {
        this.root = root;
        this.map = map;
        this.box = box;
    }

    void write() {
        if (!(map.settings().overlay() instanceof ObjectLayer layer)) {
            return;
        }
        Map<String, MapObject> wanted = new LinkedHashMap<>();
        layer.on(map.topology()).forEach(each -> wanted.put(Integer.toString(each.id()), each));
        Map<Integer, Tag> tags = new HashMap<>();
        for (Tag group : all("objectgroup")) {
            // A copy that was made in Tiled bears the mark too. It is the host's from now on.
            for (Tag tag : group.children("object")) {
                property(tag, MARK).ifPresent(mark -> {
                    MapObject object = wanted.get(mark.find("value").orElse(""));
                    if (object == null) {
                        group.remove(tag);
                    } else if (tags.putIfAbsent(object.id(), tag) != null) {
                        unset(tag, MARK);
                    }
                });
            }
        }
        add(
                wanted.values().stream()
                        .filter(each -> !tags.containsKey(each.id()))
                        .toList(),
                tags);
        wanted.values().forEach(each -> describe(each, layer, tags));
    }

    private void add(List<MapObject> objects, Map<Integer, Tag> tags) {
        if (objects.isEmpty()) {
            return;
        }
        Tag group = all("objectgroup").stream()
                .filter(each -> each.find("name").orElse("").equals(NAME))
                .findFirst()
                .orElseGet(this::newGroup);
        int id = claim("nextobjectid", all("object"), objects.size());
        for (MapObject object : objects) {
            Tag tag = new Tag("object").set("id", id++);
            group.add(tag);
            tags.put(object.id(), tag);
        }
    }

    private Tag newGroup() {
        int id = claim("nextlayerid", all("layer", "objectgroup", "imagelayer", "group"), 1);
        Tag group = new Tag("objectgroup")
                .set("id", id)
                .set("name", NAME)
                .set("color", Numbers.hex(Marker.usual(0).color()));
        root.add(group);
        return group;
    }

    /** The first of so many unused ids. Old maps have no counter. */
    private int claim(String counter, List<Tag> holders, int count) {
        int highest = holders.stream()
                .mapToInt(tag -> tag.whole("id", 0, Gid.NUMBER, 0))
                .max()
                .orElse(0);
        int first = Math.max(highest + 1, root.whole(counter, 0, Gid.NUMBER, 1));
        root.set(counter, first + count);
        return first;
    }

    private void describe(MapObject object, ObjectLayer layer, Map<Integer, Tag> tags) {
        Tag tag = Objects.requireNonNull(tags.get(object.id()));
        Tileset tiles = map.tileset();
        tag.set("name", object.kind())
                .set("type", object.kind())
                .set("x", (long) (box.x() + object.at().x()) * tiles.tileWidth())
                .set("y", (long) (box.y() + object.at().y()) * tiles.tileHeight())
                .set("width", tiles.tileWidth())
                .set("height", tiles.tileHeight());
        set(tag, MARK, "int", object.id());
        int color = layer.kinds().find(object.kind()).orElseThrow().marker().color();
        set(tag, "color", "color", "#ff" + Numbers.hex(color).substring(1));
        Tag anchor = tags.get(object.anchor());
        if (anchor == null) {
            unset(tag, "linked");
        } else {
            set(tag, "linked", "object", anchor.whole("id", 0, Gid.NUMBER, 0));
        }
    }

    private List<Tag> all(String... kinds) {
        return root.children().stream()
                .filter(tag -> !tag.kind().equals("tileset"))
                .flatMap(tag -> tag.withDescendants().stream())
                .filter(tag -> List.of(kinds).contains(tag.kind()))
                .toList();
    }

    private static Optional<Tag> property(Tag owner, String name) {
        return owner.items("properties", "property").stream()
                .filter(each -> each.find("name").orElse("").equals(name))
                .findFirst();
    }

    private static void set(Tag owner, String name, String type, Object value) {
        if (owner.child("properties").isEmpty()) {
            owner.add(new Tag("properties"));
        }
        if (property(owner, name).isEmpty()) {
            owner.child("properties").orElseThrow().add(new Tag("property").set("name", name));
        }
        property(owner, name).orElseThrow().set("type", type).set("value", value);
    }

    private static void unset(Tag owner, String name) {
        property(owner, name).ifPresent(owner.child("properties").orElse(owner)::remove);
    }
}
