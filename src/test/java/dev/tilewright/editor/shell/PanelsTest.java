package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.painted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.editor.state.Explanation;
import dev.tilewright.testing.Oracle;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;

class PanelsTest extends WindowTest {
    @Test
    void aFutureMadeInTheMiddleOfAStrokeDoesNotTakeTheRestOfItBack() {
        JTabbedPane tabs = editor.pick("water").startDrag(5, 5, 10, 5).find("tabs", JTabbedPane.class);
        EventThread.run(() -> tabs.setSelectedIndex(tabs.indexOfTab("Futures")));
        JList<?> futures = editor.find("futures", JList.class);
        editor.await("the first futures", () -> futures.getModel().getSize() == 6);
        Object early = read(() -> futures.getModel().getElementAt(0));
        editor.hover(40, 5).endDrag();
        editor.await(
                "new futures",
                () -> futures.getModel().getSize() == 6
                        && !futures.getModel().getElementAt(0).equals(early));
        TileMap before = editor.map();
        editor.clickItem("futures", 0).clickItem("futures", 3);
        assertThat(painted(editor.map(), "water")).isEqualTo(painted(before, "water"));
        editor.undo("Take future 4").undo("Take future 1");
        assertThat(differing(before, editor.map())).isEmpty();
    }

    @Test
    void aPanelThatWasClosedWhileTheThemeChangedOpensInTheNewOne() {
        JTabbedPane sides = editor.menu("View", "view.dark").keys("control J").find("sides", JTabbedPane.class);
        assertThat(read(() -> sides.getSelectedComponent().getBackground())).isEqualTo(read(sides::getBackground));
    }

    @Test
    void tabsInSeveralRowsKeepTheirPlaces() {
        Stream.of("layers", "rules", "objects", "evolve").forEach(panel -> editor.menu("Map", "panel." + panel));
        JTabbedPane sides = editor.find("sides", JTabbedPane.class);
        Rectangle first = read(() -> sides.getBoundsAt(0));
        assertThat(read(sides::getTabRunCount)).isGreaterThan(1);
        editor.click(sides, new Point(first.x + first.width / 2, first.y + first.height / 2));
        assertThat(read(sides::getSelectedIndex)).isZero();
        assertThat(read(() -> sides.getBoundsAt(0))).isEqualTo(first);
    }

    @Test
    void aCommandWithNothingToWorkOnSaysSo() {
        editor.keys("Z").awaitNotice("There is no stamp yet");
        editor.menu("Select", "select.locked").awaitNotice("No cell is locked");
        editor.menu("Tileset", "weights.reset").awaitNotice("The weights are the tileset's own");
        editor.menu("Tileset", "weightMap.clear").awaitNotice("\"forest\" has no weight map");
        editor.keys("F7").awaitNotice("The map is finished");
        editor.menu("View", "view.weights").awaitNotice("\"forest\" has no weight map");
        editor.keys("F5").menu("View", "view.route").awaitNotice("This tileset does not say what is walkable");
    }

    @Test
    void aSnapshotIsComparedAndRestored() {
        TileMap before = editor.keys("control T").map();
        TileMap after = editor.pick("water").drag(30, 10, 40, 10).map();
        long changed = IntStream.range(0, 64 * 48)
                .filter(cell -> before.node(cell) != after.node(cell))
                .count();
        assertThat(editor.click("snapshot.compare").text("compare.verdict")).isEqualTo(changed + " cells differ");
        assertThat(differing(before, editor.answer("Restore Snapshot").settle().map()))
                .isEmpty();
    }

    @Test
    void theTimelineWindsBackReturnsToAMarkerAndRunsOn() {
        TileMap end = editor.map();
        TileMap half = editor.slide("timeline", 0.5).keys("M").map();
        assertThat(half.unfinishedCount()).isBetween(64 * 48 / 3, 64 * 48 * 2 / 3);
        assertThat(editor.text("status.progress")).startsWith("Paused");
        assertThat(differing(end, editor.keys("PERIOD").map())).isEmpty();
        assertThat(differing(half, editor.keys("COMMA").map())).isEmpty();
        assertThat(editor.keys("COMMA").map().unfinishedCount()).isEqualTo(64 * 48);

        Oracle.assertValid(editor.keys("PERIOD").keys("F5").map());
        assertThat(differing(end, editor.map())).isNotEmpty();
        assertThat(differing(end, editor.undo("Timeline").map())).isEmpty();
    }

    @Test
    void aSeamlessMapIsPaintedAcrossItsEdge() {
        TileMap before = editor.map();
        double zoom = read(editor.window.canvas.zoom()::get);
        editor.menu("Map", "map.seamless").menu("View", "view.tiled");
        assertThat(editor.map().topology().wrapped()).containsExactlyInAnyOrder(Axis.X, Axis.Y);
        assertThat(differing(before, editor.map())).hasSizeLessThan(64 * 48 / 4);
        editor.pick("water").drag(62, 20, 66, 20).hover(30, 30);
        Oracle.assertValid(editor.map());
        assertThat(List.of(paintedAt(62, 20), paintedAt(2, 20))).containsOnly("water");
        assertThat(editor.screenColor(65, 20)).isEqualTo(editor.screenColor(1, 20));
        editor.menu("View", "view.tiled");
        assertThat(read(editor.window.canvas.zoom()::get)).isEqualTo(zoom);
    }

    @Test
    void theInspectorWhyNotAndTheReplayExplainAStroke() {
        Explanation shown = editor.window.bench.explanation;
        Set<String> waves = new LinkedHashSet<>();
        shown.reopened.onChange(cells -> waves.add("reopened"));
        shown.narrowed.onChange(cells -> waves.add("narrowed"));
        editor.pick("deep").keys("P").drag(20, 20, 30, 30).keys("control shift R");
        editor.await("both waves", () -> waves.size() == 2);
        assertThat(waves).containsExactly("reopened", "narrowed");

        editor.pick("pine").keys("Q").hover(25, 25).settle();
        assertThat(editor.text("inspector.path")).startsWith("deep");
        assertThat(editor.text("inspector.summary")).contains("possible", "bits");
        assertThat(editor.drag(31, 25).text("inspector.answer")).contains("you painted at 30,25");
        assertThat(read(shown.restrictors::get))
                .contains(editor.map().topology().cell(30, 25));

        editor.menu("Map", "map.seamless");
        assertThat(editor.text("inspector.path")).as("on a new grid").isEqualTo("Point at a cell.");
    }

    @Test
    void aTemplateIsStampedAtOnceAndInTheNextRun() throws AWTException {
        editor.pick("field")
                .keys("P")
                .drag(4, 4, 9, 7)
                .keys("R")
                .drag(4, 4, 9, 7)
                .keys("control shift T");
        editor.fill("template.name", "my farm")
                .click("template.intent")
                .answer("Save")
                .awaitNotice("Saved my farm");
        editor.tab("Templates").clickItem("templates", 0).drag(40, 30);
        assertThat(painted(editor.map(), "field")).hasSize(48);

        editor.close();
        editor = new EditorDriver(folder.resolve("home"), "overworld");
        editor.tab("Templates").clickItem("templates", 0).keys("Z").drag(20, 20);
        assertThat(painted(editor.map(), "field")).isEqualTo(box(editor.map(), 19, 18, 22, 23));
    }
}
