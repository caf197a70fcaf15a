package dev.tilewright.render.iso;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Voxels;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A map's blocks as they lie before an eye or the sun, with x and y as that one sees them. Coordinates are in voxels. */
final class Sight {
    final int columns;
    final int rows;
    final int floors;
    final int cellWidth;
    final int cellHeight;
    final int cellDepth;

    /** Null for an empty cell. */
    private final @Nullable Block[] blocks;

    /** By column and row, the place that it has on a floor of the map. */
    private final int[] places;

    /** How many floors hold anything. */
    private int skyline;

    /** @param blockAt by cell of the map, what stands there in this turn */
    Sight(Topology topology, Voxels size, int turn, int floors, IntFunction<@Nullable Block> blockAt) {
        boolean across = turn % 2 != 0;
        this.floors = floors;
        columns = across ? topology.height() : topology.width();
        rows = across ? topology.width() : topology.height();
        cellWidth = across ? size.height() : size.width();
        cellHeight = across ? size.width() : size.height();
        cellDepth = size.depth();
        places = Flips.quarters(turn).apply(topology.width(), topology.height(), topology::cell);
        blocks = new Block[places.length * floors];
        for (int floor = 0; floor < floors; floor++) {
            for (int i = 0; i < places.length; i++) {
                Block block = blockAt.apply(floor * places.length + places[i]);
                blocks[floor * places.length + i] = block;
                skyline = block == null ? skyline : floor + 1;
            }
        }
    }

    /** In thirds of a voxel, how far past p the middle of a triangle lies. Past q it lies the rest of a voxel. */
    static int thirdsPast(boolean right) {
        return right ? 2 : 1;
    }

    /** The {@link Block level} at which the ray through a triangle first meets a voxel, or {@link Block#MISS}. */
    int cast(int p, int q, boolean right) {
        int x = 3 * p + thirdsPast(right);
        int y = 3 * q + thirdsPast(!right);
        int entry = Math.min(3 * skyline * cellDepth, Math.min(3 * columns * cellWidth - x, 3 * rows * cellHeight - y));
        if (entry <= 0 || entry + x <= 0 || entry + y <= 0) {
            return Block.MISS;
        }
        int column = (entry - 1 + x) / (3 * cellWidth);
        int row = (entry - 1 + y) / (3 * cellHeight);
        int floor = (entry - 1) / (3 * cellDepth);
        while ((column | row | floor) >= 0) {
            int base = floor * cellDepth;
            Block block = block(column, row, floor);
            int level = block == null
                    ? Block.MISS
                    : block.level(p - column * cellWidth + base, q - row * cellHeight + base, right);
            if (level != Block.MISS) {
                return 3 * base + level;
            }
            int leavesX = 3 * column * cellWidth - x;
            int leavesY = 3 * row * cellHeight - y;
            if (3 * base > Math.max(leavesX, leavesY)) {
                floor--;
            } else if (leavesX > leavesY) {
                column--;
            } else {
                row--;
            }
        }
        return Block.MISS;
    }

    @Nullable
    Block block(int column, int row, int floor) {
        return blocks[(floor * rows + row) * columns + column];
    }

    int color(int x, int y, int z) {
        if ((x | y | z) < 0) {
            return Voxels.EMPTY;
        }
        int column = x / cellWidth;
        int row = y / cellHeight;
        int floor = z / cellDepth;
        Block block = column < columns && row < rows && floor < floors ? block(column, row, floor) : null;
        return block == null
                ? Voxels.EMPTY
                : block.voxels().at(x - column * cellWidth, y - row * cellHeight, z - floor * cellDepth);
    }

    /** The map's cell that holds a voxel. */
    int cell(int x, int y, int z) {
        return z / cellDepth * places.length + places[y / cellHeight * columns + x / cellWidth];
    }

    /** The least {@code (p + q) / 2} that any block reaches, which is the top of what there is to see. */
    double summit() {
        double least = 0;
        for (int i = 0; i < blocks.length; i++) {
            if (blocks[i] != null) {
                int back = i % columns * cellWidth + i / columns % rows * cellHeight;
                int top = (i / places.length + 1) * cellDepth;
                least = Math.min(least, back / 2.0 - top);
            }
        }
        return least;
    }
}
