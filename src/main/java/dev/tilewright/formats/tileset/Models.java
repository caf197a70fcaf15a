package dev.tilewright.formats.tileset;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.vox.VoxFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the voxel models that a tileset file describes: in a .vox file, written out in it, or a plain block. */
final class Models {
    static final String SIZE = "moduleSize";
    static final List<String> SOURCES = List.of("model", "slices", "color");

    private static final String NO_COLOR = "none";

    private final Folder folder;
    private final int width;
    private final int height;
    private final int depth;
    private final Map<String, VoxFile> files = new HashMap<>();

    Models(Json size, Folder folder) {
        this.folder = folder;
        List<Json> sides = size.isList() ? size.items() : List.of(size, size, size);
        if (sides.size() != 3) {
            throw size.error("expected the voxels along [x, y, z], or one number for a cube.");
        }
        width = sides.get(0).whole(1, Limits.MODULE_SIDE);
        height = sides.get(1).whole(1, Limits.MODULE_SIDE);
        depth = sides.get(2).whole(1, Limits.MODULE_SIDE);
    }

    /** How many voxels a model has room for. */
    long volume() {
        return (long) width * height * depth;
    }

    Picture plan(Json look) {
        List<String> given =
                SOURCES.stream().filter(look.members()::containsKey).toList();
        if (given.size() != 1 || look.find("image").isPresent()) {
            throw look.error("in a tileset with a \"" + SIZE
                    + "\", a tile needs either a \"model\", \"slices\" or a \"color\".");
        }
        Json source = look.get(given.get(0));
        Voxels model = switch (given.get(0)) {
            case "model" -> fromFile(source, look.find("at"));
            case "slices" -> fromSlices(source);
            default -> block(source);
        };
        if (model.width() != width || model.height() != height || model.depth() != depth) {
            throw source.error("the model is " + model.size() + " voxels, but modules are " + width + "x" + height + "x"
                    + depth + ".");
        }
        return model.plan();
    }

    private Voxels fromFile(Json name, Optional<Json> at) {
        String place = name.place() + ": model " + Names.quote(name.text());
        VoxFile file = files.computeIfAbsent(
                name.text(), unread -> Disk.naming(place, () -> VoxFile.read(folder.read(unread))));
        return at.map(index -> file.model(index.whole(0, file.modelCount() - 1)))
                .orElseGet(() -> Disk.naming(place, file::whole));
    }

    private Voxels fromSlices(Json png) {
        Picture slices = PieceReader.picture(png);
        if (slices.width() != width || slices.height() != height * depth) {
            throw png.error("the slices are " + slices.width() + "x" + slices.height() + " pixels, but must be " + width
                    + "x" + height * depth + ".");
        }
        return Voxels.of(width, height, depth, (x, y, z) -> {
            int argb = slices.argb(x, z * height + y);
            return argb >>> 24 == 0 ? Voxels.EMPTY : argb;
        });
    }

    private Voxels block(Json color) {
        int argb = Names.fold(color.text()).equals(NO_COLOR) ? Voxels.EMPTY : 0xFF000000 | color.color();
        return Voxels.of(width, height, depth, (x, y, z) -> argb);
    }

    /** The model written out, so that the file needs no other and no palette limits its colours. */
    static Map<String, Object> write(Voxels model) {
        if (model.isEmpty()) {
            return JsonText.object("color", NO_COLOR);
        }
        int[] argb = new int[model.width() * model.height() * model.depth()];
        Arrays.setAll(
                argb,
                i -> model.at(
                        i % model.width(), i / model.width() % model.height(), i / model.width() / model.height()));
        return JsonText.object(
                "slices", PieceWriter.text(new Picture(model.width(), argb.length / model.width(), argb)));
    }
}
