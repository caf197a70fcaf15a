package dev.tilewright.workshop.sheets;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.Tile;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A picture of tiles side by side, or of one tile.
 *
 * @param file its absolute path, from which its tiles can be read again
 */
public record Sheet(String name, String file, Picture picture) {
    public Sheet {
        picture = TileGrid.whole(picture).tile(picture, 0, 0);
    }

    /** The whole picture as a tile of the sheet's name. */
    public Tile asTile() {
        return tile(name, TileGrid.whole(picture), 0, 0);
    }

    /** Every whole tile in reading order, named "name 1", "name 2" and so on. Pixels left over are ignored. */
    public List<Tile> cut(TileGrid grid) {
        int columns = grid.columns(picture);
        long count = (long) columns * grid.rows(picture);
        String cutting = "the picture is " + picture.width() + "x" + picture.height() + " pixels, and holds ";
        String tiles = " of " + grid.width() + "x" + grid.height() + ". Check the tile size, margin and spacing.";
        if (count == 0) {
            throw new BadInputException(cutting + "no tile" + tiles);
        }
        if (count > Limits.TERMINALS) {
            throw new BadInputException(cutting + "more than the limit of " + Limits.TERMINALS + " tiles" + tiles);
        }
        return IntStream.range(0, (int) count)
                .mapToObj(index -> tile(name + " " + (index + 1), grid, index % columns, index / columns))
                .toList();
    }

    private Tile tile(String tileName, TileGrid grid, int column, int row) {
        Origin origin = new Origin(file, grid.left(column), grid.top(row), grid.width(), grid.height(), Flips.NONE);
        return new Tile(tileName, new Art(origin.cut(picture), origin));
    }
}
