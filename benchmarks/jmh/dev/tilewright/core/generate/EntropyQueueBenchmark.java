package dev.tilewright.core.generate;

import dev.tilewright.benchmarks.Microbenchmark;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.testing.Dice;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A cell's whole stay in the skip-list: it is added, moves to a lower entropy, and is polled. */
public class EntropyQueueBenchmark extends Microbenchmark {
    private static final int CELLS = 1024;

    /** How many distinct ones there are. */
    @Param({"16", "1024"})
    public int entropies;

    private final int[] now = new int[CELLS];
    private final EntropyQueue queue = new EntropyQueue(cell -> now[cell]);
    private int[] first;

    @Setup
    public void draw() {
        Dice dice = new Dice(0);
        first = IntStream.generate(() -> 1 + dice.below(entropies)).limit(CELLS).toArray();
    }

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public int addMoveAndPoll() {
        for (int divisor = 1; divisor <= 2; divisor++) {
            for (int cell = 0; cell < CELLS; cell++) {
                now[cell] = first[cell] / divisor;
                queue.add(cell, now[cell]);
            }
        }
        int polled = 0;
        for (int cell = queue.poll(); cell != Topology.NONE; cell = queue.poll()) {
            now[cell] = EntropyQueue.GONE;
            polled++;
        }
        return polled;
    }
}
