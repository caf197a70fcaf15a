package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Voxels;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts pictures into examples, by pixels or by tiles. Equal tiles get one name across all the pictures that it cuts. */
public final class Cutter {
    static final String WHERE_TILE_SIZE = " (--tile-size, or Learn > New from a Picture of Tiles).";

    private final TileGrid grid;
    private final Map<Picture, Symbol> symbols = new HashMap<>();
    private final Map<Voxels, Symbol> blocks = new HashMap<>();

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

    /**
     * The model as a whole example, in blocks that are a tile's width across and its height high. The highest floor is
     * empty, and lies just above the highest voxel.
     */
    public Example cut(String name, Voxels model) {
        int side = grid.width();
        int rise = grid.height();
        if (model.isEmpty()) {
            throw new BadInputException("the example holds no voxel.");
        }
        if (grid.margin() + grid.spacing() > 0
                || model.width() % side != 0
                || model.height() % side != 0
                || rise > Limits.MODULE_SIDE) {
            throw new BadInputException("the model is " + model.size() + " voxels, which is no whole number of " + side
                    + "x" + side + "x" + rise + " blocks. They have no margin or spacing, and at most "
                    + Limits.MODULE_SIDE + " voxels a side.");
        }
        int rows = model.height() / side;
        int floors = model.highestLayer() / rise + 2;
        return Example.of(
                        name,
                        model.width() / side,
                        rows * floors,
                        (column, row) -> symbol(Voxels.of(
                                side,
                                side,
                                rise,
                                (x, y, z) ->
                                        model.at(column * side + x, row % rows * side + y, row / rows * rise + z))))
                .inFloors(floors);
    }

    private Symbol symbol(Voxels block) {
        if (blocks.size() > Limits.EXAMPLE_SYMBOLS) {
            throw new BadInputException(
                    "the model has more than " + Limits.EXAMPLE_SYMBOLS + " different blocks. Check their size.");
        }
        return blocks.computeIfAbsent(block, unseen -> {
            String name = cutsPixels() ? Symbol.color(block.at(0, 0, 0)).name() : "block " + (blocks.size() + 1);
            Picture plan = block.plan();
            Limits.requireHeap(
                    "the example",
                    (blocks.size() + 1L)
                            * Symmetries.ALL.size()
                            * Integer.BYTES
                            * block.width()
                            * block.height()
                            * block.depth());
            return new Symbol(block.isEmpty() ? "empty" : name, plan);
        });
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
