package dev.tilewright.formats.gumin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Maps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuminCorpusTest {
    private static final int SIDE = 128;
    private static final int SEEDS = Integer.getInteger("corpus.seeds", 3);

    @ParameterizedTest
    @CsvSource({
        "Knots,,13,89",
        "Knots,Standard,9,41",
        "Circuit,,40,448",
        "Circuit,Turnless,36,340",
        "Castle,,29,170",
        "Summer,,40,153"
    })
    void hasTheKnownTilesAndExactlyTheRightPairs(String name, String subset, int tiles, int pairs) throws Exception {
        Tileset tileset = GuminReader.read(Samples.gumin(name), Optional.ofNullable(subset));
        GuminOracle oracle = new GuminOracle(Samples.gumin(name).toFile());
        assertThat(tileset.terminals()).hasSize(tiles);
        Map.of("across", Side.RIGHT, "down", Side.DOWN)
                .forEach((axis, side) -> assertThat(IntStream.range(0, tiles * tiles)
                                .filter(pair -> tileset.adjacency().allows(pair / tiles, side, pair % tiles))
                                .boxed())
                        .hasSize(pairs)
                        .allMatch(pair -> oracle.allows(
                                axis,
                                tileset.tree().name(pair / tiles),
                                tileset.tree().name(pair % tiles))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Knots", "Circuit", "Castle", "Summer"})
    void givesValidMaps(String name) throws Exception {
        Tileset tileset = GuminReader.read(Samples.gumin(name), Optional.empty());
        Set<List<String>> pairs = new HashSet<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Completion completion = Maps.complete(Maps.blank(tileset, Topology.flat(SIDE, SIDE), seed), Order.AUTO);
            assertThat(completion.outcome()).as("seed %d", seed).isInstanceOf(Outcome.Solved.class);
            List<String> cells = Samples.names(completion.map());
            for (int line = 0; line < SIDE; line++) {
                for (int i = 1; i < SIDE; i++) {
                    pairs.add(List.of("across", cells.get(line * SIDE + i - 1), cells.get(line * SIDE + i)));
                    pairs.add(List.of("down", cells.get((i - 1) * SIDE + line), cells.get(i * SIDE + line)));
                }
            }
        }
        GuminOracle oracle = new GuminOracle(Samples.gumin(name).toFile());
        assertThat(pairs).allMatch(pair -> oracle.allows(pair.get(0), pair.get(1), pair.get(2)));
    }
}
