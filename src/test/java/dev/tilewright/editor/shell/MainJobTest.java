package dev.tilewright.editor.shell;

import static dev.tilewright.testing.Maps.states;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.testing.Oracle;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;

/** The editor's main job from start to end, and the cases that trip such tools. */
class MainJobTest extends WindowTest {
    @Test
    void startsOnAFinishedMapWithNothingToUndoOrSave() {
        Oracle.assertValid(editor.map());
        assertThat(editor.map().unfinishedCount()).isZero();
        assertThat(editor.find("edit.undo", JButton.class).isEnabled()).isFalse();
        assertThat(editor.window.frame.getTitle()).startsWith("Untitled");
    }

    @Test
    void paintsTunesSnapshotsUndoesSavesReopensAndExports() throws IOException {
        editor.pick("water").brushSize(7).drag(10, 10, 18, 12);
        editor.pick("forest").drag(40, 8, 54, 10);
        editor.pick("village").brushSize(11).drag(28, 32, 38, 32);
        TileMap painted = editor.map();
        Oracle.assertValid(painted);
        assertThat(List.of(paintedAt(14, 11), paintedAt(47, 9), paintedAt(33, 32)))
                .containsExactly("water", "forest", "village");

        editor.slide("weight.root/water", 0.7);
        TileMap flooded = editor.map();
        Oracle.assertValid(flooded);
        assertThat(count(flooded, "water")).isGreaterThan(count(painted, "water") + 300);
        assertThat(paintedAt(33, 32)).isEqualTo("village");

        editor.keys("control T").undo("Take snapshot").undo("Weight of water");
        assertThat(states(editor.map())).isEqualTo(states(painted));
        assertThat(editor.map().settings()).isEqualTo(painted.settings());
        editor.redo("Weight of water").redo("Take snapshot");
        assertThat(states(editor.map())).isEqualTo(states(flooded));

        Path saved = folder.resolve("my lake.twmap");
        editor.keys("control S").chooseFile(folder.resolve("my lake"));
        editor.await("the save", () -> editor.window.frame.getTitle().startsWith("my lake.twmap"));
        editor.keys("control D");
        assertThat(states(editor.map())).isNotEqualTo(states(flooded));
        editor.keys("control O").chooseFile(saved).answer("Don't Save");
        editor.await("the map", () -> editor.window.frame.getTitle().startsWith("my lake.twmap"));
        assertThat(states(editor.map())).isEqualTo(states(flooded));
        editor.clickItem("snapshots", 0);

        Path png = folder.resolve("lake.png");
        editor.keys("control E").fill("export.scale", "2").answer("Export…").chooseFile(png);
        editor.awaitNotice("Exported");
        assertShows(ImageIO.read(png.toFile()), flooded, 2);
    }

