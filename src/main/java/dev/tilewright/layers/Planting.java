package dev.tilewright.layers;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Tiles that are placed before a region is generated, as blocks that lie wholly inside it.
 *
 * @param round whether a block is the ellipse in its rectangle
 * @param count how many; 0 for as many as fit. A stated count is met even if blocks must be cut for it.
 * @param apart the least distance between the middles of two blocks
 * @param central whether they keep to the region's middle, rather than lie anywhere
 */
public record Planting(String tile, int width, int height, boolean round, int count, int apart, boolean central) {
    public static final int LARGEST = 256;

    Planting of(String otherTile) {
        return new Planting(otherTile, width, height, round, count, apart, central);
    }

    /** The cells of all blocks. Draws go by the place on the whole sheet, so a region that grows keeps most of them. */
    RoaringBitmap blocks(Topology grid, RoaringBitmap free, long seed) {
        int[] candidates = ranked(grid, free, seed);
        RoaringBitmap planted = new RoaringBitmap();
        RoaringBitmap open = free.clone();
        RoaringBitmap tooNear = new RoaringBitmap();
        int wanted = count == 0 ? Integer.MAX_VALUE : count;
        int leastMargin = count == 0 ? 1 : -Math.max(width, height);
        Footprint block = footprint(0);
        for (int margin = 1; margin >= leastMargin && wanted > 0; margin--) {
            Footprint room = footprint(margin);
            boolean keepsApart = margin >= 0;
            for (int middle : candidates) {
                if (wanted > 0
                        && open.contains(middle)
                        && !(keepsApart && tooNear.contains(middle))
                        && room.liesIn(open, grid, middle)) {
                    RoaringBitmap cells = RoaringBitmap.and(block.cells(grid, middle), open);
                    planted.or(cells);
                    open.andNot(cells);
                    if (keepsApart) {
                        tooNear.or(Cells.where(
                                grid.box(grid.x(middle), grid.y(middle), 0, apart),
                                cell -> squaredDistance(grid, cell, middle) < apart * apart));
                    }
                    wanted--;
                }
            }
        }
        return planted;
    }

    private int[] ranked(Topology grid, RoaringBitmap free, long seed) {
        if (free.isEmpty()) {
            return new int[0];
        }
        Box box = Box.around(grid, free);
        int middle = grid.cell(box.x() + box.width() / 2, box.y() + box.height() / 2);
        IntUnaryOperator rank = central
                ? cell -> squaredDistance(grid, cell, middle)
                : cell -> (int) (Chance.unit(seed, grid.wholeX(cell), grid.wholeY(cell)) * Integer.MAX_VALUE);
        return free.stream()
                .mapToLong(cell -> (long) rank.applyAsInt(cell) << Integer.SIZE | cell)
                .sorted()
                .mapToInt(keyed -> (int) keyed)
                .toArray();
    }

    private static int squaredDistance(Topology grid, int cell, int other) {
        int across = grid.x(cell) - grid.x(other);
        int down = grid.y(cell) - grid.y(other);
        return across * across + down * down;
    }

    /** The block grown by a margin. */
    private Footprint footprint(int margin) {
        return new Footprint(Math.max(1, width + 2 * margin), Math.max(1, height + 2 * margin), round);
    }
}
