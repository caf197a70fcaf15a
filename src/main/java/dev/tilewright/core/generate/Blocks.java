package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import java.util.function.IntConsumer;

/** A map cut into squares, or cubes, which are numbered as cells are. */
final class Blocks {
    private final Topology topology;
    private final int shift;
    private final int columns;
    private final int rows;

    /** @param side the length of a block, a power of two */
    Blocks(Topology topology, int side) {
        this.topology = topology;
        this.shift = Integer.numberOfTrailingZeros(side);
        this.columns = (topology.width() + side - 1) >> shift;
        this.rows = (topology.height() + side - 1) >> shift;
    }

    int count() {
        return of(topology.size() - 1) + 1;
    }

    int of(int cell) {
        int line = cell / topology.width();
        int x = cell - line * topology.width();
        int z = line < topology.height() ? 0 : line / topology.height();
        int y = line - z * topology.height();
        return ((z >> shift) * rows + (y >> shift)) * columns + (x >> shift);
    }

    /** Visits the block's cells, holes included. */
    void forEachCell(int block, IntConsumer visit) {
        int left = (block % columns) << shift;
        int top = (block / columns % rows) << shift;
        int bottom = (block / columns / rows) << shift;
        for (int z = bottom; z < end(bottom, topology.depth()); z++) {
            for (int y = top; y < end(top, topology.height()); y++) {
                for (int x = left; x < end(left, topology.width()); x++) {
                    visit.accept(topology.cell(x, y, z));
                }
            }
        }
    }

    private int end(int start, int length) {
        return Math.min(length, start + (1 << shift));
    }
}
