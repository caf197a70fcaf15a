package dev.tilewright.core;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the core refuses, and in which words. */
class LimitsTest {
    private final TilesetBuilder builder = Tilesets.unruled("tile");

    @Test
    void mapsTooLargeOrEmpty() {
        assertRefused(() -> Topology.flat(4097, 4096), "4097x4096 is past the limit of 4096x4096 cells");
        assertRefused(() -> Topology.solid(65_536, 65_536, 65_536), "past the limit");
        assertRefused(() -> Topology.flat(0, 5), "0x5 is empty");
    }

    @Test
    void aJobPastTheHeap() {
        assertRefused(() -> Limits.requireHeap("This job", 1L << 50), "This job needs about");
    }

    @Test
    void tooManyTerminals() {
        String[] names = IntStream.rangeClosed(0, Limits.TERMINALS)
                .mapToObj(i -> "t" + i)
                .toArray(String[]::new);

        assertRefused(() -> Tilesets.tiles(names), "past the limit of 16384 tiles");
    }

    @Test
    void aTreeTooDeep() {
        for (int level = 0; level < 10_000; level++) {
            builder.add(MetaTile.named("m" + level).child(level == 0 ? "tile" : "m" + (level - 1), 1));
        }

        assertRefused(builder::build, "past the limit of 64 levels");
    }

    @Test
    void aTreeWithTooManyWaysDown() {
        builder.add(MetaTile.named("m0").child("tile", 1));
        for (int level = 1; level < 30; level++) {
            builder.add(MetaTile.named("via" + level).child("m" + (level - 1), 1));
            builder.add(MetaTile.named("m" + level).child("via" + level, 1).child("m" + (level - 1), 1));
        }

        assertRefused(builder::build, "ways down");
    }

    @Test
    void aCycle() {
        builder.add(MetaTile.named("a").child("b", 1)).add(MetaTile.named("b").child("a", 1));

        assertRefused(builder::build, "cycle: a > b > a");
    }

    @Test
    void anUnknownNameInARule() {
        builder.addAll(Rule.beside(List.of("tile"), List.of("tyle")));

        assertRefused(builder::build, "rule 3 names \"tyle\"");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e13})
    void aWeightOutOfRange(double weight) {
        builder.add(MetaTile.named("wood").child("tile", weight));

        assertRefused(builder::build, "the weight of wood/tile");
    }

    @Test
    void tooManyMixes() {
        List<Map<Integer, Double>> mixes = IntStream.range(1, Cell.MIXES)
                .mapToObj(i -> Map.of(0, (double) i))
                .toList();
        Settings full = new Settings(1, 0, builder.build().tree().weights(), mixes);

        assertRefused(() -> full.withMix(Map.of(0, 0.5)), "limit of 255 sets of stroke weights");
    }

    private static void assertRefused(ThrowingCallable action, String words) {
        assertThatExceptionOfType(BadInputException.class).isThrownBy(action).withMessageContaining(words);
    }
}
