package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.api.Level;
import dev.tilewright.api.Tiles;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.tileset.Atlas;
import dev.tilewright.testing.Designs;
import dev.tilewright.workshop.RuleEdits;
import dev.tilewright.workshop.TreeEdits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whoever uses a tileset with scoped rules meets only the names that its designer gave. */
class HiddenClonesTest {
    private static final Pattern CLONE = Pattern.compile(" in dense-forest| elsewhere");

    @TempDir
    Path folder = Path.of("");

    private Shell shell = new Shell(folder);

    @BeforeEach
    void saveTheForests() {
        shell = new Shell(folder);
        shell.write("set.json", Designs.forests(true).compile());
    }

    @Test
    void checkCountsAndNamesTheDesignersTiles() {
        assertThat(shell.output("check ./set.json"))
                .contains("2 tiles of 1x1 pixels, 4 left-right pairs", "No warnings.")
                .doesNotContain("3 tiles")
                .doesNotContainPattern(CLONE);
        assertThat(shell.output("check ./set.json --json"))
                .contains("\"tiles\": 2", "\"root\": [\"grass\", \"tree\"]", "\"plants\": [\"grass\", \"tree\"]")
                .doesNotContain("\"tree\":")
                .doesNotContainPattern(CLONE);
    }

    @Test
    void theDoctorSaysUnderWhichMetaTileATileIsStranded() {
        shell.write(
                "set.json",
                RuleEdits.forbid(Designs.forests(true), Designs.beside("forest", "tree", "grass"))
                        .compile());
        assertThat(shell.output("check ./set.json"))
                .contains("\"tree\" under \"forest\" can never be placed")
                .doesNotContainPattern(CLONE);
    }

    @Test
    void aWeightHoldsInEveryScopeAndATypoIsAnsweredWithRealNames() throws IOException {
        shell.output("generate ./set.json -o ./usual.csv");
        shell.output("generate ./set.json --weight plants/tree=0 --patch plants=3 -o ./bare.csv");
        assertThat(shell.read("usual.csv")).contains("tree,tree").doesNotContainPattern(CLONE);
        assertThat(shell.read("bare.csv")).doesNotContain("tree");
        assertThat(shell.run("generate ./set.json --weight plants/xxxxxxx=1 -o ./a.csv")
                        .err())
                .contains("\"tree\"")
                .doesNotContainPattern(CLONE);
        assertThat(shell.run("generate ./set.json --weight tree/tree=1 -o ./a.csv")
                        .err())
                .contains("\"tree\" is a tile");
    }

    @Test
    void anExportedCsvIsASketchOfTheSameMap() throws IOException {
        shell.output("generate ./set.json --seed 1 -o ./first.csv");
        shell.output("generate ./set.json --seed 2 --sketch ./first.csv -o ./second.csv");
        assertThat(shell.read("second.csv")).isEqualTo(shell.read("first.csv"));
    }

    @Test
    void aPictureSketchMayUseTheColourOfASharedMetaTile() throws IOException {
        shell.write(
                "set.json",
                TreeEdits.color(Designs.under(Designs.forests(true), "other", "grass"), "plants", 0xFF0000)
                        .compile());
        Files.write(folder.resolve("sketch.png"), new Atlas(List.of(Picture.filled(6, 6, 0xFFFF0000))).bytes());
        shell.output("generate ./set.json --sketch ./sketch.png -o ./a.csv");
        assertThat(shell.read("a.csv")).contains("tree").doesNotContain("tree,tree");
    }

    @Test
    void tiledGetsEachTileOnce() throws IOException {
        shell.output("generate ./set.json -o ./map.tmx");
        StringBuilder written = new StringBuilder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(file -> file.toString().matches(".*\\.t[ms]x")).toList()) {
                written.append(Files.readString(file));
            }
        }
        assertThat(written).containsOnlyOnce("\"tree\"").doesNotContainPattern(CLONE);
    }

    @Test
    void theLibrarySpeaksInTheDesignersNames() {
        Tiles tiles = Tiles.load(folder.resolve("set.json"));
        assertThat(tiles.tileNames()).containsExactly("grass", "tree");
        assertThat(tiles.metaTileNames())
                .containsExactlyInAnyOrder("root", "plants", "growth", "forest", "dense-forest");
        Level level = tiles.newLevel(4, 4).paint("tree", 0, 0, 2, 1).generate(1);
        assertThat(level.tileAt(0, 0)).contains("tree");
        assertThat(level.liesUnder(1, 0, "tree")).isTrue();
    }
}
