package dev.tilewright.editor.shell;

import static dev.tilewright.testing.Maps.states;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.Documents;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.render.Images;
import dev.tilewright.render.MapPainter;
import dev.tilewright.testing.Oracle;
import java.awt.AWTException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

/** Learning from a picture, and working on a Tiled map, in the real window. */
class LearningWindowTest extends WindowTest {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLUE = 0xFF0000FF;

    /** A blue square of 2x2 on white, so that squares never touch. */
    private void openSquares() throws IOException {
        BufferedImage image = new BufferedImage(7, 7, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 49; i++) {
            image.setRGB(i % 7, i / 7, i % 7 / 2 == 1 && i / 7 / 2 == 1 ? BLUE : WHITE);
        }
        Path file = folder.resolve("squares.png");
        ImageIO.write(image, "png", file.toFile());
        editor.keys("control O").chooseFile(file);
        editor.await(
                "the lesson", () -> Lesson.of(editor.window.bench.map.tileset()).isPresent());
        editor.settle();
    }

    private Lesson lesson() {
        return Lesson.of(editor.map().tileset()).orElseThrow();
    }

    private void awaitPatterns(String heading) {
        JLabel count = editor.find("patterns.count", JLabel.class);
        editor.await(heading, () -> count.getText().equals(heading));
    }

    @Test
    void anExampleNamedAtTheStartEntersOpenRecent() throws IOException, AWTException {
        openSquares();
        Path example = folder.resolve("squares.png");
        Path home = folder.resolve("another home");
        new EditorDriver(home, example.toString()).close();
        assertThat(new Prefs(home).recentFiles.get()).containsExactly(example.toString());
    }

    @Test
    void aPictureOpensAsAFinishedMapWhosePatternsCanBeSwitchedOff() throws IOException {
        openSquares();
        Oracle.assertValid(editor.map());
        // The square lies in a window in 4x4 ways, and one window is blank.
        awaitPatterns("17 PATTERNS");
        assertThat(count(editor.map(), "#0000ff")).isPositive();
        int[] before = states(editor.map());

        editor.clickItem("patterns", 0);
        assertThat(lesson().switchedOff()).hasSize(1);
        assertThat(editor.map().tileset().terminals()).hasSize(16);
        Oracle.assertValid(editor.map());

        editor.undo("Switch a pattern off");
        assertThat(lesson().switchedOff()).isEmpty();
        assertThat(states(editor.map())).isEqualTo(before);
    }

    @Test
    void drawingOnTheExampleLearnsItAgainAndKeepsTheBrushAndThePaint() throws IOException {
        openSquares();
        editor.click("node.root/#0000ff")
                .brushSize(1)
                .drag(10, 10)
                .click("node.root/#ffffff")
                .click("example");

        assertThat(lesson().examples().get(0).at(3, 3).orElseThrow().name()).isEqualTo("#ffffff");
        assertThat(paintedAt(10, 10)).isEqualTo("#0000ff");
        Oracle.assertValid(editor.map());
        editor.drag(30, 30);
        assertThat(paintedAt(30, 30)).isEqualTo("#ffffff");
    }

    @Test
    void aRefusedStrokeHoldsOnceItIsAllowed() throws IOException {
        openSquares();
        editor.click("node.root/#0000ff").brushSize(1).drag(10, 10, 16, 10);
        assertThat(IntStream.rangeClosed(10, 16).mapToObj(x -> paintedAt(x, 10)))
                .contains("root");

        editor.menu("Learn", "example.allow");
        assertThat(IntStream.rangeClosed(10, 16).mapToObj(x -> paintedAt(x, 10)))
                .containsOnly("#0000ff");
        assertThat(lesson().examples()).hasSize(2);
        Oracle.assertValid(editor.map());
    }

    @Test
    void theResultCanBecomeTheExample() throws IOException {
        openSquares();
        editor.menu("Learn", "example.replace");
        assertThat(lesson().examples())
                .singleElement()
                .extracting(Example::width)
                .isEqualTo(64);
        assertThat(lesson().has(Lesson.Option.WRAP_INPUT)).isFalse();
        awaitPatterns("17 PATTERNS");
        Oracle.assertValid(editor.map());
    }

    @Test
    void aPictureIsPaintedWithAPencilAndOtherTilesetsWithTheUsualBrush() throws IOException {
        int usual = editor.window.bench.brush.size.get();
        openSquares();
        assertThat(editor.window.bench.brush.size.get()).isOne();

        editor.menu("Tileset", "tileset.overworld");
        editor.await("the usual brush", () -> editor.window.bench.brush.size.get() == usual);
    }

    @Test
    void aPictureOpenedAsTheMapSaysHowMuchOfItIsLost() throws IOException {
        openSquares();
        Path black = folder.resolve("black.png");
        ImageIO.write(new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB), "png", black.toFile());
        editor.menu("Learn", "example.asMap").chooseFile(black);
        editor.await(
                "the warning", () -> editor.window.bench.notice.get().text().contains("12 of the picture's 12"));
    }

    @Test
    void aTiledMapIsExportedOpenedPartlyRegeneratedAndSavedInPlace() {
        Path tmx = folder.resolve("world.tmx");
        editor.menu("File", "export.tmx").chooseFile(tmx);
        editor.await("the export", () -> editor.window.bench.notice.get().text().startsWith("Exported"));
        editor.keys("control O").chooseFile(tmx);
        editor.await("the map", () -> editor.window.frame.getTitle().startsWith("world.tmx"));
        int[] opened = pixels(editor.settle().map());

        editor.keys("R").drag(20, 20, 30, 28).keys("control R").keys("control S");
        editor.await("the save", () -> editor.window.bench.notice.get().text().startsWith("Saved"));

        int[] saved = pixels(Documents.read(tmx).map());
        assertThat(Arrays.equals(saved, pixels(editor.map()))).isTrue();
        assertThat(Arrays.mismatch(saved, opened)).isGreaterThanOrEqualTo(20 * 16 * 64 * 16);
    }

    private static int[] pixels(TileMap map) {
        return Images.pixels(new MapPainter(map).image());
    }
}
