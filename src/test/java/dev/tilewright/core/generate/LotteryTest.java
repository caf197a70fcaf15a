package dev.tilewright.core.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Tilesets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LotteryTest {
    @Property(seed = "1", tries = 60)
    void entropyAndChancesAreThoseOfTheWeightsThatAreLeft(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int count = 2 + dice.below(62);
        String[] names = IntStream.range(0, count).mapToObj(i -> "t" + i).toArray(String[]::new);
        Tileset tileset = Tilesets.colouring(names);
        double[] weights =
                IntStream.range(0, count).mapToDouble(i -> 1 + dice.below(500)).toArray();
        Map<Integer, Double> byEdge = new HashMap<>();
        BitSet left = new BitSet();
        for (int terminal = 0; terminal < count; terminal++) {
            byEdge.put(tileset.tree().edge(tileset.tree().root(), terminal), weights[terminal]);
            left.set(terminal, terminal == 0 || dice.oneIn(2));
        }
        Wave wave = new Wave(tileset, Topology.flat(1, 1));
        new Propagator(wave).narrow(0, wave.domains().of(left));
        Lottery lottery = Lottery.at(
                        tileset.tree().root(), wave, tileset.tree().weights().with(byEdge))
                .orElseThrow();

        double total = left.stream().mapToDouble(terminal -> weights[terminal]).sum();
        double entropy = left.stream()
                .mapToDouble(terminal -> weights[terminal] / total)
                .map(p -> -p * Math.log(p))
                .sum();
        assertThat((double) lottery.entropyRank(0)).isCloseTo(entropy * Odds.RANKS_PER_NAT, within(0.8));
        int[] drawn = new int[count];
        for (int draw = 0; draw < 1000; draw++) {
            drawn[tileset.paths().end(lottery.choose(0, (draw + 0.5) / 1000))]++;
        }
        for (int terminal = 0; terminal < count; terminal++) {
            assertThat((double) drawn[terminal])
                    .isCloseTo(left.get(terminal) ? 1000 * weights[terminal] / total : 0, within(0.999));
        }
    }

    @Test
    void aChoiceAmongMetaTilesIsNoLottery() {
        Tileset island = Tilesets.island();
        assertThat(Lottery.at(
                        island.tree().root(),
                        new Wave(island, Topology.flat(1, 1)),
                        island.tree().weights()))
                .isEmpty();
    }
}
