package dev.tilewright.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.testing.Dice;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntropyQueueTest {
    private final Map<Integer, Integer> entropies = new HashMap<>();
    private final NavigableSet<Integer> sorted =
            new TreeSet<>(Comparator.<Integer, Integer>comparing(entropies::get).thenComparing(cell -> cell));
    private final EntropyQueue queue = new EntropyQueue(cell -> entropies.getOrDefault(cell, EntropyQueue.GONE));

    @ParameterizedTest
    @CsvSource({"5, 3", "300, 40", "5000, 3", "5000, 20000"})
    void pollsAsASortedSetDoesWhileCellsMoveAndLeave(int cells, int distinctEntropies) {
        Dice dice = new Dice(cells);
        for (int i = 0; i < 30_000; i++) {
            int cell = dice.below(cells);
            forget(cell);
            if (!dice.oneIn(10)) {
                entropies.put(cell, dice.below(distinctEntropies));
                sorted.add(cell);
                queue.add(cell, entropies.get(cell));
            }
            if (dice.oneIn(4) && !sorted.isEmpty()) {
                pollTheLeast();
            }
        }
        while (!sorted.isEmpty()) {
            pollTheLeast();
        }
        assertThat(queue.poll()).isEqualTo(Topology.NONE);
    }

    private void pollTheLeast() {
        int polled = queue.poll();
        assertThat(entropies.get(polled)).isEqualTo(entropies.get(sorted.first()));
        forget(polled);
    }

    private void forget(int cell) {
        if (entropies.containsKey(cell)) {
            sorted.remove(cell);
            entropies.remove(cell);
        }
    }
}
