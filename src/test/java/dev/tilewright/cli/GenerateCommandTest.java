package dev.tilewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.testing.Tilesets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeTilesets() {
        shell = new Shell(folder);
        shell.write("island.json", Tilesets.island());
        shell.write("board.json", Tilesets.checkers());
    }

    private List<String> cells(String options, String... more) throws IOException {
        shell.output("generate -o ./map.csv " + options, more);
        return List.of(shell.read("map.csv").split("[,\n]"));
    }

    @ParameterizedTest
    @CsvSource({"'',64,48", "' --size 1x1',1,1", "' --size 1x200',1,200", "' --size 200X1 --order Scanline',200,1"})
    void writesEveryOutputAtTheSizeAsked(String size, int width, int height) throws IOException {
        assertThat(shell.output("generate overworld -o ./map.png -o ./map.csv" + size))
                .isEmpty();
        assertThat(shell.read("map.csv").lines()).hasSize(height).allMatch(row -> row.split(",", -1).length == width);
        BufferedImage image = ImageIO.read(folder.resolve("map.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width * 16, height * 16);
    }

    @Test
    void eachSeedGivesItsOwnMapOnAnyNumberOfThreads() throws IOException {
        String stats = shell.output("generate ./island.json --seed -1 --count 9 --threads 4 --stats -o ./many.csv");
        assertThat(stats.lines()
                        .map(line ->
                                Json.parse(line.getBytes(UTF_8)).get("seed").whole()))
                .containsExactly(-1L, 0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L);
        shell.output("generate ./island.json --seed 5 --threads 1 -o ./one.csv");
        assertThat(shell.read("many-5.csv")).isEqualTo(shell.read("one.csv")).isNotEqualTo(shell.read("many--1.csv"));
    }

    @Test
    void aSketchSetsTheSizeOrLiesInTheCornerOfALargerMap() throws IOException {
        shell.write("sketch.csv", ",White\n");
        assertThat(cells("./board.json --sketch ./sketch.csv")).containsExactly("black", "white");
        assertThat(cells("./board.json --sketch ./sketch.csv --size 2x2"))
                .containsExactly("black", "white", "white", "black");
    }

    @Test
    void weightZeroLeavesAChildOutUnlessAllHaveIt() throws IOException {
        assertThat(cells("./island.json --weight tree/oak=0"))
                .contains("pine", "birch")
                .doesNotContain("oak");
        assertThat(cells("./island.json --weight tree/oak=0 --weight tree/pine=0 --weight tree/birch=0"))
                .contains("oak", "pine", "birch");
    }

    @Test
    void optionsAndOutputKeepAwkwardNames() throws IOException {
        shell.write("odd.json", Samples.awkward());
        assertThat(cells("./odd.json --size 3x1 --weight", " ROOT / çimen  İı = 1e12"))
                .containsOnly("çimen İı");
        assertThat(cells("./odd.json --size 3x1 --weight", "root/a/b=c=1e12")).containsOnly("a/b=c");
    }

    @Test
    void overridesAndWrapAreSavedWithTheMap() {
        shell.output("generate ./island.json --size 8x8 --wrap --patch Root=3 --seed 9 -o ./map.twmap");
        TileMap map = MapFile.read(folder.resolve("map.twmap")).map();
        assertThat(map.settings().weights().patch(map.tileset().tree().root())).isEqualTo(3);
        assertThat(map.settings().seed()).isEqualTo(9);
        assertThat(map.topology().wrapped()).containsOnly(Axis.X, Axis.Y);
    }

    @Test
    void exportGivesWhatGenerateWould() {
        shell.output("generate ./island.json --size 9x5 --scale 2 -o ./a.twmap -o ./a.png -o ./a.csv");
        shell.output("export ./a.twmap --scale 2 -o ./b.png -o ./b.csv -o ./b.twmap");
        for (String extension : List.of("png", "csv", "twmap")) {
            assertThat(folder.resolve("b." + extension)).hasSameBinaryContentAs(folder.resolve("a." + extension));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        String line =
                "./island.json --weight VILLAGE/house=0.5 --weight TREE/PINE=2.5 --order SCANLINE --time-limit 99.5 --size 9x9";
        List<String> usual = cells(line);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(cells(line)).isEqualTo(usual);
            assertThat(shell.output("generate --stats " + line).strip())
                    .matches("\\{\"seed\": 1, \"cells\": 81, \"solveMillis\": [0-9]+\\.[0-9]+, \"repairs\": [0-9]+}");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./island.json --sketch ./clash.csv          | 1 | clash.csv: "house" can't stand at 1,0
            ./board.json --size 3x3 --wrap --count 5    | 1 | seed 1: No map
            ./island.json --size 300x300 --time-limit 1e-9 | 1 | within the time limit
            ./cut.json                                  | 2 | cut.json: line 2, column 12: the JSON ends too early
            ./gone.json                                 | 2 | gone.json: there is no such file
            overwold                                    | 2 | bundled tileset: overworld
            ./island.json --sketch ./clash.csv --size 1x1 | 2 | clash.csv: the sketch is 2x1 cells
            ./island.json --subset Standard             | 2 | only a Gumin tileset
            ./island.json --size 0x5                    | 2 | at least 1
            ./island.json --size 64                     | 2 | as in 64x48
            ./island.json --size 4097x4096              | 2 | past the limit
            ./island.json --size 99999999999x1          | 2 | past the limit
            ./island.json --size 4x4x4                  | 2 | the tileset is flat
            ./island.json --weight tree/oak=0,5         | 2 | with a point
            ./island.json --weight tree/oak=NaN         | 2 | not a number
            ./island.json --weight tree/oak=-1          | 2 | from 0 to 1e12
            ./island.json --weight tree/sand=1          | 2 | whose children are "oak", "pine", "birch"
            ./island.json --weight oak=1                | 2 | PARENT/CHILD=WEIGHT
            ./island.json --patch oak=1                 | 2 | has no children
            ./island.json --count 0                     | 2 | --count
            ./island.json --order random                | 2 | "auto", "entropy", "scanline"
            ./island.json --sise 3x3                    | 2 | --size
            ./island.json -o ./map.bmp                  | 2 | must end in
            ./island.json -o ./nowhere/map.png          | 2 | there is no folder
            """)
    void aFailedRunSaysWhyAndTouchesNothing(String options, int exit, String complaint) throws IOException {
        shell.write("clash.csv", "water,house\n");
        shell.write("cut.json", "{\n  \"tiles\": ");
        shell.write("old.csv", "precious");
        List<String> files = Samples.filesIn(folder);

        Shell.Result result = shell.run("generate -o ./old.csv -o ./new.png " + options);

        assertThat(result.err()).contains(complaint).doesNotContain("Exception");
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(shell.read("old.csv")).isEqualTo("precious");
        assertThat(Samples.filesIn(folder)).isEqualTo(files);
    }

    @Test
    void aLateFailureTakesBackTheMapsBeforeIt() throws IOException {
        Files.createDirectory(folder.resolve("map-3.csv"));
        List<String> files = Samples.filesIn(folder);
        assertThat(shell.run("generate ./island.json --count 20 -o ./map.csv").exit())
                .isEqualTo(2);
        assertThat(Samples.filesIn(folder)).isEqualTo(files);
    }

    @Test
    void debugAddsTheStackTraceAndHelpListsTheOptions() {
        assertThat(shell.run("generate ./gone.json --stats --debug").err()).contains("\tat dev.tilewright");
        assertThat(shell.run("genrate overworld").err()).contains("\"genrate\" is no command");
        assertThat(shell.run("generate overworld").err()).contains("-o map.png");
        assertThat(shell.output("generate --help")).contains("--sketch", "--patch", "Examples:");
    }
}
