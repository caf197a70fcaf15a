package dev.tilewright.formats.ldtk;

import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A project file: the definitions that its levels share, and the levels wherever they are kept. */
final class Project {
    static final int LARGEST_GRID = 1024;
    /** Far past any level, yet small enough that sums of places cannot overflow. */
    static final int FARTHEST = 1 << 24;

    record Point(int x, int y) {}

    private final Path file;
    private final Json document;
    private final Map<Long, Atlas> atlases = new HashMap<>();
    private final HeapBudget budget = new HeapBudget("the project");

    Project(Json document, Path file) {
        if (!document.isObject() || document.given("defs").isEmpty()) {
            throw document.error("this is not an LDtk project, which has the key \"defs\".");
        }
        this.file = file;
        this.document = document;
    }

    /** For all the pictures that are read or made for this project. */
    HeapBudget budget() {
        return budget;
    }

    /** Those of every world, in the file's order. */
    List<Level> levels() {
        return Stream.concat(Stream.of(document), list(document, "worlds").stream())
                .flatMap(world -> list(world, "levels").stream())
                .map(this::level)
                .toList();
    }

    private Level level(Json entry) {
        if (entry.given("layerInstances").isPresent()) {
            return Level.read(entry, this);
        }
        String name = entry.need("externalRelPath").text();
        return Disk.naming(
                "level file " + Names.quote(name),
                () -> Level.read(Json.parse(Folder.beside(file).read(name)), this));
    }

    /** Loaded on first use, so that an image which no layer draws with may be missing. */
    Atlas atlas(Json uid) {
        return atlases.computeIfAbsent(uid.whole(), wanted -> {
            Json tileset = definition("tilesets", uid);
            List<Json> users = list(document.need("defs"), "layers").stream()
                    .filter(layer ->
                            layer.given("tilesetDefUid").map(Json::whole).equals(Optional.of(wanted)))
                    .toList();
            return new Atlas(tileset, file, new Variants(tileset, users), budget);
        });
    }

    /** The one of the project's "layers" or "tilesets" that has this id. */
    Json definition(String kind, Json uid) {
        return list(document.need("defs"), kind).stream()
                .filter(definition -> definition.need("uid").whole() == uid.whole())
                .findFirst()
                .orElseThrow(() -> uid.error("none of the project's " + kind + " has the uid " + uid.whole() + "."));
    }

    static List<Json> list(Json object, String key) {
        return object.given(key).map(Json::items).orElse(List.of());
    }

    static Point point(Json pair) {
        if (pair.items().size() != 2) {
            throw pair.error("expected [x, y].");
        }
        return new Point(pixels(pair.items().get(0)), pixels(pair.items().get(1)));
    }

    static int pixels(Json distance) {
        return distance.whole(-FARTHEST, FARTHEST);
    }

    static double fraction(Json object, String key, double usual) {
        double fraction = object.given(key).map(Json::number).orElse(usual);
        if (fraction < 0 || fraction > 1) {
            throw object.need(key).error("expected a number from 0 to 1, but found " + fraction + ".");
        }
        return fraction;
    }
}
