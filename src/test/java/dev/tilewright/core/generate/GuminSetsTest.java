package dev.tilewright.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.GuminSet;
import dev.tilewright.testing.Maps;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real tilesets, in which roads, cliffs and cords that cannot end make pockets hard to fill. */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class GuminSetsTest {
    private static final String ALL = "dev.tilewright.testing.GuminSet#all";

    @ParameterizedTest
    @MethodSource(ALL)
    void solvesByDefault(GuminSet set) {
        assertSolves(set, Topology.flat(128, 128), Order.AUTO);
        assertSolves(set, Topology.flat(64, 64).wrapping(Set.of(Axis.X, Axis.Y)), Order.AUTO);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void solvesInEitherExplicitOrder(GuminSet set) {
        assertSolves(set, Topology.flat(64, 64), Order.ENTROPY);
        assertSolves(set, Topology.flat(64, 64), Order.SCANLINE);
    }

    private static void assertSolves(GuminSet set, Topology topology, Order order) {
        Tileset tileset = set.readFrom(Path.of(System.getProperty("corpus"), "mxgmn", "tilesets"));
        for (int seed = 0; seed < 3; seed++) {
            TileMap map = Maps.solved(Maps.blank(tileset, topology, seed), Job.wholeMap(order));
            assertThat(map.unfinishedCount()).isZero();
        }
    }
}
