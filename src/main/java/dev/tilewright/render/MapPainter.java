package dev.tilewright.render;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.layers.LayeredMap;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws cells into ARGB arrays: a finished cell as its tile, an unfinished one in its meta-tile's colour. Floors are seen from above. */
public final class MapPainter {
    private static final long MOST_PIXELS = 8192 * 8192;

    private final Tileset tileset;
    private final Topology topology;
    private final TileMap ground;
    private final List<Tiling> decorations;
    private final Decorator decorator = new Decorator();

    /** Of a layered map, whichever sheet is given, it draws the ground and the decorations that are shown. */
    public MapPainter(TileMap map) {
        ground = LayeredMap.groundUnder(map);
        tileset = ground.tileset();
        topology = ground.topology();
        decorations = LayeredMap.of(map.settings())
                .map(layers -> layers.decorations(map))
                .orElse(List.of());
    }

    /** Draws a rectangle of cells at the tiles' own size, filling an array of exactly that many pixels. */
    public void paint(int left, int top, int columns, int rows, int[] pixels) {
        int tileWidth = tileset.tileWidth();
        int stride = columns * tileWidth;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int offset = row * tileset.tileHeight() * stride + column * tileWidth;
                paintCell(left + column, top + row, pixels, offset, stride);
            }
        }
    }

    private void paintCell(int x, int y, int[] pixels, int offset, int stride) {
        Picture picture = picture(x, y);
        int color = picture == null ? color(x, y) : 0;
        for (int line = 0; line < tileset.tileHeight(); line++) {
            int start = offset + line * stride;
            if (picture == null) {
                Arrays.fill(pixels, start, start + tileset.tileWidth(), color);
            } else {
                picture.copyRow(line, pixels, start);
            }
        }
    }

    /** The highest cell of a column that shows anything, or else the one on the ground. */
    private int uppermost(int x, int y) {
        for (int z = topology.depth() - 1; z > 0; z--) {
            int cell = topology.find(x, y, z);
            if (cell != Topology.NONE
                    && ground.node(cell) != tileset.tree().root()
                    && tileset.color(ground.node(cell)) >>> 24 != 0) {
                return cell;
            }
        }
        return topology.find(x, y, 0);
    }

    private @Nullable Picture picture(int x, int y) {
        int cell = uppermost(x, y);
        if (cell == Topology.NONE || !tileset.tree().isTerminal(ground.node(cell))) {
            return null;
        }
        Terminal terminal = tileset.terminals().get(ground.node(cell));
        return decorator.decorated(terminal.looks().get(terminal.lookAt(x, y)).picture(), decorations, cell);
    }

    /** The cell as one colour. A cell that is still entirely open, or off the map, is transparent. */
    public int color(int x, int y) {
        int cell = uppermost(x, y);
        int node = cell == Topology.NONE ? tileset.tree().root() : ground.node(cell);
        return node == tileset.tree().root() ? 0 : tileset.color(node);
    }

    /** Every colour that painting the map may use, with repeats. */
    public IntStream colors() {
        BitSet nodes = new BitSet();
        for (int cell = 0; cell < topology.size(); cell++) {
            nodes.set(ground.node(cell));
        }
        return IntStream.concat(
                IntStream.concat(IntStream.of(0), nodes.stream().flatMap(this::colorsOf)), decoratedColors());
    }

    private IntStream decoratedColors() {
        Set<Picture> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return IntStream.range(0, decorations.isEmpty() ? 0 : topology.size())
                .mapToObj(cell -> picture(topology.x(cell), topology.y(cell)))
                .flatMapToInt(picture -> picture != null && seen.add(picture) ? picture.pixels() : IntStream.empty());
    }

    private IntStream colorsOf(int node) {
        return tileset.tree().isTerminal(node)
                ? tileset.terminals().get(node).looks().stream()
                        .flatMapToInt(look -> look.picture().pixels())
                : IntStream.of(tileset.color(node));
    }

    /** The whole map at the tiles' own size. */
    public BufferedImage image() {
        return image(new Box(0, 0, topology.width(), topology.height()));
    }

    /** A part of the map at the tiles' own size. */
    public BufferedImage image(Box box) {
        long width = (long) box.width() * tileset.tileWidth();
        long height = (long) box.height() * tileset.tileHeight();
        if (width * height > MOST_PIXELS) {
            throw new BadInputException("A picture of " + width + "x" + height
                    + " pixels is past the limit of 8192x8192 that is kept in memory. Export a PNG instead.");
        }
        Limits.requireHeap("The picture", width * height * Integer.BYTES);
        BufferedImage image = Images.blank((int) width, (int) height);
        paint(box.x(), box.y(), box.width(), box.height(), Images.pixels(image));
        return image;
    }

    /** The whole map, smoothly scaled to fit a box, at a cost that follows the box's size and not the map's. */
    public BufferedImage thumbnail(int maxWidth, int maxHeight) {
        double fullWidth = (double) topology.width() * tileset.tileWidth();
        double fullHeight = (double) topology.height() * tileset.tileHeight();
        double step = Math.max(fullWidth / maxWidth, fullHeight / maxHeight);
        BufferedImage image =
                Images.blank(Math.max(1, (int) (fullWidth / step)), Math.max(1, (int) (fullHeight / step)));
        int[] pixels = Images.pixels(image);
        // More samples than a pixel covers would only read the same ones again.
        int grid = (int) Math.min(3, Math.ceil(step));
        int[] samples = new int[grid * grid];
        for (int i = 0; i < pixels.length; i++) {
            int x = i % image.getWidth();
            int y = i / image.getWidth();
            for (int s = 0; s < samples.length; s++) {
                int row = s / grid;
                samples[s] = pixelAt((int) Math.min(fullWidth - 1, (x + (s % grid + 0.5) / grid) * step), (int)
                        Math.min(fullHeight - 1, (y + (row + 0.5) / grid) * step));
            }
            pixels[i] = grid == 1 ? samples[0] : new Picture(grid, grid, samples).meanColor();
        }
        return image;
    }

    private int pixelAt(int pixelX, int pixelY) {
        int x = pixelX / tileset.tileWidth();
        int y = pixelY / tileset.tileHeight();
        Picture picture = picture(x, y);
        return picture == null
                ? color(x, y)
                : picture.argb(pixelX % tileset.tileWidth(), pixelY % tileset.tileHeight());
    }
}
