package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Topology;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A skip-list of distinct entropies, each node a bucket of cells.
 *
 * <p>A cell whose entropy changes is simply added again; the entry it leaves behind is recognised as stale when it comes
 * up. So moving a cell is one push, and the queue keeps nothing per cell of the map.
 *
 * <p>Ties go to the cell that came first. That grows a compact front, where the latest first would snake about and trap
 * pockets.
 */
final class EntropyQueue {
    /** The entropy of a cell that no longer waits. */
    static final int GONE = -1;

    private static final int LEVELS = 3;

    private final IntUnaryOperator entropyNow;
    private final Bucket head = new Bucket(GONE, LEVELS);
    /** Buckets are kept when they leave the list, since the same few entropies recur all the time. */
    private @Nullable Bucket[] byEntropy = new Bucket[0];

    private static final class Bucket {
        final int entropy;
        final @Nullable Bucket[] next;
        final IntList cells = new IntList();
        int taken;
        int sweepAt = 1024;

        Bucket(int entropy, int levels) {
            this.entropy = entropy;
            this.next = new Bucket[levels];
        }
    }

    EntropyQueue(IntUnaryOperator entropyNow) {
        this.entropyNow = entropyNow;
    }

    void add(int cell, int entropy) {
        Bucket bucket = bucket(entropy);
        if (bucket.cells.isEmpty()) {
            link(bucket);
        } else if (bucket.cells.size() == bucket.sweepAt) {
            sweep(bucket);
        }
        bucket.cells.add(cell);
    }

    /** Removes and returns the cell that has waited longest at the least entropy, or {@link Topology#NONE}. */
    int poll() {
        for (Bucket least = head.next[0]; least != null; least = head.next[0]) {
            int cell = least.cells.get(least.taken++);
            if (least.taken == least.cells.size()) {
                unlinkFirst(least);
            }
            if (entropyNow.applyAsInt(cell) == least.entropy) {
                return cell;
            }
        }
        return Topology.NONE;
    }

    void clear() {
        for (Bucket least = head.next[0]; least != null; least = head.next[0]) {
            unlinkFirst(least);
        }
    }

    private void unlinkFirst(Bucket first) {
        System.arraycopy(first.next, 0, head.next, 0, first.next.length);
        first.cells.clear();
        first.taken = 0;
    }

    private Bucket bucket(int entropy) {
        if (entropy >= byEntropy.length) {
            byEntropy = Arrays.copyOf(byEntropy, entropy + entropy / 2 + 1);
        }
        Bucket bucket = byEntropy[entropy];
        if (bucket == null) {
            int levels = 1 + Long.numberOfTrailingZeros(Chance.mix(0, entropy)) / 2;
            bucket = new Bucket(entropy, Math.min(LEVELS, levels));
            byEntropy[entropy] = bucket;
        }
        return bucket;
    }

    private void link(Bucket bucket) {
        Bucket before = head;
        for (int level = LEVELS - 1; level >= 0; level--) {
            for (Bucket next = before.next[level];
                    next != null && next.entropy < bucket.entropy;
                    next = next.next[level]) {
                before = next;
            }
            if (level < bucket.next.length) {
                bucket.next[level] = before.next[level];
                before.next[level] = bucket;
            }
        }
    }

    /** High entropies are seldom polled, so their stale entries would pile up. */
    private void sweep(Bucket bucket) {
        int kept = 0;
        for (int i = bucket.taken; i < bucket.cells.size(); i++) {
            int cell = bucket.cells.get(i);
            if (entropyNow.applyAsInt(cell) == bucket.entropy) {
                bucket.cells.set(kept++, cell);
            }
        }
        bucket.cells.truncate(kept);
        bucket.taken = 0;
        bucket.sweepAt = Math.max(bucket.sweepAt, kept * 2);
    }
}
