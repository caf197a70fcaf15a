package dev.tilewright.formats.sketch;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.csv.CsvGrid;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.png.PngInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A flat grid of things to paint, read from a CSV of names or a PNG with a pixel per cell. */
public final class Sketch {
    private static final int LONGEST_SIDE = 4096;

    private final Tileset tileset;
    private final List<int[]> rows;
    private final int width;

    private Sketch(Tileset tileset, List<int[]> rows) {
        if (rows.isEmpty()) {
            throw new BadInputException("the sketch is empty.");
        }
        this.tileset = tileset;
        this.rows = rows;
        this.width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
    }

    /** An unreadable file, or a name or colour that the tileset lacks, is a {@link BadInputException}. */
    public static Sketch read(Path file, Tileset tileset) {
        return Disk.naming(file, () -> {
            byte[] bytes = Disk.read(file);
            boolean text = !PngInput.isPng(bytes)
                    && !Set.of("png", "jpg", "jpeg", "gif", "bmp", "webp").contains(Disk.extension(file));
            return new Sketch(
                    tileset,
                    text
                            ? CsvGrid.read(bytes, tileset.tree())
                            : Legend.read(PngInput.read(bytes, LONGEST_SIDE), tileset));
        });
    }

    /** A grid of the sketch's own size. */
    public Topology topology() {
        return Topology.flat(width, rows.size());
    }

    /** A map of the sketch's own size, painted and not yet generated. */
    public TileMap toMap(Settings settings) {
        return toMap(topology(), settings);
    }

    /** A map with the sketch in the top left corner of its ground floor. One that is too small for it is refused. */
    public TileMap toMap(Topology topology, Settings settings) {
        if (width > topology.width() || rows.size() > topology.height()) {
            throw new BadInputException("the sketch is " + width + "x" + rows.size()
                    + " cells, which does not fit in a map of " + topology.width() + "x" + topology.height() + ".");
        }
        return TileMap.painted(tileset, topology, settings, cell -> {
            int x = topology.x(cell);
            int y = topology.y(cell);
            boolean sketched = topology.z(cell) == 0 && y < rows.size() && x < rows.get(y).length;
            return sketched ? rows.get(y)[x] : tileset.tree().root();
        });
    }
}
