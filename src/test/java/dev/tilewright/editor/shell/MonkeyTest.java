package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static dev.tilewright.testing.Maps.states;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Inspection;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.RuleEdits;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.rules.RulesPanel;
import dev.tilewright.editor.state.Question;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.tools.Tool;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.formats.Sources;
import dev.tilewright.rules.Apart;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Edges;
import dev.tilewright.rules.Edging;
import dev.tilewright.rules.Joined;
import dev.tilewright.rules.LongestRun;
import dev.tilewright.rules.Mirror;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Region;
import dev.tilewright.rules.Size;
import dev.tilewright.rules.Within;
import dev.tilewright.rules.Zone;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random use of every tool and command while the generator runs. The seed fixes the actions, though not when they land. */
class MonkeyTest {
    private static final int ACTIONS = 5000;
    private static final int ACTIONS_PER_CHECK = 250;
    /** The commands that would open a dialog or draw a seed of their own. */
    private static final Set<String> LEFT_OUT = Set.of("map.resize", "map.reseed");

    private final Dice dice = new Dice(11);
    private Desk desk;
    private boolean pressed;

    static Stream<Tileset> tilesets() {
        return Stream.of(Tilesets.island(), Sources.tileset("overworld"), Hamlet.tileset());
    }

    @ParameterizedTest
    @MethodSource("tilesets")
    void leavesTheInvariantIntactAndCanAllBeUndone(Tileset tileset) {
        try (Desk opened = new Desk(
                Maps.blank(tileset, tileset.hasFloors() ? Topology.solid(13, 10, 4) : Topology.flat(20, 16), 1))) {
            desk = opened;
            TileMap start = desk.map();
            desk.then(() -> new RulesPanel(desk.bench, desk.tools, desk.actions, cells -> {}));
            desk.then(() -> desk.bench.speed.set(85));
            int whileUnfinished = 0;
            for (int action = 1; action <= ACTIONS; action++) {
                EventThread.run(this::act);
                whileUnfinished += read(desk.bench.map::unfinished) > 0 ? 1 : 0;
                if (dice.oneIn(3)) {
                    desk.events.catchUp(desk.bench, () -> false);
                }
                if (action % ACTIONS_PER_CHECK == 0) {
                    checkWaveAndMirror();
                }
            }
            assertThat(whileUnfinished).isGreaterThan(ACTIONS / 10);

            // Undo would first take back a repair that the pause caught halfway.
            desk.command("generator.pause").then(() -> desk.bench.worker.run(Session::interrupt));
            TileMap end = desk.map();
            int steps = repeat("edit.undo", Integer.MAX_VALUE);
            assertThat(steps).isGreaterThan(100);
            assertThat(read(() -> desk.bench.map.shows(start))).isTrue();
            assertThat(read(() -> desk.bench.map.frame().snapshots())).isEmpty();
            checkWaveAndMirror();
            repeat("edit.redo", steps);
            assertThat(states(desk.map())).isEqualTo(states(end));
        }
    }

    private int repeat(String command, int most) {
        int times = 0;
        for (; times < most && read(desk.actions.get(command)::isEnabled); times++) {
            desk.command(command);
        }
        return times;
    }

    private void checkWaveAndMirror() {
        AtomicReference<Boolean> mirrored = new AtomicReference<>();
        EventThread.run(() -> {
            desk.fire("generator.pause");
            desk.bench.worker.run(
                    session -> {
                        session.interrupt();
                        Oracle.assertInvariant(session.draft().wave());
                        return session.draft().map();
                    },
                    map -> mirrored.set(desk.bench.map.shows(map)));
        });
        desk.events.await("the check", () -> mirrored.get() != null);
        assertThat(mirrored.get()).as("the mirror equals the document").isTrue();
        EventThread.run(() -> desk.bench.running.set(true));
    }

