package dev.tilewright.formats.tileset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.learn.Lesson;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.TileEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes a tileset so that {@link TilesetReader} gives it back unchanged. The same tileset gives the same bytes. */
public final class TilesetWriter {
    private final Design design;
    private final Optional<Lesson> lesson;
    private final Atlas atlas;
    private final PieceWriter pieces;

    /** What is written is the tileset's {@link Design}, and so never a clone. */
    public TilesetWriter(Tileset tileset, Anchor anchor) {
        this.pieces = new PieceWriter(anchor);
        this.design = Design.of(tileset);
        this.lesson = design.teacher().filter(Lesson.class::isInstance).map(Lesson.class::cast);
        this.atlas = new Atlas(design, lesson);
    }

    /** Writes the JSON file and, beside it, the PNG atlas: under the same name, unless tiles were cut from that file. */
    public static void write(Tileset tileset, Path json) {
        List<String> art = TileEdits.files(Design.of(tileset));
        String stem = Disk.stem(json);
        while (art.contains(Folder.locate(json, stem + ".png").toString())) {
            stem += "-atlas";
        }
        write(tileset, json, stem + ".png");
    }

    /** Writes the JSON file and, beside it, the PNG atlas under the name given. Voxels need no atlas. */
    public static void write(Tileset tileset, Path json, String image) {
        TilesetWriter writer = new TilesetWriter(tileset, Anchor.at(json));
        try (Staging staging = new Staging()) {
            if (!tileset.hasVoxels()) {
                staging.write(json.resolveSibling(image), writer.atlas());
            }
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
        Picture any = design.tiles().get(0).picture();
        document.put("name", design.name());
        any.model()
                .ifPresentOrElse(
                        model -> document.put(Models.SIZE, List.of(model.width(), model.height(), model.depth())),
                        () -> {
                            document.put("image", image);
                            document.put("tileSize", List.of(any.width(), any.height()));
                        });
        document.put(
                "tiles", withFormerNames(design.tiles().stream().map(tile -> TileSyntax.write(tile, atlas, pieces))));
        document.put("metaTiles", withFormerNames(MetaTileSyntax.write(design)));
        document.put("rules", RuleSyntax.write(design.allowed()));
        if (!design.forbidden().isEmpty()) {
            document.put("forbidden", RuleSyntax.write(design.forbidden()));
        }
        if (!design.borders().isEmpty()) {
            document.put(
                    "borders",
                    design.borders().stream().map(BorderSyntax::write).toList());
        }
        if (!design.mapRules().isEmpty()) {
            document.put(MapRuleSyntax.KEY, MapRuleSyntax.write(design.mapRules()));
        }
        lesson.ifPresent(taught -> document.put("lesson", LessonSyntax.write(taught, atlas, pieces)));
        pieces.addTablesTo(document);
        return out -> out.write(JsonText.document(document).getBytes(UTF_8));
    }

    private List<Map<String, Object>> withFormerNames(Stream<Map<String, Object>> declarations) {
        Map<Object, List<String>> byName = new HashMap<>();
        new TreeMap<>(design.formerNames())
                .forEach((former, name) ->
                        byName.computeIfAbsent(name, none -> new ArrayList<>()).add(former));
        List<Map<String, Object>> objects = declarations.toList();
        objects.forEach(object -> object.computeIfAbsent("formerly", absent -> byName.get(object.get("name"))));
        return objects;
    }
}
