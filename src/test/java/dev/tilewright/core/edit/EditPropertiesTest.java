package dev.tilewright.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.roaringbitmap.RoaringBitmap;

/** Random designers at work on random tilesets and grids. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class EditPropertiesTest {
    private static final int ACTIONS = 14;

    private Dice dice;
    private Tileset tileset;
    private Session session;

    /** A document, comparable by value. */
    private record Contents(Topology topology, Settings settings, List<Snapshot> snapshots, String states) {}

    @Property(seed = "1")
    void theWaveAtRestEqualsARecomputation(@ForAll long seed) {
        open(seed);
        for (int i = 0; i < ACTIONS; i++) {
            act();
            session.interrupt();
            Oracle.assertInvariant(session.draft().wave());
        }
    }

    @Property(seed = "2")
    void generationKeepsThePaintAndBreaksNoRule(@ForAll long seed) {
        openInMidWork(seed);
        TileMap before = map();
        session.resume();
        boolean finished = session.finish().isEmpty();

        Oracle.assertInvariant(session.draft().wave());
        for (int cell : topology().cells()) {
            assertThat(map().painted(cell)).isEqualTo(before.painted(cell));
            assertThat(Cell.mix(map().state(cell))).isEqualTo(Cell.mix(before.state(cell)));
        }
        if (finished) {
            Oracle.assertValid(map());
        }
    }

    @Property(seed = "3")
    void undoAndRedoReturnToExactlyWhatWasThere(@ForAll long seed) {
        open(seed);
        Map<Long, Contents> seen = new HashMap<>(Map.of(session.seal(), contents()));
        for (int i = 0; i < ACTIONS; i++) {
            act();
            long revision = session.seal();
            assertThat(contents()).isEqualTo(seen.computeIfAbsent(revision, unseen -> contents()));
        }
        List<Contents> way = new ArrayList<>();
        while (!session.standing().undo().isEmpty()) {
            way.add(0, contents());
            session.undo();
            assertThat(contents()).isEqualTo(seen.get(session.standing().revision()));
        }
        assertThat(contents()).isEqualTo(seen.get(0L));
        for (Contents expected : way) {
            session.redo();
            assertThat(contents()).isEqualTo(expected);
            Oracle.assertInvariant(session.draft().wave());
        }
    }

    @Property(seed = "4")
    void fitInAndEraseChangeNothingOutsideTheStroke(@ForAll long seed) {
        openInMidWork(seed);
        session.resume();
        boolean finished = session.finish().isEmpty();
        TileMap before = map();
        RoaringBitmap cells = dice.brush(topology());

        session.perform(
                "Stroke",
                dice.oneIn(3)
                        ? new Stroke(cells, tileset.tree().root(), Fit.MAKE_ROOM)
                        : new Stroke(cells, dice.node(tileset), Fit.FIT_IN));
        if (finished) {
            session.finish();
            Oracle.assertValid(map());
        }

        for (int cell : RoaringBitmap.andNot(topology().cells(), cells)) {
            assertThat(map().state(cell)).isEqualTo(before.state(cell));
        }
    }

    @Property(seed = "5")
    void aReportNamesExactlyTheCellsThatDidNotGetTheirPaint(@ForAll long seed) {
        openInMidWork(seed);
        TileMap before = map();
        Stroke stroke = stroke();

        Report report = session.perform("Stroke", stroke);

        TileMap after = map();
        for (int cell : topology().cells()) {
            if (stroke.cells().contains(cell)) {
                assertThat(report.refused().contains(cell)).isEqualTo(after.painted(cell) != stroke.node());
            } else {
                assertThat(report.loosened().contains(cell)).isEqualTo(after.painted(cell) != before.painted(cell));
            }
        }
        assertThat(report.message().isEmpty())
                .isEqualTo(report.refused().isEmpty() && report.loosened().isEmpty());
    }

    @Property(seed = "6")
    void everyChangeIsAnnounced(@ForAll long seed) {
        open(seed);
        for (int i = 0; i < ACTIONS; i++) {
            TileMap before = map();
            session.drainChanged();
            act();
            RoaringBitmap changed = session.drainChanged();
            TileMap after = map();
            for (int cell : RoaringBitmap.andNot(topology().cells(), changed)) {
                assertThat(after.state(cell)).isEqualTo(before.state(cell));
            }
        }
    }

    @Property(seed = "7")
    void slicingChangesNothing(@ForAll long seed) {
        assertThat(paintAndFinish(seed, 1)).isEqualTo(paintAndFinish(seed, Integer.MAX_VALUE));
    }

    private Contents paintAndFinish(long seed, int slice) {
        open(seed);
        for (int i = 0; i < 3; i++) {
            session.perform("Stroke", stroke());
            while (session.hasWork()) {
                session.generate(slice);
            }
        }
        return contents();
    }

    private void open(long seed) {
        dice = new Dice(seed);
        TileMap blank;
        do {
            tileset = dice.oneIn(5) ? Tilesets.island() : dice.tileset();
            blank = Maps.blank(tileset, dice.topology(8), seed);
        } while (!(Maps.complete(blank, Order.AUTO).outcome() instanceof Outcome.Solved));
        session = new Session(new Document(blank));
    }

    private void openInMidWork(long seed) {
        open(seed);
        for (int left = dice.below(ACTIONS); left > 0; left--) {
            act();
        }
        session.seal();
    }

    private void act() {
        switch (dice.below(10)) {
            case 0 -> session.undo();
            case 1 -> session.redo();
            case 2 -> session.apply(stroke());
            case 3, 4, 5 -> session.perform("Stroke", stroke());
            default -> attempt(otherEdit());
        }
        session.generate(dice.oneOf(List.of(0, 3, 30, 3000)));
        session.generate(dice.oneOf(List.of(0, 3000)));
    }

    private void attempt(Edit edit) {
        try {
            session.perform("Edit", edit);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("No map of this size exists");
        }
    }

    private Edit otherEdit() {
        MetaTree tree = tileset.tree();
        Settings settings = session.draft().settings();
        List<Snapshot> snapshots = session.draft().snapshots();
        return switch (dice.below(9)) {
            case 0 -> new Stroke(dice.brush(topology()), tree.root(), Fit.MAKE_ROOM);
            case 1 -> Edits.regenerate(dice.brush(topology()));
            case 2 -> Edits.reseed(dice.below(100));
            case 3 -> Edits.reweigh(settings.weights().withEdge(dice.below(tree.edgeCount()), dice.below(3)));
            case 4 -> Edits.reweigh(settings.weights().withPatch(tree.root(), dice.below(5)), dice.brush(topology()));
            case 5 -> new Resize(dice.topology(8), dice.below(5) - 2, dice.below(5) - 2);
            case 6 -> Edits.clear();
            default ->
                snapshots.isEmpty() || dice.oneIn(3)
                        ? Edits.takeSnapshot("Snapshot")
                        : Edits.restore(dice.oneOf(snapshots).map());
        };
    }

    private Stroke stroke() {
        Map<Integer, Double> mix =
                dice.oneIn(4) ? Map.of(dice.below(tileset.tree().edgeCount()), 5.0) : Map.of();
        return new Stroke(dice.brush(topology()), dice.node(tileset), mix, dice.oneOf(List.of(Fit.values())));
    }

    private TileMap map() {
        return session.draft().map();
    }

    private Topology topology() {
        return session.draft().wave().topology();
    }

    private Contents contents() {
        Draft draft = session.draft();
        return new Contents(
                topology(),
                draft.settings(),
                draft.snapshots(),
                Arrays.toString(draft.wave().states()));
    }
}
