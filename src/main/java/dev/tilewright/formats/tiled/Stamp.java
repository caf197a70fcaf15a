package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.HeapBudget;
import java.util.ArrayList;
import java.util.List;

/**
 * One gid of one layer, as it is drawn. A tile that is larger than a cell, or offset from it, also shows in other cells.
 *
 * @param shares what it shows in each cell that it reaches, its own first
 */
record Stamp(Piece piece, String name, double probability, List<Share> shares) {
    /** The picture, of a cell's size, that a tile adds to the cell this many columns and rows from its own. */
    record Share(int dx, int dy, Picture picture) {}

    private static final int MOST_CELLS = 64 * 64;

    static Stamp of(TiledMap map, Piece.Layer layer, int gid) {
        int index = map.indexOf(gid);
        int id = Gid.number(gid) - map.firstGid(index);
        int width = map.tileWidth();
        int height = map.tileHeight();
        return map.withSheet(index, sheet -> {
            Piece piece = sheet.piece(layer, id, Gid.flips(gid));
            Picture shown = piece.shown();
            if (sheet.tag().word("tilerendersize", "tile").equals("grid")
                    && (shown.width() != width || shown.height() != height)) {
                throw sheet.tag()
                        .error("tiles that are scaled to the grid cannot be used. Set Tile Render Size to Tile Size.");
            }
            // A tile stands on the bottom left corner of its cell.
            Box drawn = new Box(
                    sheet.offset("x"), sheet.offset("y") + height - shown.height(), shown.width(), shown.height());
            return new Stamp(
                    piece,
                    sheet.nameOf(id, piece.flips()),
                    sheet.probability(id),
                    shares(shown, drawn, width, height, map.budget()));
        });
    }

    private static List<Share> shares(Picture shown, Box drawn, int width, int height, HeapBudget budget) {
        if ((long) (drawn.width() / width) * (drawn.height() / height) > MOST_CELLS) {
            throw new BadInputException("a tile covers more than the limit of " + MOST_CELLS + " cells.");
        }
        budget.reservePicture(width, height);
        List<Share> shares =
                new ArrayList<>(List.of(new Share(0, 0, shown.part(-drawn.x(), -drawn.y(), width, height))));
        for (int dy = Math.floorDiv(drawn.y(), height); dy * height < drawn.y() + drawn.height(); dy++) {
            for (int dx = Math.floorDiv(drawn.x(), width); dx * width < drawn.x() + drawn.width(); dx++) {
                if (dx == 0 && dy == 0) {
                    continue;
                }
                Picture part = shown.part(dx * width - drawn.x(), dy * height - drawn.y(), width, height);
                if (part.pixels().anyMatch(pixel -> pixel != 0)) {
                    budget.reservePicture(width, height);
                    shares.add(new Share(dx, dy, part));
                }
            }
        }
        return shares;
    }
}
