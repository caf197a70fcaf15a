package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.formats.vox.VoxFile;
import dev.tilewright.render.Images;
import dev.tilewright.testing.VoxelMaps;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.modules.Joinery;
import dev.tilewright.workshop.modules.Socket;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceWindowTest {
    @TempDir
    Path folder;

    @Test
    void aMassBecomesAHouseThatIsSeenExportedAndRefitted() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        Path tileset = folder.resolve("hamlet.json");
        TilesetWriter.write(Hamlet.tileset(), tileset);
        try (EditorDriver editor = new EditorDriver(folder.resolve("home"), tileset.toString())) {
            assertThat(editor.map().topology()).isEqualTo(Topology.solid(24, 24, 8));
            editor.pick("building").keys("shift PAGE_UP").keys("P").drag(6, 6, 17, 17);
            assertThat(Hamlet.column(editor.map(), 9, 9)).startsWith("cellar", "wall", "roof", "air");
            awaitInTheMiddle(
                    editor,
                    "the red roof",
                    color -> color.getRed() > color.getGreen() + 50 && color.getRed() > color.getBlue() + 50);

            int grass = editor.screenColor(2, 2);
            editor.keys("PAGE_UP");
            assertThat(new Color(editor.screenColor(2, 2)).getGreen())
                    .as("the grass, ghosted")
                    .isBetween(80, new Color(grass).getGreen() - 20);
            editor.keys("C");
            awaitInTheMiddle(editor, "the blue walls under it", color -> color.getBlue() > color.getRed() + 50);

            assertThat(editor.menu("File", "export.tmx").text("message")).contains("8 floors");
            Path model = folder.resolve("house.vox");
            editor.answer("OK").menu("File", "export.vox").chooseFile(model).awaitNotice("Exported");
            assertThat(VoxFile.read(Disk.read(model)).whole()).isEqualTo(VoxelMaps.scene(editor.map()));

            assertThat(Hamlet.column(editor.undo("Paint building").map(), 9, 9)).startsWith("grass", "air");

            WorkshopDriver workshop = new WorkshopDriver(editor, "workshop.edit").choose("roof");
            editor.fill("socket.upper", "attic\n");
            assertThat(editor.text("module.fitCount")).isEqualTo("FIT THE UPPER FACE: NONE");
            workshop.undo("Socket of roof").clickIn("module.fits", "air");
            assertThat(workshop.design()
                            .tile("roof")
                            .flatMap(Tile::joinery)
                            .orElseThrow()
                            .face(Side.ABOVE))
                    .isEqualTo(
                            new Joinery.Face(Optional.of(Socket.parse("sky", Side.ABOVE)), List.of(), List.of("air")));
        }
    }

    @Test
    void aNumberFieldTakesDigitsAndLeavesOtherKeysToTheirShortcuts() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        Path tileset = folder.resolve("hamlet.json");
        TilesetWriter.write(Hamlet.tileset(), tileset);
        try (EditorDriver editor = new EditorDriver(folder.resolve("home"), tileset.toString())) {
            Workbench bench = editor.window.bench;
            editor.brushSize(3).fill("brush.height", "]]4[");
            assertThat(read(bench.brush.size::get)).isEqualTo(4);
            assertThat(read(bench.floors.reach::get)).isEqualTo(4);

            editor.fill("tree.search", "]");
            assertThat(editor.text("tree.search")).isEqualTo("]");
            assertThat(read(bench.brush.size::get)).isEqualTo(4);
        }
    }

    private static void awaitInTheMiddle(EditorDriver editor, String what, Predicate<Color> test) {
        JPanel view = editor.find("iso", JPanel.class);
        editor.await(what, () -> {
            BufferedImage image = Images.blank(view.getWidth(), view.getHeight());
            view.paint(image.getGraphics());
            return test.test(new Color(image.getRGB(view.getWidth() / 2, view.getHeight() / 2)));
        });
    }
}
