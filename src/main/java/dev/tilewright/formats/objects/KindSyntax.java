package dev.tilewright.formats.objects;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.rules.Reading;
import dev.tilewright.formats.rules.Writing;
import dev.tilewright.objects.Kinds;
import dev.tilewright.objects.Link;
import dev.tilewright.objects.Marker;
import dev.tilewright.objects.ObjectKind;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One kind of object as JSON. Counts and areas are spelled as in map-wide rules.
 *
 * @param tileName reads the name of a tile or meta-tile
 * @param folder where sprites are found
 */
record KindSyntax(Function<Json, String> tileName, Folder folder) {
    private static final Names KEYS = new Names(
            "key of a kind of object",
            List.of(
                    "name",
                    "color",
                    "shape",
                    "sprite",
                    "exactly",
                    "min",
                    "max",
                    "on",
                    "painted",
                    "rectangles",
                    "near"));
    private static final Names LINK_KEYS =
            new Names("key of \"near\"", List.of("kind", "exactly", "min", "max", "walking"));
    private static final Names SHAPES = new Names(
            "shape",
            Stream.of(Marker.Shape.values()).map(Marker.Shape::toString).toList());
    private static final Names NO_TILES = new Names("tile", List.of());

    Kinds read(Json list) {
        List<Json> items =
                list.items().stream().map(item -> item.withKeys(KEYS)).toList();
        Names names = new Names(
                "kind of object",
                items.stream().map(item -> item.get("name").text().strip()).toList());
        List<ObjectKind> kinds = IntStream.range(0, Math.min(items.size(), Kinds.MOST_KINDS + 1))
                .mapToObj(index -> kind(items.get(index), Marker.usual(index), names))
                .toList();
        return list.blaming(() -> new Kinds(kinds));
    }

    private ObjectKind kind(Json item, Marker usual, Names kinds) {
        Marker marker = new Marker(
                item.find("color").map(Json::color).orElse(usual.color()),
                item.find("shape")
                        .map(shape ->
                                Marker.Shape.valueOf(shape.spelledAs(SHAPES).toUpperCase(Locale.ROOT)))
                        .orElse(usual.shape()),
                item.find("sprite").map(this::sprite));
        Range count = count(item);
        List<String> on = tileNames(item, "on");
        Optional<Zone> region = region(item);
        Optional<Link> link = item.find("near")
                .map(near -> near.withKeys(LINK_KEYS))
                .map(near -> new Link(
                        near.get("kind").spelledAs(kinds),
                        new Reading(near, NO_TILES).range(),
                        tileNames(near, "walking")));
        Json name = item.get("name");
        return name.blaming(() -> new ObjectKind(name.text().strip(), marker, count, on, region, link));
    }

    private Picture sprite(Json written) {
        String source = written.text();
        return written.blaming(() -> Sprite.read(source, folder));
    }

    private static Range count(Json item) {
        if (Stream.of("exactly", "min", "max").allMatch(key -> item.find(key).isEmpty())) {
            return Range.exactly(1);
        }
        Range count = new Reading(item, NO_TILES).range();
        if (count.max() == Range.UNBOUNDED) {
            throw item.error("give \"max\" too, or else \"exactly\".");
        }
        return count;
    }

    private Optional<Zone> region(Json item) {
        return item.find("rectangles").isPresent()
                ? Optional.of(new Reading(item, NO_TILES).zone())
                : item.find("painted").map(name -> new Zone.Painted(tileName.apply(name)));
    }

    private List<String> tileNames(Json owner, String key) {
        return owner.find(key).map(Json::oneOrMany).orElse(List.of()).stream()
                .map(tileName)
                .toList();
    }

    static Map<String, Object> write(ObjectKind kind) {
        Marker marker = kind.marker();
        Writing written = new Writing(JsonText.object("name", kind.name()))
                .put("color", Numbers.hex(marker.color()))
                .put("shape", marker.shape().toString())
                .range(kind.count())
                .names("on", kind.on());
        marker.sprite().ifPresent(sprite -> written.put("sprite", Sprite.inline(sprite)));
        kind.region().ifPresent(written::zone);
        kind.link()
                .ifPresent(link -> written.put(
                        "near",
                        new Writing(JsonText.object("kind", link.to()))
                                .range(link.distance())
                                .names("walking", link.walking())
                                .object()));
        return written.object();
    }
}
