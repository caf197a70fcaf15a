package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.EARTH1;
import static dev.tilewright.art.kit.Ink.EARTH3;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Fenced crops: wheat in any shape, and the vegetable gardens of villages. */
final class Fields {
    /** The lines on which fences run. They cut a tile into three by three plots, each inside the field or not. */
    private static final int[] COLUMNS = {4, 12};

    private static final int[] ROWS = {5, 13};

    private static final Sprite WHEAT = Sprite.parse("""
            HIHGHHHG
            IIHGHIHG
            HIGHIIHG
            HHGHHIGH
            GHHHHHGH
            GFGIGHFG
            HGIIHGHG
            HHHIGFHH
            """);
    static final Sprite CABBAGES = Sprite.parse("""
            cc354ccc
            c35653cc
            c24542bc
            cb222bbc
            ccbbbbcc
            dcdddcdd
            cccccccc
            bbcbbbcb
            """);
    private static final Sprite POST = Sprite.parse("""
            fe.
            eca
            dca
            dca
            cba~
            aa~~
            """);
    private static final Sprite RAILS = Sprite.parse("""
            eeeeeeee
            bbbbbbbb
            dddddddd
            aaaaaaaa
            ~~~~~~~~
            """);
    private static final Sprite RAIL_FROM_ABOVE =
            Sprite.of(3, 8, (x, y) -> List.of(EARTH3, EARTH1, SHADE).get(x));

    private Fields() {}

    static Node define(Sheet sheet) {
        List<Node> tiles = Blob.all().stream()
                .map(blob -> sheet.tile(
                                "field " + blob.label(),
                                side -> blob.face(side, "field", Grass.MATERIAL),
                                Looks.series(blob.filledCorners() == 4 ? 4 : 1, seed -> picture(blob, wheat(seed))))
                        .weighing(Sheet.filling(blob.filledCorners())))
                .toList();
        return sheet.group("field", 0xeac24c, tiles);
    }

    static Sprite wheat(int seed) {
        return Sprite.tile((x, y) -> WHEAT.at(x % 8, (y + Grain.below(2, seed, x / 4)) % 8));
    }

    /** A fenced rectangle of a crop, in tiles. */
    static Sprite plot(int columns, int rows, Sprite crop) {
        Sprite plot = Sprite.filled(columns * TILE, rows * TILE, CLEAR);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Set<Side> closed = Side.onBorder(column, row, columns, rows);
                plot = plot.with(picture(new Blob(closed, Set.of()), crop), column * TILE, row * TILE);
            }
        }
        return plot;
    }

    private static Sprite picture(Blob blob, Sprite crop) {
        Sprite picture = Grass.BARE.with((x, y) -> blob.covers(plotAt(x, COLUMNS), plotAt(y, ROWS))
                ? crop.at(x % crop.width(), y % crop.height())
                : CLEAR);
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                picture = fence(picture, blob, column, row);
            }
        }
        return picture;
    }

    /** Adds the fences along the east and the south of one plot, and the post between them. */
    private static Sprite fence(Sprite picture, Blob blob, int column, int row) {
        int x = COLUMNS[0] + 8 * column;
        int y = ROWS[0] + 8 * row;
        boolean here = blob.covers(column, row);
        boolean east = here != blob.covers(column + 1, row);
        boolean south = here != blob.covers(column, row + 1);
        Sprite fenced = east ? picture.with(RAIL_FROM_ABOVE, x - 1, y - 8) : picture;
        fenced = south ? fenced.with(RAILS, x - 7, y - 3) : fenced;
        boolean post = east || south || here != blob.covers(column + 1, row + 1);
        return post ? fenced.with(POST, x - 1, y - 4) : fenced;
    }

    private static int plotAt(int pixel, int[] lines) {
        return (int) Arrays.stream(lines).filter(line -> pixel >= line).count();
    }
}
