package dev.tilewright.formats.png;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.render.iso.IsoRenderer;
import dev.tilewright.render.iso.IsoView;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** A voxel map as an isometric picture on a transparent ground. */
public final class IsoPng {
    private static final int STRIP_ROWS = 32;

    private IsoPng() {}

    /**
     * Nothing is drawn until the content is written. A larger scale draws finer, rather than repeating pixels.
     *
     * @throws BadInputException if the picture would be too large
     */
    public static Staging.Content of(
            TileMap map, int scale, int turn, int threads, Optional<Staging.Content> mapFile, DoubleConsumer progress) {
        IsoRenderer renderer = new IsoRenderer(map.tileset());
        double zoom = (double) renderer.usualZoom() * PngOutput.requireScale(scale);
        // Every floor may come to be filled, so that is the size to refuse.
        IsoView outline = renderer.view(map.topology(), map::node, turn, 0);
        output(outline, zoom, 0);
        return out -> {
            IsoView view = renderer.view(map, turn);
            int sky = view.emptyRows(zoom);
            int top = view.height(zoom) - strips(view, zoom, sky) * STRIP_ROWS;
            PngOutput png = output(view, zoom, sky).onThreads(threads);
            mapFile.ifPresent(png::carrying);
            png.write(
                    out,
                    (strip, pixels) -> view.paint(
                            zoom, new Box(0, top + strip * STRIP_ROWS, view.width(zoom), STRIP_ROWS), pixels),
                    progress);
        };
    }

    private static PngOutput output(IsoView view, double zoom, int sky) {
        return new PngOutput(view.width(zoom), STRIP_ROWS, strips(view, zoom, sky), 1);
    }

    private static int strips(IsoView view, double zoom, int sky) {
        return (view.height(zoom) - sky - 1) / STRIP_ROWS + 1;
    }
}
