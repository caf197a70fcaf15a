package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.HashMap;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/** What a run may take back: all that is generated in unlocked cells, and what the run itself chose in locked ones. */
final class Choices {
    private final Wave wave;
    /** By cell, the states of those that were locked but unfinished when the run began. */
    private final Map<Integer, Integer> lockedAt = new HashMap<>();

    Choices(Wave wave) {
        this.wave = wave;
        if (wave.hasUnfinishedLocks()) {
            wave.unfinished().filter(wave::isLocked).forEach(cell -> lockedAt.put(cell, wave.state(cell)));
        }
    }

    /** Whether there is nothing to take back, so that what fails now fails for good. */
    boolean areNone() {
        return !wave.hasGenerated() && lockedAt.keySet().stream().noneMatch(this::isIn);
    }

    /** Those of the cells in which there is something to take back. */
    RoaringBitmap among(RoaringBitmap cells) {
        return Cells.where(cells, this::isIn);
    }

    private boolean isIn(int cell) {
        return stateWithout(cell) != wave.state(cell);
    }

    int stateWithout(int cell) {
        int state = wave.state(cell);
        return Cell.isLocked(state)
                ? lockedAt.getOrDefault(cell, state)
                : Cell.released(state, wave.tileset().paths());
    }
}
