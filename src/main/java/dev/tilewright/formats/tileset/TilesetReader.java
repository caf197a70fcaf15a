package dev.tilewright.formats.tileset;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.Signature;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a tileset from JSON. Each complaint names the line and column at fault. */
public final class TilesetReader {
    static final Signature SIGNATURE = new Signature("tileset", 1);

    private static final Names KEYS = new Names(
            "key of a tileset",
            List.of(
                    "format",
                    "version",
                    "name",
                    "image",
                    "tileSize",
                    "tiles",
                    "metaTiles",
                    "rules",
                    "borders",
                    "lesson",
                    "layers",
                    "sheets",
                    "pieces"));
    private static final Names TILE_KEYS =
            new Names("key of a tile", List.of("name", "at", "image", "color", "pictures", "stack"));
    private static final Names META_TILE_KEYS =
            new Names("key of a meta-tile", List.of("name", "color", "group", "patch", "hem", "children"));

    private final Map<String, Json> declarations = new LinkedHashMap<>();
    private final Links links = new Links();

    private TilesetReader() {}

    public static Tileset read(Path file) {
        return Disk.naming(file, () -> read(Disk.read(file), Disk.stem(file), Folder.beside(file)));
    }

    /** Complaints do not name the file. The name is used if the JSON gives none; images come from the folder. */
    public static Tileset read(byte[] json, String name, Folder folder) {
        return read(Json.parse(json), name, folder);
    }

    public static Tileset read(Json document, String name, Folder folder) {
        SIGNATURE.check(document);
        return new TilesetReader().tileset(document.withKeys(KEYS), name, folder);
    }

    private Tileset tileset(Json document, String fallbackName, Folder folder) {
        List<Json> tiles = declare(document.get("tiles").items(), TILE_KEYS, Limits.TERMINALS, "tiles");
        List<Json> metaTiles = declare(document.itemsOf("metaTiles"), META_TILE_KEYS, Limits.META_TILES, "meta-tiles");
        Names names = new Names(
                "tile or meta-tile",
                Stream.concat(declarations.keySet().stream(), Stream.of(MetaTree.ROOT))
                        .distinct()
                        .toList());

        String title = document.find("name").map(Json::text).orElse(fallbackName);
        TilesetBuilder builder = new TilesetBuilder(title);
        Pictures pictures = new Pictures(document, folder);
        PieceReader pieces = new PieceReader(document, folder.anchor());
        for (Json tile : tiles) {
            String name = tile.get("name").text();
            if (name.equals(MetaTree.ROOT)) {
                throw tile.error("\"root\" is the name of the top meta-tile. Rename this tile.");
            }
            builder.add(new Terminal(name, pictures.looksOf(tile), pieces.stackOf(tile)));
        }
        metaTiles.forEach(metaTile -> builder.add(metaTile(metaTile, names)));
        links.check(declarations);
        document.itemsOf("rules").forEach(rule -> builder.addAll(RuleSyntax.read(rule, names)));
        document.itemsOf("borders").forEach(border -> builder.add(BorderSyntax.read(border, names)));
        document.find("lesson")
                .ifPresent(lesson -> builder.learnedFrom(LessonSyntax.read(lesson, title, pictures, pieces)));
        return builder.build();
    }

    private List<Json> declare(List<Json> written, Names keys, int limit, String kind) {
        if (written.size() > limit) {
            throw written.get(limit).error("the tileset is past the limit of " + limit + " " + kind + ".");
        }
        List<Json> objects =
                written.stream().map(object -> object.withKeys(keys)).toList();
        for (Json object : objects) {
            Json name = object.get("name");
            if (name.text().isBlank()) {
                throw name.error("the name is empty.");
            }
            if (declarations.put(name.text(), name) != null) {
                throw name.error("two tiles or meta-tiles are named " + Names.quote(name.text()) + ". Rename one.");
            }
        }
        return objects;
    }

    private MetaTile metaTile(Json object, Names names) {
        String name = object.get("name").text();
        Json written = object.get("children");
        List<MetaTile.Child> children = new ArrayList<>();
        if (written.isObject()) {
            written.members()
                    .forEach((child, weight) -> children.add(
                            link(name, child, Pictures.weight(weight, name + "/" + child), weight, names)));
        } else {
            written.oneOrMany().forEach(child -> children.add(link(name, child.text(), 1, child, names)));
        }
        if (children.isEmpty()) {
            throw written.error("meta-tile " + Names.quote(name) + " has no children.");
        }
        return new MetaTile(
                name,
                object.find("color").map(Json::color).orElse(MetaTile.NO_COLOR),
                object.find("group").map(Json::flag).orElse(false),
                object.find("patch")
                        .map(patch -> patch.whole(0, Limits.PATCH_SIZE))
                        .orElse(0),
                object.find("hem").map(Json::flag).orElse(false),
                children);
    }

    private MetaTile.Child link(String parent, String typed, double weight, Json place, Names names) {
        String child = place.blaming(() -> names.spelling(typed));
        links.add(parent, child, place);
        return new MetaTile.Child(child, weight);
    }
}
