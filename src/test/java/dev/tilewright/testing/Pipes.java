package dev.tilewright.testing;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.TileGrid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Art for tests: tiles on which pipes run from the middle to some of the sides. */
public final class Pipes {
    public static final int RIGHT = 1;
    public static final int LEFT = 2;
    public static final int DOWN = 4;
    public static final int UP = 8;

    private static final int SIZE = 8;
    private static final int GROUND = 0xFF407040;
    private static final int PIPE = 0xFFE0C070;

    private Pipes() {}

    /** The tile for a sum of the sides that a pipe reaches. */
    public static Picture tile(int ends) {
        return new Picture(
                SIZE,
                SIZE,
                IntStream.range(0, SIZE * SIZE)
                        .map(i -> isPipe(ends, i % SIZE, i / SIZE) ? PIPE : GROUND)
                        .toArray());
    }

    private static boolean isPipe(int ends, int x, int y) {
        int column = x < 3 ? LEFT : x > 4 ? RIGHT : 0;
        int row = y < 3 ? UP : y > 4 ? DOWN : 0;
        return column + row == 0 ? ends != 0 : column * row == 0 && (ends & (column + row)) != 0;
    }

    /** Any tiles laid out in rows on a transparent ground, with the margin all round. */
    public static Picture sheet(List<Picture> tiles, int columns, int margin, int spacing) {
        TileGrid grid = new TileGrid(tiles.get(0).width(), tiles.get(0).height(), margin, spacing);
        int width = grid.left(columns) - spacing + margin;
        int height = grid.top((tiles.size() + columns - 1) / columns) - spacing + margin;
        int[] argb = new int[width * height];
        for (int i = 0; i < tiles.size(); i++) {
            for (int y = 0; y < grid.height(); y++) {
                tiles.get(i).copyRow(y, argb, (grid.top(i / columns) + y) * width + grid.left(i % columns));
            }
        }
        return new Picture(width, height, argb);
    }

    public static int[] pixels(Picture picture) {
        int[] argb = new int[picture.width() * picture.height()];
        Arrays.setAll(argb, i -> picture.argb(i % picture.width(), i / picture.width()));
        return argb;
    }
}
