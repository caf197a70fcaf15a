package dev.tilewright.formats.tiled.file;

import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Turns Tiled's JSON into tags. A key that has no element to go to stays an attribute, whatever its value. */
final class TmjReader {
    private final Json object;
    private final Tag tag;
    private final Map<String, String> unread = new LinkedHashMap<>();

    private TmjReader(Json object, String kind) {
        this.object = object;
        this.tag = new Tag(kind, object.place());
        object.members().keySet().forEach(key -> unread.put(key.toLowerCase(Locale.ROOT), key));
    }

    static Tag read(Json document) {
        boolean isMap = document.members().keySet().stream().anyMatch("layers"::equalsIgnoreCase);
        TmjReader reader = new TmjReader(document, isMap ? "map" : "tileset");
        reader.take("type");
        return reader.read();
    }

    private static Tag read(Json object, String kind) {
        return new TmjReader(object, kind).read();
    }

    private Optional<Json> take(String key) {
        return take(key, value -> true);
    }

    private Optional<Json> take(String key, Predicate<Json> fits) {
        Optional<Json> found =
                Optional.ofNullable(unread.get(key)).map(object::get).filter(fits);
        found.ifPresent(value -> unread.remove(key));
        return found;
    }

    /** An empty list stays behind as an attribute, and so is written again. */
    private List<Json> takeItems(String key) {
        return take(key, list -> list.isList() && !list.items().isEmpty())
                .map(Json::items)
                .orElse(List.of());
    }

    private Tag read() {
        switch (tag.kind()) {
            case "layer" -> readData();
            case "chunk" -> take("data").ifPresent(data -> readCells(data, tag));
            case "object" -> readShape();
            case "text" -> take("text").ifPresent(text -> tag.setText(text.text()));
            case "property" -> take("value", TmjReader::isPropertyValue).ifPresent(value -> readValue(value, tag));
            case "tileset", "tile", "imagelayer" -> readImage();
            default -> {}
        }
        for (String key : JsonShape.singles(tag.kind())) {
            take(key, Json::isObject).ifPresent(single -> tag.add(read(single, key)));
        }
        JsonShape.listings(tag.kind()).forEach(this::readListing);
        if (JsonShape.holdsLayers(tag.kind())) {
            takeItems("layers").forEach(layer -> tag.add(layer(layer)));
        }
        for (String key : JsonShape.NUMBER_LISTS) {
            take(key, Json::isList).ifPresent(list -> tag.set(key, joined(list).replace("-1", "")));
        }
        unread.values().forEach(key -> tag.attributes().put(key, object.get(key).plain()));
        return tag;
    }

    private void readListing(JsonShape.Listing listing) {
        List<Json> items = takeItems(listing.key());
        Tag holder = listing.wrapper().isEmpty() ? tag : new Tag(listing.wrapper());
        items.forEach(item -> holder.add(read(item, listing.item())));
        if (!listing.wrapper().isEmpty() && !items.isEmpty()) {
            tag.add(holder);
        }
    }

    private static Tag layer(Json layer) {
        String type = new TmjReader(layer, "layer").take("type").map(Json::text).orElse("tilelayer");
        Tag read = read(layer, type.equalsIgnoreCase("tilelayer") ? "layer" : type);
        if (!JsonShape.LAYER_TYPES.containsKey(read.kind())) {
            throw layer.error("Tiled has no layers of the type " + Names.quote(type) + ".");
        }
        read.unset("type");
        return read;
    }

    private void readData() {
        Tag data = new Tag("data", object.place()).set("encoding", "csv");
        JsonShape.DATA_KEYS.forEach(key -> take(key).ifPresent(value -> data.set(key, value.text())));
        take("data").ifPresent(cells -> readCells(cells, data));
        takeItems("chunks").forEach(chunk -> data.add(read(chunk, "chunk")));
        tag.add(data);
    }

    private static void readCells(Json cells, Tag holder) {
        holder.setText(cells.isList() ? joined(cells) : cells.text());
    }

    private static String joined(Json numbers) {
        return numbers.items().stream()
                .map(number -> Long.toString(number.whole()))
                .collect(Collectors.joining(","));
    }

    private void readImage() {
        take("image").ifPresent(source -> {
            Tag image = new Tag("image", source.place()).set("source", source.text());
            JsonShape.IMAGE_KEYS.forEach(
                    (attribute, key) -> take(key).ifPresent(value -> image.set(attribute, value.plain())));
            tag.add(image);
        });
    }

    private void readShape() {
        for (String shape : JsonShape.SHAPES) {
            take(shape, Json::flag).ifPresent(on -> tag.add(new Tag(shape)));
        }
        for (String outline : JsonShape.OUTLINES) {
            take(outline)
                    .ifPresent(points -> tag.add(new Tag(outline)
                            .set(
                                    "points",
                                    points.items().stream()
                                            .map(point -> read(point, "point"))
                                            .map(point -> point.get("x") + "," + point.get("y"))
                                            .collect(Collectors.joining(" ")))));
        }
    }

    private static boolean isPropertyValue(Json value) {
        return value.isObject()
                ? value.members().values().stream().allMatch(TmjReader::isPropertyValue)
                : !value.isList() && !value.isNull();
    }

    /** The members of a class have no stated type in JSON, so it is told from their values. */
    private static void readValue(Json value, Tag property) {
        if (!value.isObject()) {
            property.set("value", value.plain() instanceof Boolean flag ? flag.toString() : value.plain());
            return;
        }
        Tag members = new Tag("properties");
        value.members().forEach((name, member) -> {
            Tag inner = new Tag("property").set("name", name).set("type", typeOf(member.plain()));
            readValue(member, inner);
            members.add(inner);
        });
        property.add(members);
    }

    private static String typeOf(Object value) {
        if (value instanceof BigDecimal number) {
            return number.scale() > 0 ? "float" : "int";
        }
        return value instanceof Boolean ? "bool" : value instanceof String ? "string" : "class";
    }
}
