package dev.tilewright.formats.hswfc;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.png.PngInput;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the example pictures show, a pixel to a tile. A pixel that is not opaque is a ghost: a tile from elsewhere. */
final class Pixels {
    private static final int RGB = 0xFFFFFF;

    /** Two RGB colours, the second to the right of the first or below it. */
    record Pair(Axis axis, int first, int second) {}

    private final Set<Pair> pairs = new LinkedHashSet<>();
    private final Set<Integer> owned = new LinkedHashSet<>();
    /** Where each colour was first seen as a ghost. Wholly clear pixels are left out, being mostly background. */
    private final Map<Integer, String> ghosts = new HashMap<>();

    /** Notes the pairs in one node's pictures, and returns the node's own colours in the order of their first pixels. */
    List<Integer> study(List<Path> files) {
        Set<Integer> own = new LinkedHashSet<>();
        files.forEach(file -> Disk.naming(file, () -> own.addAll(study(PngInput.read(Disk.read(file)), file))));
        return List.copyOf(own);
    }

    private Set<Integer> study(Picture picture, Path file) {
        Set<Integer> own = new LinkedHashSet<>();
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int pixel = picture.argb(x, y);
                if (isOpaque(pixel)) {
                    own.add(pixel & RGB);
                    owned.add(pixel & RGB);
                } else if (pixel >>> 24 > 0 && !ghosts.containsKey(pixel & RGB)) {
                    ghosts.put(pixel & RGB, file + ": pixel " + x + "," + y);
                }
                if (x > 0) {
                    note(Axis.X, picture.argb(x - 1, y), pixel);
                }
                if (y > 0) {
                    note(Axis.Y, picture.argb(x, y - 1), pixel);
                }
            }
            if (Math.max(owned.size(), ghosts.size()) > Limits.TERMINALS) {
                throw new BadInputException("each colour is a tile, and with this picture they are past the limit of "
                        + Limits.TERMINALS + ".");
            }
        }
        return own;
    }

    private void note(Axis axis, int first, int second) {
        if (isOpaque(first) || isOpaque(second)) {
            pairs.add(new Pair(axis, first & RGB, second & RGB));
        }
    }

    /** To be asked once every picture is studied. Refuses a ghost of a colour that no folder has. */
    Set<Pair> pairs() {
        ghosts.forEach((color, place) -> {
            if (!owned.contains(color)) {
                throw new BadInputException(String.format(
                                "this see-through pixel stands for the tile #%06x, but no folder has an opaque pixel of that colour.",
                                color))
                        .in(place);
            }
        });
        return pairs;
    }

    private static boolean isOpaque(int argb) {
        return argb >>> 24 == 0xFF;
    }
}
