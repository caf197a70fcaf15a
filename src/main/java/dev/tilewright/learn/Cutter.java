package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Picture;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts pictures into examples, by pixels or by tiles. Equal tiles get one name across all the pictures that it cuts. */
public final class Cutter {
    static final String WHERE_TILE_SIZE = " (--tile-size, or Learn > New from a Picture of Tiles).";

    private final TileGrid grid;
    private final Map<Picture, Symbol> symbols = new HashMap<>();

    /**
     * For tiles of this size. A fully transparent one is an empty cell.
     *
     * @param margin pixels before the first row and column
     * @param spacing pixels between tiles
     */
    public Cutter(int width, int height, int margin, int spacing) {
        grid = new TileGrid(width, height, margin, spacing);
    }

    /** Makes each pixel a {@link Symbol#color colour}. */
    public static Cutter pixels() {
        return new Cutter(1, 1, 0, 0);
    }

    public boolean cutsPixels() {
        return grid.width() == 1 && grid.height() == 1;
    }

    /**
     * The picture as a whole, positive example.
     *
     * @throws BadInputException if the tiles do not fill the picture, or there are too many different ones
     */
    public Example cut(String name, Picture picture) {
        int columns = grid.columns(picture);
        int rows = grid.rows(picture);
        requireFilled(picture.width(), grid.left(columns), grid.width(), "wide");
        requireFilled(picture.height(), grid.top(rows), grid.height(), "high");
        return Example.of(name, columns, rows, (x, y) -> symbol(grid.tile(picture, x, y)));
    }

    /** @param next where one more tile would start */
    private void requireFilled(int pixels, int next, int tile, String measure) {
        if (next == grid.margin() || pixels - next > grid.margin()) {
            throw new BadInputException(
                    "the picture is " + pixels + " pixels " + measure + ", which is no whole number of " + tile
                            + "-pixel tiles. Check the tile size, margin and spacing, or crop it.");
        }
    }

    private @Nullable Symbol symbol(Picture tile) {
        if (!cutsPixels() && tile.equals(Picture.filled(grid.width(), grid.height(), 0))) {
            return null;
        }
        Symbol symbol = symbols.computeIfAbsent(
                tile,
                unseen -> cutsPixels()
                        ? Symbol.color(tile.argb(0, 0))
                        : new Symbol("tile " + (symbols.size() + 1), tile));
        if (symbols.size() > Limits.EXAMPLE_SYMBOLS) {
            throw new BadInputException("the picture has more than " + Limits.EXAMPLE_SYMBOLS
                    + (cutsPixels()
                            ? " colours, as a photo would. Reduce it to a few colours or, if it shows tiles, give their size"
                                    + WHERE_TILE_SIZE
                            : " different tiles. Check the tile size, margin and spacing."));
        }
        return symbol;
    }
}
