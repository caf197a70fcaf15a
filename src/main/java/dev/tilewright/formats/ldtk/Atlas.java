package dev.tilewright.formats.ldtk;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.png.PngInput;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One of a project's tilesets: an image cut into a grid. */
final class Atlas {
    private static final int MIRRORED = 1;
    private static final int UPSIDE_DOWN = 2;

    private final Picture image;
    private final Piece.Sheet sheet;
    private final int side;
    private final long uid;
    private final Variants variants;
    private final HeapBudget budget;
    private final Map<Project.Point, Picture> tiles = new HashMap<>();

    Atlas(Json definition, Path project, Variants variants, HeapBudget budget) {
        this.budget = budget;
        this.variants = variants;
        String name = definition
                .given("relPath")
                .orElseThrow(() -> definition.error("the tileset "
                        + Names.quote(definition.need("identifier").text())
                        + " has no image file, as LDtk's built-in icons have none. Hide the layers that draw with it."))
                .text();
        Path file = Folder.locate(project, name);
        image = Disk.naming("image " + Names.quote(name), () -> PngInput.read(Disk.read(file)));
        budget.holdPixels((long) image.width() * image.height());
        uid = definition.need("uid").whole();
        side = definition.need("tileGridSize").whole(1, Project.LARGEST_GRID);
        sheet = new Piece.Sheet(file.toString(), 0, gap(definition, "padding"), gap(definition, "spacing"));
    }

    private static int gap(Json definition, String key) {
        return definition
                .given(key)
                .map(gap -> gap.whole(0, Project.LARGEST_GRID))
                .orElse(0);
    }

    int side() {
        return side;
    }

    /** The stamp that an entry of a layer's tiles asks for. */
    Stamp stamp(Json tile) {
        Project.Point source = Project.point(tile.need("src"));
        int x = source.x() - sheet.margin();
        int y = source.y() - sheet.margin();
        int step = side + sheet.spacing();
        if (x < 0 || y < 0 || x % step != 0 || y % step != 0) {
            throw tile.error("this tile is not on its tileset's grid. Open the project in LDtk and save it again.");
        }
        if (source.x() >= image.width() || source.y() >= image.height()) {
            throw tile.error("this tile lies outside its image, which is " + image.width() + "x" + image.height()
                    + " pixels. Open the project in LDtk and save it again.");
        }
        // LDtk's own id, "t", also counts a column that the image's edge cuts short. A sheet's ids do not.
        int id = x / step + y / step * ((image.width() - sheet.margin() + sheet.spacing()) / step);
        boolean whole = source.x() + side <= image.width() && source.y() + side <= image.height();
        Picture picture = tiles.computeIfAbsent(source, unused -> {
            budget.reservePicture(side, side);
            return image.part(source.x(), source.y(), side, side);
        });

        int bits = tile.given("f").map(f -> f.whole(0, MIRRORED | UPSIDE_DOWN)).orElse(0);
        Flips flips = new Flips((bits & MIRRORED) != 0, (bits & UPSIDE_DOWN) != 0, false);
        long number = tile.given("t").map(Json::whole).orElse((long) id);
        String suffix = (flips.horizontal() ? "h" : "") + (flips.vertical() ? "v" : "");
        return new Stamp(
                number + suffix,
                uid + ":" + variants.first(number) + suffix,
                picture,
                flips,
                Project.fraction(tile, "a", 1),
                whole ? Optional.of(new Piece.Origin(sheet, id)) : Optional.empty());
    }
}
