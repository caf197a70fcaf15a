package dev.tilewright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Futures;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.Reweighing;
import dev.tilewright.core.edit.RuleEdits;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roaringbitmap.RoaringBitmap;

class RulesUnderEditingTest {
    private static final Tileset FIELD = Tilesets.unruled("grass", "road", "rock")
            .addAll(Rule.beside(List.of("root"), List.of("root")))
            .build();
    private static final Topology GRID = Topology.flat(20, 12);
    private static final Joined WAY =
            new Joined(List.of("road"), List.of(), List.of(new Point(0, 5), new Point(19, 5)), List.of(), Edges.AUTO);

    private final Session session = new Session(new Document(Maps.solved(Maps.blank(FIELD, GRID, 1))));

    private Optional<Outcome.Failure> perform(Edit edit) {
        session.perform("Edit", edit);
        return session.finish();
    }

    private Optional<Outcome.Failure> paintRocks(int top, int bottom) {
        return perform(new Stroke(
                Maps.box(session.draft().map(), 10, top, 10, bottom),
                FIELD.tree().find("rock"),
                Fit.MAKE_ROOM));
    }

    private boolean isJoined() {
        Plain map = Plain.of(session.draft().map());
        return map.groups(map.cells("road")).stream().anyMatch(road -> road.containsAll(List.of(100, 119)));
    }

    @Test
    void aNewRuleMendsTheMapInOneUndoStep() {
        int[] before = Maps.states(session.draft().map());
        assertThat(isJoined()).isFalse();

        assertThat(perform(Edits.setRules(List.of(WAY)))).isEmpty();
        assertThat(isJoined()).isTrue();
        Oracle.assertInvariant(session.draft().wave());

        session.undo();
        assertThat(Maps.states(session.draft().map())).isEqualTo(before);
        assertThat(session.draft().settings().rules()).isEmpty();
    }

    @Test
    void aCutRoadIsLedRoundTheStroke() {
        perform(Edits.setRules(List.of(WAY)));

        assertThat(paintRocks(0, 10)).isEmpty();

        assertThat(isJoined()).isTrue();
        assertThat(Maps.painted(session.draft().map(), "rock").getCardinality()).isEqualTo(11);
    }

    @Test
    void aStrokeThatLeavesNoWayStaysAndTheRuleIsShownBroken() {
        perform(Edits.setRules(List.of(WAY)));

        assertThat(paintRocks(0, 11))
                .get()
                .isInstanceOfSatisfying(
                        Outcome.Broken.class,
                        broken -> assertThat(broken.reason()).contains(WAY.sentence()));

        assertThat(Maps.painted(session.draft().map(), "rock").getCardinality()).isEqualTo(12);
        assertThat(session.draft().wave().unfinishedCount()).isZero();
        Oracle.assertInvariant(session.draft().wave());
    }

    @Test
    void paintThatBreaksABorderIsTakenAndTheRestOfTheBorderHolds() {
        perform(Edits.setRules(List.of(new Edging(List.of("grass")))));
        assertThat(paintRocks(0, 3)).get().isInstanceOf(Outcome.Broken.class);

        perform(Edits.reseed(7));

        assertThat(Plain.of(session.draft().map()).cells("road", "rock"))
                .filteredOn(cell -> cell < 20)
                .containsExactly(10);
    }

    @Test
    void aRunOverOneCellFillsAllThatItsMendingReleasesElsewhere() {
        TileMap map = session.draft().map();
        int last = GRID.size() - 1;
        Wave wave = new Wave(FIELD, GRID);
        new Propagator(wave).load(cell -> cell == last ? Cell.BLANK : map.state(cell));
        Settings settings = map.settings().withRules(List.of(new Connected("road")));

        Outcome outcome = new Generator(wave, settings, Job.part(RoaringBitmap.bitmapOf(last), GRID.cells(), 0))
                .finish(() -> false);

        assertThat(outcome).isInstanceOf(Outcome.Solved.class);
        assertThat(wave.unfinishedCount()).isZero();
        Plain mended = Plain.of(map.withStates(wave::state));
        assertThat(mended.groups(mended.cells("road"))).hasSize(1);
    }

    @Test
    void stoppingAnywhereLeavesTheWaveAtRest() {
        session.perform(
                "Rules",
                Edits.setRules(List.of(
                        WAY, new Apart(List.of("rock"), List.of("rock"), 3), new Mirror(Axis.Y, List.of("rock")))));
        for (int steps = 1; steps < 400; steps += 13) {
            session.perform("Edit", steps % 2 == 0 ? Edits.reseed(steps) : Edits.mend());
            session.generate(steps);
            session.interrupt();
            Oracle.assertInvariant(session.draft().wave());
        }
    }

