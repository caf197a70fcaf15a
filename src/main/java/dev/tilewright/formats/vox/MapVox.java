package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Solids;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Staging;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** A voxel map as a MagicaVoxel scene: one model, or several of whole cells where a side is past 256 voxels. */
public final class MapVox {
    private static final int VERSION = 150;

    /** A SIZE chunk, and an XYZI up to its first voxel. */
    private static final int BYTES_PER_MODEL = 40;

    /** A part of the map, in cells. Its y is the file's, which runs from the map's last row. */
    private record Part(int x, int y, int z, int width, int height, int depth) {}

    private final TileMap map;
    private final Solids solids;
    private final Voxels size;
    private final List<Part> parts = new ArrayList<>();

    /** Each colour's number, from 1. */
    private final Map<Integer, Integer> palette = new LinkedHashMap<>();

    /** By model, its voxels as a file has them: x, y, z and colour from the lowest byte up. */
    private final Map<Voxels, int[]> packed = new HashMap<>();

    private MapVox(TileMap map, Solids solids) {
        this.map = map;
        this.solids = solids;
        size = solids.nothing();
        Topology cells = map.topology();
        int across = VoxFile.LONGEST_SIDE / size.width();
        int along = VoxFile.LONGEST_SIDE / size.height();
        int up = VoxFile.LONGEST_SIDE / size.depth();
        for (int z = 0; z < cells.depth(); z += up) {
            for (int y = 0; y < cells.height(); y += along) {
                for (int x = 0; x < cells.width(); x += across) {
                    parts.add(new Part(
                            x,
                            y,
                            z,
                            Math.min(across, cells.width() - x),
                            Math.min(along, cells.height() - y),
                            Math.min(up, cells.depth() - z)));
                }
            }
        }
    }

    /**
     * Nothing is made until the content is written. That refuses a map with more colours or voxels than a file can hold.
     *
     * @throws BadInputException if the map has no voxels
     */
    public static Staging.Content of(TileMap map, DoubleConsumer progress) {
        Solids solids = new Solids(map.tileset());
        return out -> new MapVox(map, solids).write(out, progress);
    }

    private void write(OutputStream out, DoubleConsumer progress) throws IOException {
        long[] counts = parts.stream()
                .mapToLong(part -> IntStream.range(0, cellCount(part))
                        .mapToLong(cell -> voxels(part, cell).length)
                        .sum())
                .toArray();
        Bytes tail = scene().chunk("RGBA", Palettes.write(palette.keySet()));
        long length = Arrays.stream(counts)
                        .map(count -> BYTES_PER_MODEL + count * Integer.BYTES)
                        .sum()
                + tail.size();
        if (length > Integer.MAX_VALUE) {
            throw new BadInputException("the map's " + Arrays.stream(counts).sum()
                    + " voxels are past a .vox file's limit of 2 GB. Make it smaller, or write a .glb.");
        }
        new Bytes()
                .letters("VOX ")
                .integers(VERSION)
                .letters("MAIN")
                .integers(0, (int) length)
                .writeTo(out);
        for (int i = 0; i < parts.size(); i++) {
            writeModel(parts.get(i), (int) counts[i], out);
            progress.accept((i + 1.0) / parts.size());
        }
        tail.writeTo(out);
    }

    private void writeModel(Part part, int count, OutputStream out) throws IOException {
        new Bytes()
                .chunk(
                        "SIZE",
                        new Bytes()
                                .integers(
                                        part.width() * size.width(),
                                        part.height() * size.height(),
                                        part.depth() * size.depth()))
                .letters("XYZI")
                .integers((count + 1) * Integer.BYTES, 0, count)
                .writeTo(out);
        for (int cell = 0; cell < cellCount(part); cell++) {
            int corner = pack(
                    cell % part.width() * size.width(),
                    cell / part.width() % part.height() * size.height(),
                    cell / part.width() / part.height() * size.depth());
            int[] voxels = voxels(part, cell).clone();
            Arrays.setAll(voxels, i -> voxels[i] + corner);
            new Bytes().integers(voxels).writeTo(out);
        }
    }

    /** A transform over a group, which holds a transform and a shape for each model. The map stands around the origin. */
    private Bytes scene() {
        Bytes group = new Bytes()
                .integers(1, 0, parts.size())
                .integers(IntStream.range(0, parts.size()).map(i -> 2 + 2 * i).toArray());
        Bytes scene = new Bytes()
                .chunk("nTRN", new Bytes().integers(0, 0, 1, -1, -1, 1, 0))
                .chunk("nGRP", group);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            String middle = middle(part.x() - map.topology().width() / 2, part.width(), size.width()) + " "
                    + middle(part.y() - map.topology().height() / 2, part.height(), size.height()) + " "
                    + middle(part.z(), part.depth(), size.depth());
            scene.chunk(
                    "nTRN",
                    new Bytes()
                            .integers(2 + 2 * i, 0, 3 + 2 * i, -1, 0, 1, 1)
                            .string("_t")
                            .string(middle));
            scene.chunk("nSHP", new Bytes().integers(3 + 2 * i, 0, 1, i, 0));
        }
        return scene.chunk("LAYR", new Bytes().integers(0, 0, -1));
    }

    private static int middle(int first, int cells, int voxelsEach) {
        return first * voxelsEach + cells * voxelsEach / 2;
    }

    private static int cellCount(Part part) {
        return part.width() * part.height() * part.depth();
    }

    private int[] voxels(Part part, int cell) {
        Voxels model = solids.at(
                map.topology(),
                map::node,
                part.x() + cell % part.width(),
                map.topology().height() - 1 - part.y() - cell / part.width() % part.height(),
                part.z() + cell / part.width() / part.height());
        return packed.computeIfAbsent(model, this::pack);
    }

    private int[] pack(Voxels model) {
        IntStream.Builder voxels = IntStream.builder();
        for (int z = 0; z < model.depth(); z++) {
            for (int y = 0; y < model.height(); y++) {
                for (int x = 0; x < model.width(); x++) {
                    if (model.isFilled(x, y, z)) {
                        int number = palette.computeIfAbsent(model.at(x, y, z), unseen -> palette.size() + 1);
                        voxels.add(pack(x, model.height() - 1 - y, z) | number << 24);
                    }
                }
            }
        }
        return voxels.build().toArray();
    }

    private static int pack(int x, int y, int z) {
        return x | y << 8 | z << 16;
    }
}
