package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Windows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearnCommandTest {
    private static final int W = 0xFFFFFFFF;
    private static final int K = 0xFF000000;
    private static final int R = 0xFFFF0000;
    private static final int[] DOT = {W, W, W, W, W, K, W, W, W, W, W, W, W, W, W, W};

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void drawExample() throws IOException {
        shell = new Shell(folder);
        Samples.writePng(folder.resolve("dot.png"), 4, DOT);
    }

    @ParameterizedTest
    @CsvSource({
        "--json, 10",
        "--json --pattern-size 2, 5",
        "--json --no-wrap-input --symmetry 1, 4",
        "--json --transforms=half --wrap-input, 10",
        "--json --pairs, 2"
    })
    void optionsSayWhatIsLearned(String options, int tiles) {
        assertThat(shell.output("check ./dot.png " + options)).startsWith("{\"tiles\": " + tiles + ",");
    }

    @Test
    void aLearnedTilesetGivesTheMapsThatItsExampleDoesAndLeavesTheExampleAlone() throws IOException {
        byte[] example = Files.readAllBytes(folder.resolve("dot.png"));
        shell.output("learn ./dot.png --ground -o ./dot.json");
        shell.output("learn ./dot.png --pattern-size 2 -o ./dot.json");
        assertThat(folder.resolve("dot.png")).hasBinaryContent(example);

        String options = " --size 20x10 --weight root/#000000=0.5 -o ";
        shell.output("generate ./dot.png --pattern-size 2" + options + "./direct.csv -o ./direct.png -o ./map.twmap");
        shell.output("generate ./dot.json" + options + "./saved.csv");
        assertThat(shell.read("saved.csv")).isEqualTo(shell.read("direct.csv"));
        assertThat(Windows.colors(folder.resolve("direct.png"))).hasDimensions(10, 20);
        assertThat(shell.output("check ./map.twmap --json --pattern-size 3")).startsWith("{\"tiles\": 10,");
    }

    @Test
    void picturesOfTilesAreCutAndMatched() throws IOException {
        writeTiles("one.png", W, K, W);
        writeTiles("two.png", R, W, 0);
        shell.output("learn ./one.png ./two.png --tile-size 2 --margin 1 --spacing 1 -o ./set.json");
        assertThat(shell.output("check ./set.json --json"))
                .contains("\"pairs\": 4", "\"root\": [\"tile 1\", \"tile 2\", \"tile 3\", \"empty\"]");
        writeTiles("bad.png", K, W);
        assertThat(shell.output("check ./one.png --tile-size 2x2 --margin 1 --spacing 1 --negative ./bad.png --json"))
                .contains("\"pairs\": 1");
    }

    /** A row of plain 2x2 tiles on a grey grid. */
    private void writeTiles(String name, int... colors) throws IOException {
        int width = colors.length * 3 + 1;
        int[][] rows = Windows.grid(width, 4, (x, y) -> x % 3 == 0 || y % 3 == 0 ? 0xFF808080 : colors[x / 3]);
        Samples.writePng(
                folder.resolve(name),
                width,
                Stream.of(rows).flatMapToInt(IntStream::of).toArray());
    }

    @Test
    void nearlyIdenticalColoursAreWarnedOfAndMerged() throws IOException {
        Samples.writePng(folder.resolve("smudged.png"), 3, W, W, 0xFFFEFFFF);
        assertThat(shell.output("check ./smudged.png")).contains("#feffff is nearly identical to #ffffff");
        assertThat(shell.output("check ./smudged.png --merge-colors")).contains("1 tile ", "No warnings.");
    }

    @Test
    void transparencyIsAColourThatASketchDoesNotMistakeForBlack() throws IOException {
        Samples.writePng(folder.resolve("ghost.png"), 2, K, 0x00123456, 0, K);
        Samples.writePng(folder.resolve("sketch.png"), 2, 0, K);
        shell.output("generate ./ghost.png --sketch ./sketch.png -o ./out.png");
        assertThat(Windows.colors(folder.resolve("out.png"))[0]).containsExactly(0, K);
    }

    @ParameterizedTest
    @CsvSource({
        "check ./dot.png --pattern-size 6, --pattern-size",
        "check ./dot.png --symmetry 0, --symmetry",
        "check ./dot.png --transforms upward, upward",
        "check ./dot.png --turning #000000=spin, spin",
        "check ./dot.png --tile-size 3, no whole number of 3-pixel tiles",
        "check ./dot.png --margin 1, need --tile-size",
        "check ./dot.png --no-wrap-input --pattern-size 5, nothing to learn",
        "check ./dot.png --example ./none.png, none.png: there is no such file",
        "check overworld --ground, rules of its own",
        "learn ./dot.png -o ./set.txt, must end in .json"
    })
    void badInputIsNamed(String line, String complaint) throws IOException {
        Shell.Result result = shell.run(line);
        assertThat(result.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(result.err()).contains(complaint);
        assertThat(Samples.filesIn(folder)).containsExactly("dot.png");
    }
}
