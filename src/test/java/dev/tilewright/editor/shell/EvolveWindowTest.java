package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import javax.swing.JList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvolveWindowTest {
    @TempDir
    Path home;

    private static String tileAt(TileMap map, int x, int y) {
        return map.tileset().tree().name(map.node(map.topology().cell(x, y)));
    }

    @Test
    void anArenaIsEvolvedPaintedOnTakenAndDressed() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        try (EditorDriver editor = new EditorDriver(home, "arena")) {
            assertThat(editor.map().topology()).isEqualTo(Topology.flat(15, 15));
            editor.menu("Map", "panel.evolve").slide("evolve.path", 1).click("evolve.start");
            JList<?> levels = editor.find("evolve.levels", JList.class);
            editor.await("four levels", () -> levels.getModel().getSize() == 4);
            editor.click("evolve.pause").pick("high block").drag(7, 7);
            TileMap painted = editor.map();

            editor.clickItem("evolve.levels", 0);
            TileMap taken = editor.map();
            assertThat(taken.hasCellsOf(painted)).isFalse();
            assertThat(tileAt(taken, 7, 7)).isEqualTo("high block");
            assertThat(WindowTest.count(taken, "spawn")).isOne();

            editor.click("evolve.cancel").click("evolve.route");
            editor.await(
                    "the route",
                    () -> editor.window.bench.footprints.latest.get().isPresent());
            assertThat(editor.text("evolve.scores")).contains("novelty");

            editor.keys("control T").click("evolve.dress");
            editor.await(
                    "the ruins", () -> editor.window.bench.map.tileset().name().equals("ruins"));
            TileMap dressed = editor.map();
            for (int cell : taken.topology().cells()) {
                String greybox = taken.tileset().tree().name(taken.node(cell));
                assertThat(WindowTest.liesUnder(dressed, cell, greybox)).isTrue();
            }
            assertThat(EventThread.read(editor.window.bench.map::frame).snapshots())
                    .singleElement()
                    .matches(snapshot -> snapshot.map().hasCellsOf(dressed));

            assertThat(editor.undo("Dress").map().hasCellsOf(taken)).isTrue();
            editor.keys("control Z").undo("Take evolved level");
            assertThat(editor.map().hasCellsOf(painted)).isTrue();
        }
        assertThat(new Prefs(home).text("persona", "")).contains(" 100 ");
    }
}
