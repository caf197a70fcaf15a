package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.state.RuleMarks;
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
import dev.tilewright.rules.WholePiece;
import dev.tilewright.rules.Within;
import dev.tilewright.rules.Zone;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Rules panel in the real window. */
class RulesWindowTest extends WindowTest {
    private RulesDriver panel;

    @BeforeEach
    void openPanelWithNoRules() {
        EventThread.run(() -> editor.window.bench.perform("No rules", Edits.setRules(List.of())));
        panel = new RulesDriver(editor.settle()).open();
    }

    @Test
    void aCutWayIsMendedOrShownBrokenOnce() {
        panel.begin(Joined.class).tile("tiles", "water");
        assertThat(panel.refusal()).contains("nothing to join");
        editor.drag(4, 24).drag(30, 5).drag(30, 5).drag(40, 42);
        panel.confirm().expect(1, "Holds");
        assertThat(editor.text("rule.1")).isEqualTo("A way over water joins 4,24 and 40,42");
        assertThat(isWaterJoined()).isTrue();

        editor.pick("meadow").brushSize(3).drag(16, 29, 16, 40);
        panel.expect(1, "Holds");
        assertThat(isWaterJoined()).isTrue();

        editor.drag(16, 0, 16, 47).awaitNotice("Broken at");
        panel.expect(1, "Broken at");
        assertThat(isWaterJoined()).isFalse();
        editor.click("rule.state.1").click("rules.reach");
        assertThat(read(panel.marks().framed::get)).isNotEmpty();
        editor.await("the overlay", () -> panel.marks().reach.get().areas() > 1);
        assertThat(editor.text("rules.legend")).contains("water");

        RuleMarks.Reach seen = read(panel.marks().reach::get);
        editor.drag(5, 24, 9, 20);
        editor.await(
                "a new verdict",
                () -> !panel.marks().reach.get().equals(seen)
                        && panel.marks().reach.get().areas() > 0);
        assertThat(panel.notice()).isEmpty();

        editor.click("rules.mend").awaitNotice("Broken at");
        editor.undo("Mend rules").undo("Paint meadow").undo("Paint meadow");
        panel.expect(1, "Holds");
        editor.slide("timeline", 0.5);
        panel.expect(1, "Waiting");
    }

    private boolean isWaterJoined() {
        TileMap map = editor.map();
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(24 * 64 + 4));
        while (!open.isEmpty()) {
            int cell = open.pop();
            if (cell >= 0 && cell < 64 * 48 && liesUnder(map, cell, "water") && reached.add(cell)) {
                open.addAll(
                        List.of(cell - 64, cell + 64, cell % 64 > 0 ? cell - 1 : -1, cell % 64 < 63 ? cell + 1 : -1));
            }
        }
        return reached.contains(42 * 64 + 40);
    }

    @Test
    void aRuleIsAddedChangedAndRemovedInOneStepEach() {
        panel.begin(Count.class).tile("tiles", "pine").choose("unit", "cells").choose("bound", "between");
        editor.fill("rule.count", "9").fill("rule.most", "-");
        assertThat(panel.refusal()).contains("whole number");
        editor.fill("rule.most", "3");
        assertThat(panel.refusal()).isEqualTo("There is no count from 9 to 3.");
        panel.choose("bound", "at most").confirm().expect(1, "Holds");
        assertThat(count(editor.map(), "pine")).isLessThanOrEqualTo(9);

        editor.click("rule.change.1");
        assertThat(panel.choose("zone", "in the selection").refusal()).startsWith("Nothing is selected");
        editor.keys("R").drag(3, 4, 20, 15);
        panel.confirm();
        assertThat(editor.text("rule.1")).isEqualTo("The map has at most 9 cells of pine, in the area at 3,4");

        editor.click("rule.remove.1");
        assertThat(panel.rules()).isEmpty();
        editor.undo("Remove rule").undo("Change rule");
        assertThat(panel.rules()).containsExactly(Count.ofCells("pine", Range.atMost(9)));
        editor.undo("Add rule");
        assertThat(panel.rules()).isEmpty();
    }

    @Test
    void everyFormGivesBackTheRuleThatItWasOpenedOn() {
        List<String> two = List.of("pine", "hut");
        Region village = new Region("village", Region.Basis.PATH);
        List<MapRule> rules = List.of(
                new Connected(two, Edges.IGNORE),
                new Joined(two, List.of("inn"), List.of(new Point(1, 2)), List.of("road"), Edges.FOLLOW),
                new Count(two, Count.Unit.GROUPS, new Range(2, 5), Optional.of(village)),
                new Within(new Zone.Painted("forest"), new Size(village, Range.atMost(70))),
                new Within(new Zone.Drawn(List.of(new Box(1, 1, 4, 4))), new Edging(two)),
                new Apart(two, List.of("water"), 3),
                new LongestRun(two, Set.of(Axis.Y), 5),
                new Mirror(Axis.Y, two),
                new WholePiece(List.of(List.of("pine", ""), List.of("", "hut"))));
        editor.keys("shift F5");
        for (MapRule rule : rules) {
            EventThread.run(() -> editor.window.bench.perform("Set", Edits.setRules(List.of(rule))));
            editor.settle().click("rule.change.1");
            panel.confirm();
            assertThat(editor.text("rule.1")).isEqualTo(rule.sentence());
            assertThat(panel.rules()).containsExactly(rule);
        }
    }

    @Test
    void aPieceIsTakenFromTheSelection() {
        assertThat(panel.begin(WholePiece.class).refusal()).isEqualTo("There is no piece yet.");
        TileMap map = editor.map();
        int cell = IntStream.range(0, 63)
                .filter(x -> map.node(x) != map.node(x + 1))
                .findFirst()
                .orElseThrow();
        editor.keys("shift F5").keys("R").drag(cell, 0, cell + 1, 0).click("rule.take");
        MetaTree tree = map.tileset().tree();
        assertThat(panel.confirm().rules())
                .containsExactly(
                        new WholePiece(List.of(List.of(tree.name(map.node(cell)), tree.name(map.node(cell + 1))))));
    }
}
