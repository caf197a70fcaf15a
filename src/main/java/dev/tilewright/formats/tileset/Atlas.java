package dev.tilewright.formats.tileset;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.png.PngOutput;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Distinct pictures of one size, laid out on a grid in the order of their first use. */
public final class Atlas {
    /** Fixed while the set is small, so that adding a tile at the end moves no other. */
    private static final int USUAL_COLUMNS = 16;

    private final List<Picture> pictures;
    private final Map<Picture, Integer> indices = new HashMap<>();
    private final int columns;

    /** @param used at least one picture; they may repeat */
    public Atlas(List<Picture> used) {
        pictures = used.stream().distinct().toList();
        int count = pictures.size();
        columns = Math.min(count, count <= 1024 ? USUAL_COLUMNS : (int) Math.ceil(Math.sqrt(count)));
        pictures.forEach(picture -> indices.put(picture, indices.size()));
    }

    Atlas(Design design, Optional<Lesson> lesson) {
        this(Stream.concat(
                        design.tiles().stream()
                                .flatMap(tile -> tile.art().stream())
                                .map(Art::picture),
                        lesson.stream()
                                .flatMap(taught -> taught.symbols().stream())
                                .map(Symbol::picture))
                .toList());
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return (pictures.size() + columns - 1) / columns;
    }

    /** The picture's place, counted row by row from 0. */
    public int indexOf(Picture picture) {
        return Objects.requireNonNull(indices.get(picture));
    }

    /** How a tileset file gives the picture: by its column and row or, if it is a plan, as its model. */
    Map<String, Object> describe(Picture picture) {
        return picture.model()
                .map(Models::write)
                .orElseGet(
                        () -> JsonText.object("at", List.of(indexOf(picture) % columns, indexOf(picture) / columns)));
    }

    void writeTo(OutputStream out) throws IOException {
        Picture any = pictures.get(0);
        new PngOutput((long) columns * any.width(), any.height(), rows(), 1).write(out, this::paintRow, progress -> {});
    }

    /** The atlas as a PNG. */
    public byte[] bytes() {
        Staging.Content png = this::writeTo;
        return png.bytes();
    }

    private void paintRow(int row, int[] pixels) {
        Arrays.fill(pixels, 0);
        for (int column = 0; column < Math.min(columns, pictures.size() - row * columns); column++) {
            Picture picture = pictures.get(row * columns + column);
            for (int y = 0; y < picture.height(); y++) {
                picture.copyRow(y, pixels, (y * columns + column) * picture.width());
            }
        }
    }
}
