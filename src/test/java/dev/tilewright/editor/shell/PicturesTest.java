package dev.tilewright.editor.shell;

import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.painted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.render.MapPainter;
import dev.tilewright.testing.Oracle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The pictures that leave the editor and come back. */
class PicturesTest extends WindowTest {
    @Test
    void anExportedPictureResumesTheWorkUnlessThatIsSwitchedOff() {
        TileMap painted = editor.pick("water").drag(10, 10, 20, 10).map();
        Path full = folder.resolve("full.png");
        Path bare = folder.resolve("bare.png");
        editor.keys("control E").answer("Export…").chooseFile(full).awaitNotice("Exported " + full);
        editor.keys("control E")
                .click("export.carriesMap")
                .answer("Export…")
                .chooseFile(bare)
                .awaitNotice("Exported " + bare);

        editor.keys("control D").keys("control O").chooseFile(bare).answer("Don't Save");
        assertThat(editor.text("message")).contains("bare.png");
        editor.answer("OK").keys("control O").chooseFile(full).answer("Don't Save");
        editor.await("the map", () -> editor.window.frame.getTitle().startsWith("Untitled"));
        assertThat(differing(painted, editor.map())).isEmpty();
    }

    @Test
    void theSelectionGoesToTheClipboardAndTheTimelapseToAGif() throws IOException, UnsupportedFlavorException {
        editor.keys("R").drag(10, 10, 14, 12).keys("control shift C").awaitNotice("Copied a picture");
        BufferedImage copied =
                (BufferedImage) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.imageFlavor);
        int[] expected = new MapPainter(editor.map()).image().getRGB(160, 160, 80, 48, null, 0, 80);
        assertThat(copied.getRGB(0, 0, copied.getWidth(), copied.getHeight(), null, 0, 80))
                .isEqualTo(expected);

        editor.menu("File", "export.gif").chooseFile(folder.resolve("growth")).awaitNotice("Exported");
        assertThat(ImageIO.read(folder.resolve("growth.gif").toFile()).getWidth())
                .isEqualTo(64 * 16);
    }

    @Test
    void aWeightMapIsExportedClearedAndImported() throws IOException {
        TileMap sprayed = editor.pick("water").keys("H").drag(10, 10, 30, 10).map();
        Path png = folder.resolve("water.png");
        editor.menu("Tileset", "weightMap.export").chooseFile(png).awaitNotice("Exported");
        BufferedImage grey = ImageIO.read(png.toFile());
        assertThat(grey.getRaster().getSample(20, 10, 0)).isGreaterThan(200);
        assertThat(grey.getRaster().getSample(63, 47, 0)).isEqualTo(128);

        assertThat(editor.menu("Tileset", "weightMap.clear").map().settings().weightMaps())
                .isEmpty();
        editor.menu("Tileset", "weightMap.import").chooseFile(png);
        editor.await("the import", () -> editor.window.bench.map.settings().equals(sprayed.settings()));
        Oracle.assertValid(editor.settle().map());
    }
}
