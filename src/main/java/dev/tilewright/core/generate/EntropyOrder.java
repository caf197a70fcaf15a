package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import java.util.BitSet;

/**
 * The cell of least entropy within the first unfinished block.
 *
 * <p>Over a whole map, low entropy runs ahead in fingers, and the pockets that they enclose often cannot be filled. Within
 * small blocks the open part of the map is never far off, and the latest decisions, which backtracking takes back first,
 * are the ones near the trouble.
 */
final class EntropyOrder implements CellOrder {
    private static final int NO_BLOCK = -1;

    private final Area area;
    private final Chooser chooser;
    private final Blocks blocks;
    private final EntropyQueue queue;
    private final ScanlineOrder scanline;
    /** Blocks that were reopened, or come next. None lies before {@link #earliest}. */
    private final BitSet waiting = new BitSet();

    private int earliest;
    private int queued = NO_BLOCK;

    EntropyOrder(Area area, Chooser chooser, Blocks blocks) {
        this.area = area;
        this.chooser = chooser;
        this.blocks = blocks;
        this.scanline = new ScanlineOrder(area);
        this.queue = new EntropyQueue(cell -> area.awaits(cell) ? chooser.entropyRank(cell) : EntropyQueue.GONE);
    }

    @Override
    public int next() {
        if (earliest < queued) {
            waiting.set(queued);
            queue.clear();
        }
        int cell = queue.poll();
        while (cell == Topology.NONE && scanline.next() != Topology.NONE) {
            waiting.set(blocks.of(scanline.next()));
            queued = waiting.nextSetBit(Math.min(earliest, blocks.of(scanline.next())));
            waiting.clear(queued);
            earliest = queued;
            blocks.forEachCell(queued, this::enqueue);
            cell = queue.poll();
            if (cell != Topology.NONE && queued + 1 < blocks.count()) {
                waiting.set(queued + 1);
            }
        }
        return cell;
    }

    @Override
    public void narrowed(int cell) {
        if (blocks.of(cell) == queued) {
            enqueue(cell);
        }
    }

    @Override
    public void reopened(int cell) {
        if (area.awaits(cell)) {
            scanline.reopened(cell);
            int block = blocks.of(cell);
            if (block == queued) {
                enqueue(cell);
            } else {
                waiting.set(block);
                earliest = Math.min(earliest, block);
            }
        }
    }

    private void enqueue(int cell) {
        if (area.awaits(cell)) {
            queue.add(cell, chooser.entropyRank(cell));
        }
    }
}
