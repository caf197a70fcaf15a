package dev.tilewright.testing;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The NxN windows of a grid of colours, found plainly and with nothing of the learner's. */
public final class Windows {
    private Windows() {}

    /** Under the first so many of: as it is, mirrored, turned, turned and mirrored, and so on. */
    public static Set<List<Integer>> of(int[][] rows, int size, boolean wrapped, int symmetry) {
        Set<List<Integer>> windows = new HashSet<>();
        int[][] turned = rows;
        for (int variant = 0; variant < symmetry; variant++) {
            collect(variant % 2 == 0 ? turned : mirror(turned), size, wrapped, windows);
            turned = variant % 2 == 0 ? turned : turn(turned);
        }
        return windows;
    }

    public static int[][] colors(TileMap map) {
        Topology grid = map.topology();
        return grid(
                grid.width(),
                grid.height(),
                (x, y) -> map.tileset()
                        .terminals()
                        .get(map.node(grid.cell(x, y)))
                        .looks()
                        .get(0)
                        .picture()
                        .argb(0, 0));
    }

    public static int[][] colors(Path png) throws IOException {
        BufferedImage image = ImageIO.read(png.toFile());
        return grid(image.getWidth(), image.getHeight(), image::getRGB);
    }

    public static int[][] grid(int width, int height, IntBinaryOperator at) {
        return IntStream.range(0, height)
                .mapToObj(y ->
                        IntStream.range(0, width).map(x -> at.applyAsInt(x, y)).toArray())
                .toArray(int[][]::new);
    }

    private static int[][] mirror(int[][] rows) {
        return grid(rows[0].length, rows.length, (x, y) -> rows[y][rows[0].length - 1 - x]);
    }

    private static int[][] turn(int[][] rows) {
        return grid(rows.length, rows[0].length, (x, y) -> rows[x][rows[0].length - 1 - y]);
    }

    private static void collect(int[][] rows, int size, boolean wrapped, Set<List<Integer>> windows) {
        int height = rows.length;
        int width = rows[0].length;
        for (int top = 0; top < (wrapped ? height : height - size + 1); top++) {
            for (int left = 0; left < (wrapped ? width : width - size + 1); left++) {
                List<Integer> window = new ArrayList<>();
                for (int i = 0; i < size * size; i++) {
                    window.add(rows[(top + i / size) % height][(left + i % size) % width]);
                }
                windows.add(window);
            }
        }
    }
}
