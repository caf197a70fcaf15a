package dev.tilewright.editor.shell;

import static dev.tilewright.testing.Maps.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatternPasteTest {
    @TempDir
    Path folder;

    /** The outline of a square, from which closed loops of any size are learned. */
    private Path loop() throws IOException {
        BufferedImage image = new BufferedImage(12, 12, BufferedImage.TYPE_INT_RGB);
        image.getGraphics().drawRect(3, 3, 5, 5);
        Path file = folder.resolve("loop.png");
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    @Test
    void aCopyOfLearnedPatternsIsPastedAsItWas() throws IOException {
        try (Desk desk = new Desk(Maps.blank(Sources.tileset(loop().toString()), Topology.flat(40, 30), 3))) {
            TileMap start = desk.map();
            desk.tool("select").drag(2, 2, 12, 10).command("edit.copy").command("edit.paste");
            TileMap pasted = desk.drag(27, 21).map();
            int shift = start.topology().cell(20, 15);
            assertThat(box(start, 2, 2, 12, 10)).allMatch(cell -> pasted.node(cell + shift) == start.node(cell));
        }
    }
}
