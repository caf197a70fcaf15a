package dev.tilewright.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

class PlotsTest {
    private static final Topology LARGE = Topology.flat(400, 170);
    private static final Job JOB = Job.wholeMap(Order.AUTO);
    private static final Tileset OVERWORLD = Sources.tileset("overworld");

    @Test
    void aLargeMapIsValidAndTheSameOnAnyNumberOfThreads() {
        TileMap start = Maps.blank(OVERWORLD, LARGE, 3);
        Plots.Filling alone = Plots.fill(start, JOB, 1, () -> false);

        assertThat(alone.whole()).isTrue();
        Oracle.assertValid(alone.map());
        assertThat(Maps.states(Completion.of(start, JOB, 4, () -> false).map())).isEqualTo(Maps.states(alone.map()));
        assertThat(Maps.states(alone.map()))
                .matches(states -> Arrays.stream(states).noneMatch(Cell::isLocked));
    }

    @Test
    void lakesRunOnAcrossThePlots() {
        TileMap large = Maps.solved(Maps.blank(OVERWORLD, LARGE, 5));
        TileMap strip = Maps.solved(Maps.blank(OVERWORLD, Topology.flat(400, 40), 5));

        RoaringBitmap lakes = Maps.holding(strip, "water");
        RoaringBitmap same =
                RoaringBitmap.and(Maps.holding(large, "water"), strip.topology().cells());
        assertThat(RoaringBitmap.xorCardinality(lakes, same)).isLessThan(lakes.getCardinality() / 20);
    }

    @Test
    void aBiasGoesByTheCellsOfTheWholeMap() {
        Tileset colours = Tilesets.colouring("a", "b", "c", "d", "e", "f");
        int toA = colours.tree().edge(colours.tree().root(), 0);
        Job westOnly = JOB.biasedBy((cell, edge) -> edge == toA && LARGE.x(cell) >= 200 ? 0 : 1);

        TileMap map = Maps.solved(Maps.blank(colours, LARGE, 1), westOnly);

        assertThat(Box.around(LARGE, Maps.holding(map, "a"))).isEqualTo(new Box(0, 0, 200, 170));
    }

    @Test
    void bordersPaintAndHolesHold() {
        Tileset edged = Tilesets.unruled("in", "out")
                .add(new Rule(Axis.X, List.of("root"), List.of("root")))
                .add(new Rule(Axis.Y, List.of("root"), List.of("root")))
                .add(new Border(Side.RIGHT, List.of("out"), List.of("out"), false))
                .build();
        Topology holed = LARGE.maskedTo(Cells.where(LARGE.cells(), cell -> cell % 97 != 0));

        TileMap map = Maps.solved(TileMap.painted(
                edged,
                holed,
                Settings.of(edged, 1),
                cell -> LARGE.x(cell) == 128 ? 0 : edged.tree().root()));

        assertThat(Box.around(LARGE, Maps.holding(map, "out"))).isEqualTo(new Box(399, 0, 1, 170));
        assertThat(Maps.painted(map, "in")).isEqualTo(Maps.box(map, 128, 0, 128, 169));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void paintThatReachesAcrossTheWholeMapIsMetOrProvedImpossible(boolean fitting) {
        Tileset checkers = Tilesets.checkers();
        int far = LARGE.size() - (fitting ? 1 : 2);
        TileMap start = TileMap.painted(
                checkers,
                LARGE,
                Settings.of(checkers, 1),
                cell -> cell == 0 || cell == far ? 0 : checkers.tree().root());

        Completion completion = Completion.of(start, JOB, () -> false);

        assertThat(completion.outcome()).isInstanceOf(fitting ? Outcome.Solved.class : Outcome.Impossible.class);
    }

    @Test
    void cancellingGivesUpAndLeavesTheMap() {
        TileMap start = Maps.blank(OVERWORLD, LARGE, 1);
        Completion completion = Completion.of(start, JOB, () -> true);
        assertThat(completion.outcome()).isInstanceOf(Outcome.GaveUp.class);
        assertThat(completion.map()).isSameAs(start);
    }
}
