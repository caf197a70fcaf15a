package dev.tilewright.formats.tileset;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.png.PngInput;
import dev.tilewright.workshop.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the pictures that a tileset file describes: cut from an image, a whole image, or a plain colour. */
final class Pictures {
    private static final Names KEYS =
            new Names("key of a picture", List.of("at", "image", "color", "model", "slices", "weight", "source"));
    private static final List<String> SOURCES = List.of("at", "image", "color", "model", "slices");
    private static final int LONGEST_SIDE = 4096;
    private static final int TURNS = 4;

    private final Json document;
    private final Folder folder;
    private final Optional<Models> models;
    private final int width;
    private final int height;
    private final Map<String, Picture> images = new HashMap<>();
    private final HeapBudget budget = new HeapBudget("the tileset");

    Pictures(Json document, Folder folder) {
        this.document = document;
        this.folder = folder;
        models = document.find(Models.SIZE).map(sides -> new Models(sides, folder));
        if (models.isPresent()) {
            if (document.find("tileSize").isPresent()) {
                throw document.get("tileSize")
                        .error("a tileset has either a \"tileSize\" or a \"" + Models.SIZE + "\".");
            }
            width = 0;
            height = 0;
            return;
        }
        Json size = document.get("tileSize");
        List<Json> sides = size.isList() ? pair(size, "[width, height]") : List.of(size, size);
        width = sides.get(0).whole(1, LONGEST_SIDE);
        height = sides.get(1).whole(1, LONGEST_SIDE);
    }

    static double weight(Json written, String owner) {
        double weight = written.number();
        return written.blaming(() -> Weights.check(weight, owner));
    }

    List<Look> looksOf(Json tile) {
        Optional<Json> several = tile.find("pictures");
        if (several.isEmpty()) {
            return List.of(new Look(picture(tile), 1));
        }
        if (several.get().items().isEmpty() || SOURCES.stream().anyMatch(tile.members()::containsKey)) {
            throw tile.error("a tile has either one picture of its own, or at least one in \"pictures\".");
        }
        return objectsOf(tile).stream()
                .map(look -> new Look(
                        picture(look),
                        look.find("weight")
                                .map(weight -> weight(weight, "a picture"))
                                .orElse(1.0)))
                .toList();
    }

    /** The file and rectangle of a picture that names an image of its own, if that lies on disk. */
    Optional<Origin> originOf(Json look) {
        List<Json> at = models.isPresent() ? List.of() : look.itemsOf("at");
        int left = at.isEmpty() ? 0 : (int) at.get(0).whole() * width;
        int top = at.isEmpty() ? 0 : (int) at.get(1).whole() * height;
        return look.find("image")
                .flatMap(image -> folder.anchor().holder().map(file -> Folder.locate(file, image.text())))
                .map(file -> new Origin(file.toString(), left, top, width, height, Flips.NONE));
    }

    /** The objects that describe a tile's pictures, in the order of {@link #looksOf}. */
    static List<Json> objectsOf(Json tile) {
        return tile.find("pictures")
                .map(several -> several.items().stream()
                        .map(look -> look.withKeys(KEYS))
                        .toList())
                .orElse(List.of(tile));
    }

    private Picture picture(Json look) {
        if (models.isPresent()) {
            budget.holdPixels(models.get().volume() * TURNS);
            return models.get().plan(look);
        }
        JoinerySyntax.refuse(look, Stream.of("model", "slices"), "the tileset has no \"" + Models.SIZE + "\"");
        Optional<Json> at = look.find("at");
        Optional<Json> image = look.find("image");
        Optional<Json> color = look.find("color");
        if (color.isPresent() == (at.isPresent() || image.isPresent())) {
            throw look.error("a picture needs either \"at\": [column, row], an \"image\" or a \"color\".");
        }
        budget.holdPixels((long) width * height);
        if (color.isPresent()) {
            return Picture.filled(width, height, 0xFF000000 | color.get().color());
        }
        Picture source = image(image.orElseGet(() -> document.get("image")));
        if (at.isPresent()) {
            return cut(source, at.get());
        }
        if (source.width() != width || source.height() != height) {
            throw look.error("the image is " + source.width() + "x" + source.height() + " pixels, but tiles are "
                    + width + "x" + height + ". Say with \"at\" which part to use.");
        }
        return source;
    }

    private Picture image(Json file) {
        return images.computeIfAbsent(file.text(), name -> {
            Picture image = file.blaming(
                    () -> Disk.naming("image " + Names.quote(name), () -> PngInput.read(folder.read(name))));
            budget.holdPixels((long) image.width() * image.height());
            return image;
        });
    }

    private Picture cut(Picture source, Json at) {
        List<Json> place = pair(at, "[column, row]");
        int column = place.get(0).whole(0, Integer.MAX_VALUE);
        int row = place.get(1).whole(0, Integer.MAX_VALUE);
        if (column >= source.width() / width || row >= source.height() / height) {
            throw at.error("[" + column + ", " + row + "] lies outside the image, which holds " + source.width() / width
                    + "x" + source.height() / height + " tiles. Columns and rows count from 0.");
        }
        return source.part(column * width, row * height, width, height);
    }

    private static List<Json> pair(Json list, String form) {
        if (!list.isList() || list.items().size() != 2) {
            throw list.error("expected " + form + ".");
        }
        return list.items();
    }
}