    private void act() {
        Workbench bench = desk.bench;
        switch (dice.below(20)) {
            case 0, 1 -> desk.fire(dice.oneOf(dice.oneOf(Toolbox.GROUPS)));
            case 2, 3, 4 ->
                desk.fire(dice.oneOf(desk.actions.all().stream()
                        .map(Actions.Command::id)
                        .filter(id -> !LEFT_OUT.contains(id))
                        .toList()));
            case 5 ->
                desk.fire(dice.oneOf(List.of("edit.undo", "edit.undo", "edit.redo", "generator.run", "select.none")));
            case 6 -> bench.brush.node.set(dice.node(bench.map.tileset()));
            case 7 -> bench.brush.size.set(1 + dice.below(7));
            case 8 -> actOnWholeMap(bench);
            case 9 -> {
                bench.floors.climb(dice.below(3) - 1);
                bench.floors.reachFurther(dice.below(3) - 1);
            }
            default -> usePointer(bench);
        }
    }

    private void usePointer(Workbench bench) {
        Topology grid = bench.map.topology();
        Pointer at = new Pointer(
                dice.below(grid.width() + 6) - 3,
                dice.below(grid.height() + 6) - 3,
                bench.floors.current.get(),
                dice.oneIn(6),
                dice.oneIn(6),
                dice.oneIn(6));
        Tool tool = desk.tools.inHand();
        if (dice.oneIn(2)) {
            pressed = !pressed;
            (pressed ? (Consumer<Pointer>) tool::press : (Consumer<Pointer>) tool::release).accept(at);
        } else if (pressed) {
            tool.drag(at);
        } else {
            tool.hover(at);
            int cell = at.cell(grid);
            if (cell != Topology.NONE) {
                new Question<Inspection>(bench, found -> {}).ask(session -> Inspection.of(session.draft(), cell));
            }
        }
    }

    private void changeRules(Workbench bench) {
        List<MapRule> rules = bench.map.settings().rules();
        String tile = bench.map.tree().name(dice.node(bench.map.tileset()));
        List<String> tiles = List.of(tile);
        MapRule rule = dice.oneOf(List.of(
                new Connected(tile),
                new Joined(tiles, List.of(), List.of(new Point(1, 1), new Point(12, 9)), List.of(), Edges.AUTO),
                Count.ofCells(tile, Range.atMost(dice.below(30))),
                new Size(new Region(tile, Region.Basis.PATH), Range.atLeast(4)),
                new Edging(tiles),
                new Apart(tiles, tiles, 2),
                new LongestRun(tiles, Set.of(Axis.X), 5),
                new Mirror(dice.oneIn(2) ? Axis.X : Axis.Y, tiles)));
        Zone zone = dice.oneIn(2) ? new Zone.Painted(tile) : new Zone.Drawn(List.of(new Box(2, 2, 9, 7)));
        bench.perform(
                "Rules",
                rules.size() > dice.below(2)
                        ? RuleEdits.remove(dice.oneOf(rules))
                        : RuleEdits.add(dice.oneIn(3) ? new Within(zone, rule) : rule));
    }

    private void actOnWholeMap(Workbench bench) {
        int edge = dice.below(bench.map.tree().edgeCount());
        List<Snapshot> snapshots = bench.map.frame().snapshots();
        switch (dice.below(9)) {
            case 0 -> bench.perform("Seed", Edits.reseed(dice.below(1000)));
            case 1 ->
                bench.perform(
                        "Weight", Edits.reweigh(bench.map.settings().weights().withEdge(edge, dice.below(50))));
            case 2 ->
                bench.perform(
                        "Resize",
                        new Resize(
                                Topology.solid(
                                        8 + dice.below(16),
                                        8 + dice.below(12),
                                        bench.map.topology().depth()),
                                dice.below(7) - 3,
                                dice.below(7) - 3));
            case 3 -> bench.begin("Timeline").seek(dice.below(11) / 10.0);
            case 4 -> bench.brush.mix.set(dice.oneIn(2) ? Map.of() : Map.of(edge, 5.0));
            case 5, 6 -> changeRules(bench);
            default ->
                bench.perform(
                        "Snapshot",
                        snapshots.isEmpty() || dice.oneIn(2)
                                ? Edits.takeSnapshot("Snapshot")
                                : Edits.restore(dice.oneOf(snapshots).map()));
        }
    }
}
