package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;

/**
 * The cell of least entropy. Only cells that the run has touched are queued; when none is left the first untouched one
 * starts a new front, so starting a run costs nothing however large the map.
 */
final class EntropyOrder implements CellOrder {
    private final Area area;
    private final Chooser chooser;
    private final ScanlineOrder untouched;
    private final EntropyQueue queue;

    EntropyOrder(Area area, Chooser chooser, long seed) {
        this.area = area;
        this.chooser = chooser;
        this.untouched = new ScanlineOrder(area);
        this.queue = new EntropyQueue(seed, cell -> area.awaits(cell) ? chooser.entropyRank(cell) : EntropyQueue.GONE);
    }

    @Override
    public int next() {
        int cell = queue.poll();
        return cell != Topology.NONE ? cell : untouched.next();
    }

    @Override
    public void changed(int cell) {
        if (area.awaits(cell)) {
            queue.add(cell, chooser.entropyRank(cell));
        }
    }
}
