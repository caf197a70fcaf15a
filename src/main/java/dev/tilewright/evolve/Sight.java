package dev.tilewright.evolve;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import java.util.stream.IntStream;

/** What a player sees from one cell, along the four directions. Sight ends at the edge of the map, wrapped or not. */
final class Sight {
    private static final int RAYS = 3;

    private final Terrain terrain;
    private final int width;
    private final int height;

    /** By side, how far on the next cell is. */
    private final int[] strides;

    /** By cell, how often the tile has changed since the start of its row, and of its column. */
    private final int[] changesAcross;

    private final int[] changesDown;
    private final int[] tops;

    /** By a count of cells its square root, and by a count of changes that of its mean over the rays. */
    private final double[] roots;

    private final double[] meanRoots;
    private double openness;
    private double variety;

    Sight(Terrain terrain, Topology grid) {
        this.terrain = terrain;
        this.width = grid.width();
        this.height = grid.height();
        this.strides = new int[] {1, -1, width, -width};
        this.changesAcross = new int[grid.size()];
        this.changesDown = new int[grid.size()];
        this.tops = new int[grid.size()];
        int farthest = Math.max(width, height);
        this.roots = IntStream.range(0, farthest).mapToDouble(Math::sqrt).toArray();
        this.meanRoots = IntStream.range(0, RAYS * farthest)
                .mapToDouble(changes -> Math.sqrt((double) changes / RAYS))
                .toArray();
    }

    /** Takes in a level, so that counting the changes along any ray is one subtraction. */
    void survey(int[] tiles) {
        for (int y = 0, cell = 0; y < height; y++) {
            for (int x = 0; x < width; x++, cell++) {
                tops[cell] = terrain.top(tiles[cell]);
                changesAcross[cell] = x == 0 ? 0 : changesAcross[cell - 1] + differs(tiles[cell], tiles[cell - 1]);
                changesDown[cell] = y == 0 ? 0 : changesDown[cell - width] + differs(tiles[cell], tiles[cell - width]);
            }
        }
    }

    /** 1 or 0, without a branch that no processor could predict. */
    private static int differs(int tile, int other) {
        return -(tile ^ other) >>> (Integer.SIZE - 1);
    }

    void lookFrom(int cell, int tile) {
        int eye = terrain.eye(tile);
        int x = cell % width;
        int y = cell / width;
        openness = 0;
        variety = 0;
        look(cell, eye, Side.RIGHT, width - 1 - x, y > 0, y < height - 1);
        look(cell, eye, Side.LEFT, x, y > 0, y < height - 1);
        look(cell, eye, Side.DOWN, height - 1 - y, x > 0, x < width - 1);
        look(cell, eye, Side.UP, y, x > 0, x < width - 1);
    }

    /** The two flags say whether there is a ray before and after the middle one. */
    private void look(int cell, int eye, int side, int room, boolean before, boolean after) {
        int stride = strides[side];
        int length = 0;
        while (length < room && tops[cell + (length + 1) * stride] <= eye) {
            length++;
        }
        int[] changes = side < Side.DOWN ? changesAcross : changesDown;
        int aside = side < Side.DOWN ? width : 1;
        int seen = 0;
        for (int from = before ? cell - aside : cell; from <= (after ? cell + aside : cell); from += aside) {
            seen += Math.abs(changes[from + length * stride] - changes[from]);
        }
        openness += roots[length];
        variety += meanRoots[seen];
    }

    double safety() {
        return 1 / (openness / (Side.FLAT * width) + 1);
    }

    double complexity() {
        return variety / (Side.FLAT * width);
    }
}