    private static void assertShows(BufferedImage image, TileMap map, int scale) {
        int size = 16 * scale;
        assertThat(new Dimension(image.getWidth(), image.getHeight())).isEqualTo(new Dimension(64 * size, 48 * size));
        int wrong = 0;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                Terminal tile =
                        map.tileset().terminals().get(map.node(map.topology().cell(x / size, y / size)));
                Picture picture =
                        tile.looks().get(tile.lookAt(x / size, y / size)).picture();
                wrong += image.getRGB(x, y) == picture.argb(x % size / scale, y % size / scale) ? 0 : 1;
            }
        }
        assertThat(wrong).as("wrong pixels").isZero();
    }

    @Test
    void undoInTheMiddleOfADragTakesItBackAndIgnoresTheRest() {
        int[] before = states(editor.map());
        editor.pick("sand").startDrag(10, 20, 20, 20);
        assertThat(paintedAt(15, 20)).isEqualTo("sand");
        editor.undo("Paint sand").hover(30, 20).hover(40, 25).endDrag();
        assertThat(states(editor.map())).isEqualTo(before);

        editor.redo("Paint sand");
        assertThat(List.of(paintedAt(15, 20), paintedAt(35, 22))).containsExactly("sand", "root");
    }

    @Test
    void aFastDragLeavesNoGapsAndIsOneUndoStep() {
        int[] before = states(editor.map());
        editor.pick("water").brushSize(1).drag(3, 30, 60, 30);
        TileMap river = editor.map();
        assertThat(IntStream.rangeClosed(3, 60))
                .allMatch(x -> liesUnder(river, river.topology().cell(x, 30), "water"));
        editor.undo("Paint water");
        assertThat(states(editor.map())).isEqualTo(before);
        assertThat(editor.window.frame.getTitle()).doesNotStartWith("*");
    }

    @Test
    void erasesAndPicks() {
        editor.pick("forest")
                .drag(20, 20, 30, 20)
                .pick("sand")
                .rightClick(25, 20)
                .drag(25, 40);
        assertThat(paintedAt(25, 40)).isEqualTo("forest");
        editor.keys("E").drag(20, 20);
        assertThat(List.of(paintedAt(20, 20), paintedAt(30, 20))).containsExactly("root", "forest");
        Oracle.assertValid(editor.map());
    }

    @Test
    void pausesStepsAndRuns() {
        editor.keys("shift F5")
                .menu("Map", "map.clear")
                .pick("water")
                .drag(10, 10, 14, 10)
                .hover(40, 40);
        TileMap paused = editor.map();
        assertThat(paused.unfinishedCount()).isEqualTo(64 * 48);
        assertThat(editor.screenColor(12, 10))
                .isEqualTo(paused.tileset().color(paused.tileset().tree().find("water")));

        editor.keys("F7");
        assertThat(states(editor.map())).isNotEqualTo(states(paused));
        assertThat(editor.map().unfinishedCount()).isPositive();
        editor.keys("F5");
        assertThat(editor.map().unfinishedCount()).isZero();
        Oracle.assertValid(editor.map());
    }

    @Test
    void resizesAndTakesASeed() {
        editor.pick("water").drag(5, 5);
        editor.menu("Map", "map.resize")
                .fill("size.width", "80")
                .click("anchor.right")
                .answer("Resize")
                .settle();
        assertThat(editor.map().topology()).isEqualTo(Topology.flat(80, 48));
        assertThat(paintedAt(21, 5)).isEqualTo("water");

        editor.fill("map.seed", "42\n");
        assertThat(editor.map().settings().seed()).isEqualTo(42);
        Oracle.assertValid(editor.map());
        editor.undo("Set seed").undo("Resize");
        assertThat(editor.map().topology()).isEqualTo(Topology.flat(64, 48));
    }

    @Test
    void zoomsAboutThePointerAndPansWithSpace() {
        Point fixed = EventThread.read(() -> editor.window.canvas.middleOf(20, 15));
        double zoom = editor.window.canvas.zoom().get();
        editor.hover(20, 15).wheel(-2);
        assertThat(editor.window.canvas.zoom().get()).isGreaterThan(zoom);
        assertThat(EventThread.read(() -> editor.window.canvas.middleOf(20, 15)).distance(fixed))
                .isLessThan(4);

        int[] before = states(editor.map());
        editor.holding(KeyEvent.VK_SPACE, () -> editor.drag(20, 15, 24, 15));
        assertThat(EventThread.read(() -> editor.window.canvas.middleOf(20, 15)).x)
                .isGreaterThan(fixed.x + 40);
        assertThat(states(editor.map())).isEqualTo(before);
    }

    @Test
    void aDamagedFileIsExplainedAndTheMapStays() throws IOException {
        int[] before = states(editor.map());
        Path damaged = Files.writeString(folder.resolve("damaged.twmap"), "not a map");
        editor.keys("control O").chooseFile(damaged);
        assertThat(editor.find("message", JTextArea.class).getText()).contains("damaged.twmap");
        editor.answer("OK");
        assertThat(states(editor.map())).isEqualTo(before);
    }

    @Test
    void closingAsksAboutUnsavedWork() {
        editor.drag(10, 10).keys("control Q").answer("Cancel");
        assertThat(editor.window.frame.isShowing()).isTrue();
        editor.keys("control Q").answer("Don't Save");
        editor.await("the window to close", () -> !editor.window.frame.isDisplayable());
    }
}
