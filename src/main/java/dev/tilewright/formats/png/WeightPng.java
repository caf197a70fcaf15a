package dev.tilewright.formats.png;

import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import java.nio.file.Path;
import java.util.Arrays;

/** A weight map as a greyscale picture, a pixel to a cell: black is none, 128 as usual, white much more. */
public final class WeightPng {
    private WeightPng() {}

    /** A picture of another size is stretched over the map, and holds on every floor. Colours count by their brightness, and transparency as usual. */
    public static WeightMap read(Path file, Topology topology) {
        Picture picture = Disk.naming(file, () -> PngInput.read(Disk.read(file)));
        return WeightMap.of(
                topology,
                cell -> level(picture.argb((int) ((topology.x(cell) + 0.5) * picture.width() / topology.width()), (int)
                        ((topology.y(cell) + 0.5) * picture.height() / topology.height()))));
    }

    private static int level(int argb) {
        double grey = 0.299 * ((argb >> 16) & 0xFF) + 0.587 * ((argb >> 8) & 0xFF) + 0.114 * (argb & 0xFF);
        return (int) Math.round(WeightMap.NEUTRAL + (grey - WeightMap.NEUTRAL) * (argb >>> 24) / 0xFF);
    }

    public static void write(WeightMap map, Topology topology, int floor, Path file) {
        PngOutput png = new PngOutput(topology.width(), 1, topology.height(), 1).inGrey();
        PngOutput.Strips rows = (y, pixels) -> Arrays.setAll(pixels, x -> map.level(topology.cell(x, y, floor)));
        Staging.replace(file, out -> png.write(out, rows, progress -> {}));
    }
}
