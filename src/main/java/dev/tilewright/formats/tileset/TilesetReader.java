package dev.tilewright.formats.tileset;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.Signature;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import java.nio.file.Path;
import java.util.HashMap;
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
                    Models.SIZE,
                    "tiles",
                    "metaTiles",
                    "rules",
                    "forbidden",
                    "borders",
                    MapRuleSyntax.KEY,
                    "lesson",
                    "layers",
                    "sheets",
                    "pieces",
                    "$schema"));

    private final Map<String, Json> declarations = new LinkedHashMap<>();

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

    /** A tileset that stands within another file, and so needs no format or version of its own. */
    public static Tileset inline(Json object, String name, Folder folder) {
        return new TilesetReader().tileset(object.withKeys(KEYS), name, folder);
    }

    private Tileset tileset(Json document, String fallbackName, Folder folder) {
        List<Json> tiles = declare(document.get("tiles").items(), TileSyntax.KEYS, Limits.TERMINALS, "tiles");
        List<Json> metaTiles =
                declare(document.itemsOf("metaTiles"), MetaTileSyntax.KEYS, Limits.META_TILES, "meta-tiles");
        Names names = withRoot("tile or meta-tile", declarations.keySet().stream());
        Names scopes = withRoot(
                "meta-tile", metaTiles.stream().map(meta -> meta.get("name").text()));

        String title = document.find("name").map(Json::text).orElse(fallbackName);
        Pictures pictures = new Pictures(document, folder);
        PieceReader pieces = new PieceReader(document, folder.anchor());
        List<Tile> tilesRead = tiles.stream()
                .map(tile -> TileSyntax.read(tile, pictures, pieces))
                .toList();
        // Rules may name one turn of a module. The tree may not, since the turns lie under their module.
        Names turned = withRoot(
                "tile or meta-tile",
                Stream.concat(
                        declarations.keySet().stream(), tilesRead.stream().flatMap(tile -> tile.turnNames().stream())));
        MetaTileSyntax tree = new MetaTileSyntax(names);
        List<MetaTile> metaTilesRead = metaTiles.stream().map(tree::read).toList();
        tree.check(declarations);
        return new Design(
                        title,
                        JoinerySyntax.withNeighbours(tilesRead, tiles, turned),
                        metaTilesRead,
                        RuleSyntax.read(document.itemsOf("rules"), turned, scopes),
                        RuleSyntax.read(document.itemsOf("forbidden"), turned, scopes),
                        document.itemsOf("borders").stream()
                                .map(border -> BorderSyntax.read(border, turned))
                                .toList(),
                        document.find(MapRuleSyntax.KEY)
                                .map(rules -> MapRuleSyntax.read(rules, turned))
                                .orElse(List.of()),
                        tree.examples(),
                        formerNames(Stream.concat(tiles.stream(), metaTiles.stream())
                                .toList()),
                        document.find("lesson").map(lesson -> LessonSyntax.read(lesson, title, pictures, pieces)))
                .compile();
    }

    private static Names withRoot(String kind, Stream<String> names) {
        return new Names(
                kind, Stream.concat(names, Stream.of(MetaTree.ROOT)).distinct().toList());
    }

    private Map<String, String> formerNames(List<Json> objects) {
        Map<String, String> formerNames = new HashMap<>();
        for (Json object : objects) {
            for (Json former : object.find("formerly").map(Json::oneOrMany).orElse(List.of())) {
                if (declarations.containsKey(former.text())
                        || former.text().equals(MetaTree.ROOT)
                        || formerNames.put(former.text(), object.get("name").text()) != null) {
                    throw former.error(Names.quote(former.text()) + " cannot be a former name: it is already in use.");
                }
            }
        }
        return formerNames;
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
}
