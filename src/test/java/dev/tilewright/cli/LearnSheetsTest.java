package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Pipes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearnSheetsTest {
    private static final Picture GROUND = Pipes.tile(0);
    private static final Picture BEND = Pipes.tile(Pipes.RIGHT + Pipes.UP);
    private static final Picture LINE = Pipes.tile(Pipes.RIGHT + Pipes.LEFT);
    private static final Picture EMPTY = Picture.filled(8, 8, 0);

    @TempDir
    Path folder;

    private Shell shell;

    private void draw(String file, Picture picture) throws IOException {
        Samples.writePng(folder.resolve(file), picture.width(), Pipes.pixels(picture));
    }

    @BeforeEach
    void drawArt() throws IOException {
        shell = new Shell(folder);
        draw("sheet.png", Pipes.sheet(List.of(GROUND, BEND, EMPTY, LINE, BEND, GROUND), 3, 1, 2));
        draw("empty.png", EMPTY);
        draw("odd.png", new Picture(2, 2, new int[] {0xFF000000, 0xFF100000, 0xFF001000, 0xFF000010}));
        Files.createDirectory(folder.resolve("art"));
        draw("art/plain ground.PNG", GROUND);
        draw("art/bend.png", BEND);
        draw("art/line.png", LINE);
        shell.write("art/._bend.png", "no picture");
        shell.write("art/notes.txt", "no picture");
    }

    /** With all turns, 3 of the 7 tiles have a pipe on any one side, so there are 3 x 3 + 4 x 4 pairs. */
    @ParameterizedTest
    @CsvSource({
        "./sheet.png --tile-size 8 --margin 1 --spacing 2 --match-edges, 3, 4",
        "--match-edges ./sheet.png --symmetry 8, 7, 25",
        "./art --symmetry 8, 7, 25",
        "./art --match-edges 5 --transforms left, 5, 13",
        "./art ./sheet.png --match-edges=100%, 3, 9"
    })
    void edgesGiveTheRules(String options, int tiles, int pairs) {
        assertThat(shell.output("learn " + options + " -o ./set.json")).contains(tiles + " tiles of 8x8 pixels");
        assertThat(shell.output("check ./set.json --json"))
                .startsWith("{\"tiles\": " + tiles + ", \"pairs\": " + pairs + ",");
        shell.output("generate ./set.json --size 8x8 -o ./map.png");
    }

    @Test
    void aSheetThatIsTakenForAMapSaysWhatToDo() throws IOException {
        draw("row.png", Pipes.sheet(List.of(GROUND, BEND, LINE), 3, 0, 0));
        Shell.Result result = shell.run("learn ./row.png --tile-size 8 -o ./set.json");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("no large map", "add --match-edges");
    }

    @ParameterizedTest
    @CsvSource({
        "./odd.png --match-edges, try --match-edges 7 or more",
        "./empty.png --match-edges, empty.png: every tile is fully transparent",
        "./sheet.png --match-edges 101, --match-edges",
        "./sheet.png --match-edges=much, --match-edges",
        "./sheet.png --match-edges --tile-size 64, sheet.png: the picture is 30x20 pixels",
        "./art --ground, need an example map",
        "./art ./odd.png, odd.png: tile \"odd\" is 2x2 pixels",
        "./art/notes.txt --match-edges, needs a PNG sheet"
    })
    void badInputIsNamed(String options, String complaint) {
        Shell.Result result = shell.run("learn " + options + " -o ./set.json");
        assertThat(result.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(result.err()).contains(complaint);
        assertThat(folder.resolve("set.json")).doesNotExist();
    }
}
