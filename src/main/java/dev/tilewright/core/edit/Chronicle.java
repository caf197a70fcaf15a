package dev.tilewright.core.edit;

import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Watches changes as they become final, to remember in what order cells were finished and how the last edit rippled. */
final class Chronicle {
    private static final int MOST_RIPPLES = 100_000;

    /** What is written down; trials and undos are not. */
    enum Mode {
        OFF,
        GENERATING,
        EDITING
    }

    private final Wave wave;
    private final int[] finishedAt;
    private final List<Ripple> ripples = new ArrayList<>();
    private Mode mode = Mode.OFF;
    private int clock;

    Chronicle(Wave wave) {
        this.wave = wave;
        this.finishedAt = new int[wave.topology().size()];
        wave.beforeEachCommit(this::record);
    }

    <T> T during(Mode newMode, Supplier<T> work) {
        mode = newMode;
        try {
            return work.get();
        } finally {
            mode = Mode.OFF;
        }
    }

    void forgetRipples() {
        ripples.clear();
    }

    private void record() {
        if (mode == Mode.GENERATING) {
            for (int change = 0; change < wave.mark(); change++) {
                int cell = wave.cellChangedAt(change);
                if (wave.stateBefore(change) != wave.state(cell)) {
                    finishedAt[cell] = ++clock;
                }
            }
        } else if (mode == Mode.EDITING && ripples.size() + wave.mark() < MOST_RIPPLES) {
            recordRipples();
        }
    }

    /** Backward, because the trail knows what a cell held before a change, and so only the next one what came of it. */
    private void recordRipples() {
        Domains domains = wave.domains();
        Map<Integer, Integer> later = new HashMap<>();
        Deque<Ripple> found = new ArrayDeque<>();
        for (int change = wave.mark() - 1; change >= 0; change--) {
            int cell = wave.cellChangedAt(change);
            int before = wave.domainBefore(change);
            int after = Objects.requireNonNullElse(later.put(cell, before), wave.domain(cell));
            if (after != before) {
                found.push(new Ripple(cell, domains.intersect(before, after) != after));
            }
        }
        ripples.addAll(found);
    }

    /** Higher for a cell that was finished later; 0 if it was not seen. */
    int finishedAt(int cell) {
        return finishedAt[cell];
    }

    List<Ripple> ripples() {
        return List.copyOf(ripples);
    }
}
