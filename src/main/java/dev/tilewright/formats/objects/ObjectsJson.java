package dev.tilewright.formats.objects;

import dev.tilewright.core.rule.Overlay;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.rules.Reading;
import dev.tilewright.objects.Kinds;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectKind;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Point;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A layer of objects as JSON: its kinds, and where the objects stand if they have been placed. */
public final class ObjectsJson {
    private static final Names KEYS = new Names("key of the objects", List.of("kinds", "placed", "rolls"));
    private static final Names PLACED_KEYS =
            new Names("key of a placed object", List.of("id", "kind", "at", "anchor", "pinned", "misplaced"));
    private static final int HIGHEST_ID = 1 << 30;

    private ObjectsJson() {}

    /** Reads a file of its own, in which every tile that is named must be in the tileset. */
    public static ObjectLayer read(Path file, Tileset tileset) {
        Names tiles = Names.of(tileset.tree());
        KindSyntax syntax = new KindSyntax(name -> name.spelledAs(tiles), Folder.beside(file));
        return Disk.naming(file, () -> {
            Json json = Json.parse(Disk.read(file)).withKeys(KEYS);
            if (json.itemsOf("placed").size() > Kinds.MOST_OBJECTS) {
                throw json.get("placed").error("the list is past the limit of " + Kinds.MOST_OBJECTS + " objects.");
            }
            return read(json, syntax);
        });
    }

    /** Reads what a map holds. Its kinds may name tiles of an earlier tileset, and keep those names. */
    public static Overlay read(Json map, Folder parts) {
        return map.find("objects")
                .<Overlay>map(objects -> read(objects, new KindSyntax(Json::text, parts)))
                .orElse(Overlay.NONE);
    }

    private static ObjectLayer read(Json written, KindSyntax syntax) {
        Json json = written.withKeys(KEYS);
        Kinds kinds = syntax.read(json.get("kinds"));
        Names names = new Names(
                "kind of object", kinds.all().stream().map(ObjectKind::name).toList());
        Map<String, Integer> rolls = new HashMap<>();
        json.find("rolls")
                .map(Json::members)
                .orElse(Map.of())
                .forEach((name, times) ->
                        rolls.put(times.blaming(() -> names.spelling(name)), times.whole(0, Integer.MAX_VALUE)));
        NavigableMap<Integer, MapObject> objects = new TreeMap<>();
        Set<Point> taken = new HashSet<>();
        for (Json item : json.itemsOf("placed")) {
            MapObject object = placed(item.withKeys(PLACED_KEYS), names, objects.isEmpty() ? 1 : objects.lastKey() + 1);
            ObjectKind kind = kinds.find(object.kind()).orElseThrow();
            MapObject anchor = objects.get(object.anchor());
            if (anchor == null
                    ? kind.link().isPresent() || object.anchor() != MapObject.FREE
                    : !kind.isLinkedTo(anchor.kind())) {
                throw item.error(
                        "its \"anchor\" must be the id of an earlier object of the kind that it is near, if any.");
            }
            if (!taken.add(object.at())) {
                throw item.error("another object already stands at " + object.at() + ".");
            }
            objects.put(object.id(), object);
        }
        return new ObjectLayer(kinds, List.copyOf(objects.values()), rolls);
    }

    private static MapObject placed(Json item, Names kinds, int nextId) {
        return new MapObject(
                item.find("id").map(id -> id.whole(nextId, HIGHEST_ID)).orElse(nextId),
                item.get("kind").spelledAs(kinds),
                Reading.point(item.get("at")),
                item.find("anchor").map(id -> id.whole(1, HIGHEST_ID)).orElse(MapObject.FREE),
                item.find("pinned").map(Json::flag).orElse(false),
                item.find("misplaced").map(Json::flag).orElse(false));
    }

    /** Adds the objects, if there is a layer of them, to what is written of a map. */
    public static void write(Overlay overlay, Map<String, Object> map) {
        if (overlay instanceof ObjectLayer layer) {
            Map<String, Object> json = JsonText.object(
                    "kinds", layer.kinds().all().stream().map(KindSyntax::write).toList());
            json.put("placed", layer.objects().stream().map(ObjectsJson::write).toList());
            json.put("rolls", new TreeMap<>(layer.rolls()));
            map.put("objects", json);
        }
    }

    private static Map<String, Object> write(MapObject object) {
        Point at = object.at();
        Map<String, Object> json = JsonText.object("id", object.id());
        json.put("kind", object.kind());
        json.put("at", at.z() == 0 ? List.of(at.x(), at.y()) : List.of(at.x(), at.y(), at.z()));
        json.put("anchor", object.anchor());
        json.put("pinned", object.pinned());
        json.put("misplaced", object.misplaced());
        json.values().removeIf(value -> value.equals(false) || value.equals(MapObject.FREE));
        return json;
    }
}
