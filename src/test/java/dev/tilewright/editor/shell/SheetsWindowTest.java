package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Pipes;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;

/** Getting art into the workshop, and rules out of its edges. */
class SheetsWindowTest extends WindowTest {
    private static final Picture GROUND = Pipes.tile(0);
    private static final Picture BEND = Pipes.tile(Pipes.RIGHT + Pipes.UP);

    private static Path draw(Path file, Picture picture) throws IOException {
        Samples.writePng(file, picture.width(), Pipes.pixels(picture));
        return file;
    }

    private void awaitTiles(WorkshopDriver shop, int count) {
        editor.await(
                count + " tiles",
                () -> shop.window.workshop.design.get().tiles().size() == count);
    }

    private void awaitLabel(String name, String text) {
        JLabel label = editor.find(name, JLabel.class);
        editor.await(text, () -> label.getText().equals(text));
    }

    @Test
    void aSheetIsCutMatchedAndCuredOfWhatTheDoctorFinds() throws IOException {
        Path sheet = draw(folder.resolve("pipe.png"), Pipes.sheet(List.of(GROUND, BEND, GROUND), 2, 1, 2));
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.new");
        editor.click("tiles.sheet").chooseFile(sheet);
        JTextArea summary = editor.find("sheet.summary", JTextArea.class);
        String said = read(summary::getText);
        assertThat(said).isEqualTo("2 new tiles. Left out: 1 empty, 1 duplicate.");
        editor.answer("Add Tiles");
        awaitTiles(shop, 2);

        editor.click("rules.edges");
        awaitLabel("edges.pairs", "2 left-right and 2 top-bottom pairs");
        editor.answer("Allow Pairs");
        awaitLabel("doctor.verdict", "1 warning");
        editor.click("doctor.show.pipe 2");
        List<String> chosen = read(shop.window.workshop.chosen::get);
        assertThat(chosen).containsExactly("pipe 2");

        shop.keysIn("palette", "control T");
        awaitTiles(shop, 5);
        editor.click("rules.edges").answer("Allow Pairs");
        awaitLabel("doctor.verdict", "No warnings");
        assertThat(shop.design().pairs().neighbours("root", "pipe 2 0", Side.RIGHT))
                .containsExactly("pipe 2 1", "pipe 2 2");
    }

    @Test
    void tilesFromAFolderFollowTheirFilesUntilThatIsUndone() throws IOException {
        Path art = Files.createDirectory(folder.resolve("art"));
        Path file = draw(art.resolve("pipe.png"), GROUND);
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.new");
        editor.click("tiles.folder").chooseFile(art);
        awaitTiles(shop, 1);
        Design before = shop.design();

        draw(file, BEND);
        editor.await("the reload", () -> !shop.window.workshop.design.get().equals(before));
        assertThat(shop.design().tile("pipe")).map(Tile::picture).contains(BEND);
        assertThat(shop.undo("Reload art").design()).isEqualTo(before);
    }
}
