package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.LEAF3;
import static dev.tilewright.art.kit.Ink.LEAF4;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.EnumSet;

/** Ready-made houses of good proportions for villages. A track leads up to each door. */
final class Cottages {
    private static final int WALL = 18;
    private static final String RED_TILES = "ABCDE";

    private Cottages() {}

    static Node define(Sheet sheet) {
        return sheet.meta(
                "cottage",
                0xc86890,
                0,
                cottage(sheet, "red cottage", 0xc85a48, 3, 3, 1, RED_TILES).weighing(14),
                cottage(sheet, "thatched cottage", 0xdcb450, 3, 2, 1, "bFGHI").weighing(2),
                cottage(sheet, "tall cottage", 0x7c3036, 2, 3, 0, "aABCD").weighing(1),
                cottage(sheet, "inn", 0x4860b0, 4, 3, 1, "#uvwy").weighing(2.5),
                cottage(sheet, "hut", 0x6c84c4, 2, 2, 0, "#uvwy"));
    }

    /** A cottage of so many columns and rows, with its door in the given column and its roof in the given inks. */
    private static Node cottage(Sheet sheet, String name, int color, int columns, int rows, int door, String roofInks) {
        int width = columns * TILE;
        int height = rows * TILE;
        int top = rows > 2 ? 3 : 0;
        int eaves = height - WALL - (rows > 2 ? 1 : -1);
        Sprite roof = Masonry.roof(width - 3, eaves - top, EnumSet.allOf(Side.class), rows > 2 ? 10 : 6)
                .recoloured(RED_TILES, roofInks);
        Sprite wall = Masonry.wall(width - 3, height - eaves, true, true);
        Sprite picture = Sprite.filled(width, height, LEAF4)
                .with(Sprite.filled(6, height - top - 9, SHADE), width - 6, top + 7)
                .with(wall.with((x, y) -> x >= wall.width() - 2 && y < wall.height() - 2 ? LEAF3 : CLEAR), 0, eaves)
                .with(roof, 0, top)
                .with(Masonry.CHIMNEY, width - 19, Math.max(0, top - 1));
        for (int column = 0; column < columns; column++) {
            int left = column * TILE + (column == 0 ? 7 : column == columns - 1 ? 0 : 5);
            picture = column == door
                    ? picture.with(Masonry.DOOR, column * TILE + (column == 0 ? 4 : 3), height - 13)
                    : picture.with(Masonry.FLOWERED_WINDOW, left, height - 13);
        }
        if (columns > 3) {
            picture = picture.with(Masonry.DORMER.recoloured(RED_TILES, roofInks), 17, 15)
                    .with(Masonry.DORMER.recoloured(RED_TILES, roofInks), 34, 15);
        }

        return sheet.block(
                name,
                color,
                picture,
                (side, along) -> side == Side.SOUTH && along == door ? Roads.DOORWAY : Houses.OUTSIDE);
    }
}
