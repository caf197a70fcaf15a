package dev.tilewright.core.edit;

import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.painted;
import static dev.tilewright.testing.Maps.states;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;

/** The timeline, futures, inspection, previews and ripples: all that looks at a map, or at what it could be. */
class ExploringTest {
    private static final Tileset ISLAND = Tilesets.island();
    private static final MetaTree TREE = ISLAND.tree();

    private final Session session = new Session(new Document(Maps.blank(ISLAND, Topology.flat(24, 18), 2)));

    private TileMap map() {
        return session.draft().map();
    }

    private TileMap paint(String node, int left, int top, int right, int bottom) {
        session.perform("Paint", new Stroke(box(map(), left, top, right, bottom), TREE.find(node), Fit.MAKE_ROOM));
        session.finish();
        return map();
    }

    @Test
    void theTimelineRunsFromThePaintToTheSameMapAndBack() {
        TileMap end = paint("village", 3, 3, 8, 8);
        session.begin("Timeline");
        List<Integer> unfinished = new ArrayList<>();
        for (double position : new double[] {0, 0.3, 0.6, 0.9, 1}) {
            session.seek(position);
            Oracle.assertInvariant(session.draft().wave());
            assertThat(painted(map(), "village")).isEqualTo(painted(end, "village"));
            assertThat(session.hasWork()).isFalse();
            unfinished.add(map().unfinishedCount());
        }
        assertThat(unfinished)
                .startsWith(24 * 18)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(differing(end, map())).isEmpty();
    }

    @Test
    void runningOnFromTheTimelineKeepsThePastAndTakesANewWayEvenAfterASnapshot() {
        TileMap end = paint("village", 3, 3, 8, 8);
        session.begin("Timeline");
        session.seek(0.5);
        TileMap half = map();
        session.perform("Snapshot", Edits.takeSnapshot("half"));
        assertThat(session.hasWork()).isFalse();
        session.resume();
        session.finish();
        assertThat(differing(end, map())).isNotEmpty().noneMatch(cell -> TREE.isTerminal(half.node(cell)));
    }

    @Test
    void futuresDifferAndKeepPaintLocksAndAllOutsideTheirPart() {
        paint("village", 3, 3, 8, 8);
        RoaringBitmap locked = box(map(), 10, 10, 14, 14);
        session.perform("Lock", Edits.lock(locked, true));
        for (RoaringBitmap part : List.of(new RoaringBitmap(), box(map(), 0, 0, 12, 12))) {
            List<TileMap> futures = IntStream.rangeClosed(1, 3)
                    .mapToObj(number ->
                            Futures.of(map(), part, number, () -> false).orElseThrow())
                    .toList();
            assertThat(futures)
                    .extracting(future -> Arrays.toString(states(future)))
                    .doesNotHaveDuplicates();
            for (TileMap future : futures) {
                Oracle.assertValid(future);
                assertThat(painted(future, "village")).isEqualTo(painted(map(), "village"));
                assertThat(differing(map(), future))
                        .doesNotContainAnyElementsOf(locked)
                        .allMatch(cell -> part.isEmpty() || part.contains(cell));
            }
        }
        assertThat(Futures.of(map(), new RoaringBitmap(), 1, () -> true)).isEmpty();
    }

    @Test
    void inspectionGivesTheOddsOfTheFirstRealChoice() {
        Topology grid = paint("forest", 0, 0, 23, 17).topology();
        paint("tree", 5, 5, 5, 5);
        Inspection forest = Inspection.of(session.draft(), grid.cell(15, 10));
        assertThat(forest.terminals()).isEqualTo(4);
        assertThat(forest.options())
                .extracting(option -> TREE.name(option.node()))
                .containsExactly("tree", "grass");
        assertThat(forest.options().get(0).probability()).isCloseTo(0.9, within(1e-9));
        assertThat(Inspection.of(session.draft(), grid.cell(5, 5)).entropy())
                .isCloseTo(Math.log(3) / Math.log(2), within(0.01));

        paint("house", 12, 12, 12, 12);
        Inspection beside = Inspection.of(session.draft(), grid.cell(13, 12));
        assertThat(beside.options()).containsExactly(new Inspection.Option(TREE.find("grass"), 1));
        assertThat(beside.restrictors()).contains(grid.cell(12, 12));
        assertThat(Inspection.of(session.draft(), grid.cell(12, 12)).restricted())
                .contains(grid.cell(13, 12));
    }

    @Test
    void aRestrictionIsFollowedThroughFreeCellsToItsNearestSource() {
        Topology grid = map().topology();
        session.perform("Paint", new Stroke(box(map(), 0, 5, 5, 5), TREE.find("water"), Fit.MAKE_ROOM));
        assertThat(Inspection.of(session.draft(), grid.cell(7, 5)).restrictors())
                .containsExactly(grid.cell(5, 5));
    }

    @Test
    void inspectingInTheMiddleOfARunChangesNothing() {
        Session undisturbed = new Session(new Document(map()));
        undisturbed.finish();
        Dice dice = new Dice(1);
        while (session.hasWork()) {
            session.generate(7);
            Inspection.of(session.draft(), dice.below(24 * 18));
            Objection.against(session.draft().wave(), dice.below(24 * 18), dice.node(ISLAND));
        }
        assertThat(differing(undisturbed.draft().map(), map())).isEmpty();
    }

    @Test
    void aPreviewThatIsCancelledOrFailsLeavesNoTrace() {
        TileMap before = paint("forest", 0, 0, 5, 5);
        Stroke lake = new Stroke(box(before, 8, 8, 14, 14), TREE.find("lake"), Fit.MAKE_ROOM);
        assertThat(session.preview(lake, () -> true)).isEmpty();
        Edit failing = draft -> {
            lake.applyTo(draft);
            throw new BadInputException("No.");
        };
        assertThatThrownBy(() -> session.preview(failing, () -> false)).hasMessage("No.");
        assertThat(differing(before, map())).isEmpty();
        Oracle.assertInvariant(session.draft().wave());
    }

    @Test
    void aGestureKeepsItsNameAcrossASave() {
        paint("forest", 0, 0, 5, 5);
        session.seal();
        session.apply(Edits.clear());
        assertThat(session.standing().undo()).isEqualTo("Paint");
    }

    @Test
    void ripplesFirstReopenAndThenNarrow() {
        Topology grid = paint("forest", 0, 0, 23, 17).topology();
        paint("water", 10, 10, 10, 10);
        assertThat(session.ripples().get(0).reopened()).isTrue();
        assertThat(session.ripples())
                .containsSubsequence(new Ripple(grid.cell(11, 10), true), new Ripple(grid.cell(11, 10), false));
    }

    @Test
    void aWeightMapMovesWithAResize() {
        int lake = TREE.find("lake");
        session.perform("Weights", new Reweighing(lake, box(map(), 0, 0, 1, 0), (cell, old) -> 200 + cell));
        session.perform("Resize", new Resize(Topology.flat(30, 20), 4, 2));
        WeightMap moved = map().settings().weightMap(lake).orElseThrow();
        assertThat(box(map(), 3, 2, 6, 2).stream().map(moved::level)).containsExactly(128, 200, 201, 128);
        session.undo();
        assertThat(map().settings().weightMap(lake).orElseThrow().level(1)).isEqualTo(201);
    }
}
