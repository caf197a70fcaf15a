package dev.tilewright.formats.png;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.render.MapPainter;
import dev.tilewright.render.ObjectPainter;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** A flat map as a picture. Unfinished cells show their meta-tile's colour, and free ones are transparent. */
public final class MapPng {
    private MapPng() {}

    /**
     * Nothing is drawn until the content is written.
     *
     * @throws BadInputException if the picture would be too large, or the map has several floors
     */
    public static Staging.Content of(
            TileMap map, int scale, int threads, Optional<Staging.Content> mapFile, DoubleConsumer progress) {
        Topology topology = map.topology();
        if (topology.depth() > 1) {
            throw new BadInputException(
                    "a PNG cannot show a map of " + topology.depth() + " floors. Use .csv or .twmap.");
        }
        Tileset tileset = map.tileset();
        PngOutput png = new PngOutput(
                (long) topology.width() * tileset.tileWidth(), tileset.tileHeight(), topology.height(), scale);
        png.onThreads(threads);
        mapFile.ifPresent(png::carrying);
        MapPainter painter = new MapPainter(map);
        ObjectPainter objects = new ObjectPainter(map);
        if (objects.isEmpty()) {
            png.drawnIn(painter::colors);
        }
        PngOutput.Strips rows = (row, pixels) -> {
            painter.paint(0, row, topology.width(), 1, pixels);
            objects.paint(new Box(0, row, topology.width(), 1), pixels);
        };
        return out -> png.write(out, rows, progress);
    }
}
