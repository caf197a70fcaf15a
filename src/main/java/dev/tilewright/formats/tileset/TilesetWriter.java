package dev.tilewright.formats.tileset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.learn.Lesson;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a tileset so that {@link TilesetReader} gives it back unchanged. The same tileset gives the same bytes. */
public final class TilesetWriter {
    private final Tileset tileset;
    private final Atlas atlas;
    private final PieceWriter pieces;

    public TilesetWriter(Tileset tileset, Anchor anchor) {
        this.pieces = new PieceWriter(anchor);
        this.tileset = tileset;
        this.atlas = new Atlas(tileset);
    }

    /** Writes the JSON file and, beside it under the same name, the PNG atlas. */
    public static void write(Tileset tileset, Path json) {
        write(tileset, json, Disk.stem(json) + ".png");
    }

    /** Writes the JSON file and, beside it, the PNG atlas under the name given. */
    public static void write(Tileset tileset, Path json, String image) {
        TilesetWriter writer = new TilesetWriter(tileset, Anchor.at(json));
        try (Staging staging = new Staging()) {
            staging.write(json.resolveSibling(image), writer.atlas());
            staging.write(json, writer.json(image));
            staging.commit();
        }
    }

    public Staging.Content atlas() {
        return atlas::writeTo;
    }

    /** The JSON, which refers to the atlas by this file name. */
    public Staging.Content json(String image) {
        Map<String, Object> document = TilesetReader.SIGNATURE.begin();
        document.put("name", tileset.name());
        document.put("image", image);
        document.put("tileSize", List.of(tileset.tileWidth(), tileset.tileHeight()));
        document.put("tiles", tileset.terminals().stream().map(this::tile).toList());
        document.put(
                "metaTiles",
                tileset.metaTiles().stream().map(TilesetWriter::metaTile).toList());
        document.put("rules", RuleSyntax.write(tileset.rules()));
        if (!tileset.borders().isEmpty()) {
            document.put(
                    "borders",
                    tileset.borders().stream().map(BorderSyntax::write).toList());
        }
        Lesson.of(tileset).ifPresent(lesson -> document.put("lesson", LessonSyntax.write(lesson, atlas, pieces)));
        pieces.addTablesTo(document);
        return out -> out.write(JsonText.document(document).getBytes(UTF_8));
    }

    private Map<String, Object> tile(Terminal terminal) {
        Map<String, Object> tile = JsonText.object("name", terminal.name());
        List<Look> looks = terminal.looks();
        if (looks.size() == 1 && looks.get(0).weight() == 1) {
            tile.putAll(picture(looks.get(0)));
        } else {
            tile.put("pictures", looks.stream().map(this::picture).toList());
        }
        if (!terminal.pieces().isEmpty()) {
            tile.put("stack", pieces.stack(terminal.pieces()));
        }
        return tile;
    }

    private Map<String, Object> picture(Look look) {
        Map<String, Object> picture = JsonText.object("at", atlas.placeOf(look.picture()));
        if (look.weight() != 1) {
            picture.put("weight", look.weight());
        }
        return picture;
    }

    private static Map<String, Object> metaTile(MetaTile metaTile) {
        Map<String, Object> object = JsonText.object("name", metaTile.name());
        if (metaTile.color() != MetaTile.NO_COLOR) {
            object.put("color", Numbers.hex(metaTile.color()));
        }
        if (metaTile.group()) {
            object.put("group", true);
        }
        if (metaTile.patch() > 0) {
            object.put("patch", metaTile.patch());
        }
        if (metaTile.hem()) {
            object.put("hem", true);
        }
        Map<String, Object> children = new LinkedHashMap<>();
        metaTile.children().forEach(child -> children.put(child.name(), child.weight()));
        object.put("children", children);
        return object;
    }
}
