package dev.tilewright.formats.hswfc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Outline;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HswfcCorpusTest {
    private static final String WEB = "hswfc-web/0_paper_tileset.json";
    private static final String FOLDERS = "hswfc-folders/tileset-dag-paper-final-adv";
    private static final int SIDE = 128;

    private static Tileset read(String sample) {
        return Sources.tileset(Samples.corpus(sample).toString());
    }

    @Test
    void theJsonHasTheKnownNodesAndPairs() {
        Tileset tileset = read(WEB);
        assertThat(tileset.tree().nodeCount()).isEqualTo(24);
        assertThat(tileset.terminals()).hasSize(17);
        assertThat(tileset.tileWidth()).isEqualTo(8);
        assertThat(Outline.pairs(tileset))
                .hasSize(64)
                .contains("grass/wHT", "wHT/floor", "wVL|floor")
                .filteredOn(pair -> pair.contains("|"))
                .hasSize(32);
        assertThat(Outline.links(tileset)).contains("root/village=1.0E-8", "village/house=0.5");
    }

    @Test
    void theFoldersHaveTheKnownNodesColoursAndPairs() {
        Tileset tileset = read(FOLDERS);
        assertThat(tileset.tree().nodeCount()).as("15 folders and 8 wall parts").isEqualTo(15 + 8);
        assertThat(tileset.terminals()).hasSize(13);
        assertThat(tileset.metaTiles()).filteredOn(MetaTile::group).hasSize(1);
        assertThat(IntStream.range(0, tileset.tree().nodeCount())
                        .filter(node -> node != tileset.tree().find("wall parts"))
                        .map(tileset::color)
                        .distinct())
                .hasSize(22);
        assertThat(tileset.rules())
                .hasSize(48)
                .map(Rule::axis)
                .filteredOn(Axis.X::equals)
                .hasSize(24);
        assertThat(Outline.pairs(tileset)).contains("sand|grass", "wall parts 2/floor parts");
        assertThat(Outline.links(tileset)).contains("root/village=0.0", "city/apartment=50.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {WEB, FOLDERS})
    void givesValidMaps(String sample) {
        Tileset tileset = read(sample);
        for (int seed = 1; seed <= Integer.getInteger("corpus.seeds", 3); seed++) {
            Completion completion = Maps.complete(Maps.blank(tileset, Topology.flat(SIDE, SIDE), seed), Order.AUTO);
            assertThat(completion.outcome()).as("seed %d", seed).isInstanceOf(Outcome.Solved.class);
            assertThat(Outline.pairs(Samples.names(completion.map()), SIDE)).isSubsetOf(Outline.pairs(tileset));
        }
    }
}
