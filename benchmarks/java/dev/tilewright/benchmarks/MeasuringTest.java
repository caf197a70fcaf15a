package dev.tilewright.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the published figures rest on. */
class MeasuringTest {
    private static final Tileset CHECKERS = Tilesets.checkers();

    @Test
    void failedTrialsCountAsTime() {
        assertThat(timing(-5, 1, -7, 2, 3).millisPerMap()).isEqualTo(6);
        assertThat(timing(1, -5).millisPerMap()).isEqualTo(6);
        assertThat(timing(-4, -5).millisPerMap()).isEqualTo(9);
    }

    @Test
    void theMeanIsGeometricAndOurFailureSpoilsIt() {
        Duel twice = new Duel(timing(2), timing(1));
        assertThat(Duel.mean(List.of(twice, new Duel(timing(8), timing(1))))).isEqualTo("4.0 (2)");
        assertThat(Duel.mean(List.of(twice, new Duel(timing(8), timing(-1))))).isEqualTo("0.0 (2)");
    }

    @Test
    void theLightCheckSeesOpenCellsAndBrokenSeams() {
        DeclaredPairs pairs = new DeclaredPairs(CHECKERS);
        Topology odd = Topology.flat(3, 3);
        assertThatCode(() -> pairs.assertKeptBy(alternating(odd))).doesNotThrowAnyException();
        for (TileMap broken : List.of(
                Maps.blank(CHECKERS, odd, 0),
                alternating(odd.wrapping(Set.of(Axis.X))),
                alternating(odd.wrapping(Set.of(Axis.Y))),
                alternating(Topology.flat(2, 2)))) {
            assertThatThrownBy(() -> pairs.assertKeptBy(broken)).hasMessageContaining("breaks a rule");
        }
    }

    private static TileMap alternating(Topology grid) {
        return TileMap.painted(CHECKERS, grid, Settings.of(CHECKERS, 0), cell -> cell % 2);
    }

    /** A negative time stands for a failure. */
    private static Timing timing(int... millis) {
        return new Timing(
                new WholeMap("checkers", CHECKERS, Topology.flat(2, 2), millis.length),
                IntStream.of(millis)
                        .mapToObj(each -> new Case.Trial(each > 0, Math.abs(each) * 1_000_000L))
                        .toList());
    }
}