    static Stream<Named<Function<TileMap, Edit>>> edits() {
        RoaringBitmap band = new Box(8, 0, 5, 12).cells(GRID);
        int road = FIELD.tree().find("road");
        return Stream.of(
                Named.of("erase", map -> new Stroke(band, FIELD.tree().root(), Fit.MAKE_ROOM)),
                Named.of("regenerate", map -> Edits.regenerate(band)),
                Named.of("reseed", map -> Edits.reseed(9)),
                Named.of("stamp", map -> {
                    Template rocks = new Template(TileMap.painted(
                            FIELD,
                            Topology.flat(3, 9),
                            map.settings(),
                            cell -> FIELD.tree().find("rock")));
                    return rocks.stamp(10, 5, 0, rocks.at(GRID, 10, 5, 0).cells(), Fit.MAKE_ROOM);
                }),
                Named.of("shrink", map -> new Resize(Topology.flat(20, 6), 0, 0)),
                Named.of("wrap", map -> new Resize(GRID.wrapping(Set.of(Axis.Y)), 0, 0)),
                Named.of(
                        "weight",
                        map -> Edits.reweigh(map.settings()
                                .weights()
                                .withEdge(FIELD.tree().edge(FIELD.tree().root(), road), 0.05))),
                Named.of("weight map", map -> new Reweighing(road, band, (cell, old) -> 10)),
                Named.of(
                        "future",
                        map -> Edits.restore(
                                Futures.of(map, band, 1, () -> false).orElseThrow())));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void theWayOutlastsAnEditItsUndoAndItsRedo(Function<TileMap, Edit> edit) {
        perform(RuleEdits.add(WAY));
        assertThat(perform(edit.apply(session.draft().map()))).isEmpty();
        assertThat(isJoined()).isTrue();
        session.undo();
        assertThat(isJoined()).isTrue();
        session.redo();
        assertThat(isJoined()).isTrue();
        assertThat(session.hasWork()).isFalse();
    }

    @Test
    void aMapWoundBackIsMendedWhenItRunsOn() {
        perform(RuleEdits.add(WAY));
        session.begin("Timeline");
        session.seek(0.3);
        session.resume();
        assertThat(session.finish()).isEmpty();
        assertThat(isJoined()).isTrue();
    }

    @Test
    void mendingOutlastsPreviewsSavingAndOtherEdits() {
        session.perform("Rule", RuleEdits.add(WAY));
        assertThat(session.preview(Edits.clear(), () -> false)).isEmpty();
        perform(Edits.takeSnapshot("Too soon"));
        assertThat(isJoined()).isTrue();

        session.perform("Seed", Edits.reseed(3));
        while (session.draft().wave().unfinishedCount() > 0) {
            session.generate(1);
        }
        assertThat(isJoined()).isFalse();
        session.seal();
        session.finish();
        assertThat(isJoined()).isTrue();
    }

    @Test
    void aMapThatBreaksARuleStillHasFutures() {
        perform(RuleEdits.add(WAY));
        paintRocks(0, 11);
        assertThat(Futures.of(session.draft().map(), new RoaringBitmap(), 1, () -> false))
                .hasValueSatisfying(
                        future -> assertThat(future.settings().rules()).containsExactly(WAY));
    }

    @Test
    void aNewMirrorKeepsTheFirstHalfAndStrokesReachTheOther() {
        TileMap before = session.draft().map();
        assertThat(perform(RuleEdits.add(new Mirror(Axis.X, List.of("rock"))))).isEmpty();
        TileMap after = session.draft().map();
        for (int cell : Maps.box(before, 0, 0, 5, 11)) {
            assertThat(after.node(cell)).isEqualTo(before.node(cell));
            assertThat(after.node(GRID.cell(19 - GRID.x(cell), GRID.y(cell)))).isEqualTo(before.node(cell));
        }

        assertThat(perform(new Stroke(Maps.box(after, 0, 0, 0, 11), FIELD.tree().find("rock"), Fit.MAKE_ROOM)))
                .isEmpty();
        assertThat(Plain.of(session.draft().map()).cells("rock")).containsAll(Maps.box(after, 19, 0, 19, 11));
    }

    @Test
    void pointsMoveWithAResize() {
        perform(Edits.setRules(List.of(WAY)));
        perform(new Resize(Topology.flat(24, 12), 4, 0));
        assertThat(session.draft().settings().rules())
                .singleElement()
                .extracting(MapRule::sentence)
                .isEqualTo("A way over road joins 4,5 and 23,5");
    }
}
