package dev.tilewright.formats.tiled.file;

import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.json.JsonText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns tags into Tiled's JSON, with its keys in Tiled's order. Elements that have no key there are left out. */
final class TmjWriter {
    private final Tag tag;
    private final Map<String, Object> object = new TreeMap<>();

    private TmjWriter(Tag tag) {
        this.tag = tag;
    }

    static String write(Tag root) {
        Map<String, Object> document = objectOf(root);
        document.put("type", root.kind());
        return JsonText.document(document);
    }

    private static Map<String, Object> objectOf(Tag tag) {
        return new TmjWriter(tag).write();
    }

    private Map<String, Object> write() {
        tag.attributes().forEach(this::put);
        switch (tag.kind()) {
            case "layer" -> tag.child("data").ifPresent(this::writeData);
            case "object" -> writeShape();
            case "text" -> object.put("text", tag.text());
            case "property" -> writeProperty();
            default -> {}
        }
        tag.child("image").ifPresent(this::writeImage);
        JsonShape.singles(tag.kind()).forEach(key -> tag.child(key).ifPresent(one -> object.put(key, objectOf(one))));
        for (JsonShape.Listing listing : JsonShape.listings(tag.kind())) {
            String item = listing.item();
            List<Tag> items = listing.wrapper().isEmpty() ? tag.children(item) : tag.items(listing.wrapper(), item);
            if (!items.isEmpty() || item.equals("object") || item.equals("tileset")) {
                object.put(
                        listing.key(), items.stream().map(TmjWriter::objectOf).toList());
            }
        }
        if (JsonShape.holdsLayers(tag.kind())) {
            object.put(
                    "layers",
                    tag.children().stream()
                            .filter(child -> JsonShape.LAYER_TYPES.containsKey(child.kind()))
                            .map(TmjWriter::objectOf)
                            .toList());
        }
        if (JsonShape.LAYER_TYPES.containsKey(tag.kind())) {
            object.put("type", Objects.requireNonNull(JsonShape.LAYER_TYPES.get(tag.kind())));
        }
        if (!object.containsKey("template") && !object.containsKey("source")) {
            JsonShape.defaults(tag.kind()).forEach(object::putIfAbsent);
        }
        return object;
    }

    private void put(String attribute, Object value) {
        String key = attribute.toLowerCase(Locale.ROOT);
        if (!(value instanceof String text)) {
            object.put(JsonShape.NUMBERS.contains(key) ? key : attribute, value);
        } else if (JsonShape.NUMBERS.contains(key)) {
            object.put(key, number(text));
        } else if (JsonShape.FLAGS.contains(key)) {
            object.put(key, tag.flag(key, false));
        } else if (JsonShape.NUMBER_LISTS.contains(key) && text.contains(",")) {
            object.put(
                    key,
                    Stream.of(text.split(",", -1))
                            .map(item -> item.isBlank() ? -1 : number(item))
                            .toList());
        } else if (key.equals("wangid")) {
            object.put(key, Arrays.stream(WangIds.of(tag)).boxed().toList());
        } else {
            object.put(attribute, text);
        }
    }

    /** What is no number stays text. */
    private static Object number(String text) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            return text;
        }
    }

    private void writeData(Tag data) {
        boolean packed = data.word("encoding", "").equals("base64");
        if (packed) {
            JsonShape.DATA_KEYS.forEach(key -> object.put(key, data.word(key, "")));
        }
        Function<Tag, Object> cells = holder -> packed ? holder.text().replaceAll("\\s", "") : rows(data, holder);
        if (LayerData.isChunked(data)) {
            List<Object> chunks = new ArrayList<>();
            for (Tag chunk : data.children("chunk")) {
                Map<String, Object> written = objectOf(chunk);
                written.put("data", cells.apply(chunk));
                chunks.add(written);
            }
            object.put("chunks", chunks);
        } else {
            object.put("data", cells.apply(data));
        }
    }

    private List<JsonText.Raw> rows(Tag data, Tag holder) {
        Tag sized = holder.kind().equals("chunk") ? holder : tag;
        return LayerData.toCsv(LayerData.decode(data, holder, sized), sized.whole("width", 1, Limits.CELLS))
                .lines()
                .map(row -> new JsonText.Raw(row.endsWith(",") ? row.substring(0, row.length() - 1) : row))
                .toList();
    }

    private void writeImage(Tag image) {
        JsonShape.IMAGE_KEYS.forEach((attribute, key) -> image.find(attribute).ifPresent(value -> put(key, value)));
        image.color("trans").ifPresent(color -> object.put("transparentcolor", Numbers.hex(color)));
        object.putIfAbsent("image", "");
    }

    private void writeShape() {
        JsonShape.SHAPES.forEach(shape -> tag.child(shape).ifPresent(found -> object.put(shape, true)));
        for (String outline : JsonShape.OUTLINES) {
            tag.child(outline).ifPresent(found -> object.put(outline, points(found)));
        }
    }

    private static List<Map<String, Object>> points(Tag outline) {
        return Stream.of(outline.word("points", "").split("\\s+", -1))
                .map(point -> point.split(",", -1))
                .filter(point -> point.length == 2)
                .map(point -> objectOf(new Tag("point").set("x", point[0]).set("y", point[1])))
                .toList();
    }

    private void writeProperty() {
        if (!tag.attributes().containsKey("value") || tag.attributes().get("value") instanceof String) {
            object.put("value", valueOf(tag));
        }
    }

    private static Object valueOf(Tag property) {
        String text = Tmx.textOf(property.attributes().getOrDefault("value", property.text()))
                .orElse("");
        return switch (property.word("type", "string")) {
            case "bool" -> property.flag("value", false);
            case "int", "float", "object" -> number(text);
            case "class" -> {
                Map<String, Object> members = new LinkedHashMap<>();
                property.items("properties", "property")
                        .forEach(member -> members.put(member.get("name"), valueOf(member)));
                yield members;
            }
            default -> text;
        };
    }
}
