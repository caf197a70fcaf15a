package dev.tilewright.formats.tileset;

import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.png.PngOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A tileset's distinct pictures, laid out on a grid in the order of their first use. */
final class Atlas {
    /** Fixed while the set is small, so that adding a tile at the end moves no other. */
    private static final int USUAL_COLUMNS = 16;

    private final Tileset tileset;
    private final List<Picture> pictures;
    private final Map<Picture, List<Integer>> places = new HashMap<>();
    private final int columns;

    Atlas(Tileset tileset) {
        this.tileset = tileset;
        pictures = tileset.terminals().stream()
                .flatMap(terminal -> terminal.looks().stream())
                .map(Look::picture)
                .distinct()
                .toList();
        int count = pictures.size();
        columns = Math.min(count, count <= 1024 ? USUAL_COLUMNS : (int) Math.ceil(Math.sqrt(count)));
        for (int i = 0; i < count; i++) {
            places.put(pictures.get(i), List.of(i % columns, i / columns));
        }
    }

    /** The picture's column and row. */
    List<Integer> placeOf(Picture picture) {
        return Objects.requireNonNull(places.get(picture));
    }

    void writeTo(OutputStream out) throws IOException {
        int rows = (pictures.size() + columns - 1) / columns;
        new PngOutput((long) columns * tileset.tileWidth(), tileset.tileHeight(), rows, 1)
                .write(out, this::paintRow, progress -> {});
    }

    private void paintRow(int row, int[] pixels) {
        Arrays.fill(pixels, 0);
        for (int column = 0; column < Math.min(columns, pictures.size() - row * columns); column++) {
            for (int y = 0; y < tileset.tileHeight(); y++) {
                pictures.get(row * columns + column).copyRow(y, pixels, (y * columns + column) * tileset.tileWidth());
            }
        }
    }
}
