package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.tilewright.api.Level;
import dev.tilewright.api.Tiles;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Tilesets;
import dev.tilewright.testing.VoxelMaps;
import dev.tilewright.workshop.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoxelCommandsTest {
    @TempDir
    Path folder;

    private Shell shell;
    private String manual;

    @BeforeEach
    void writeTheSetOfTheManual() throws IOException {
        shell = new Shell(folder);
        manual = Files.readString(Path.of("docs/voxels.md")).split("```json|```\\R", -1)[1];
        shell.write("blocks.json", manual);
    }

    @Test
    void aMapGoesThroughItsPictureUnchanged() throws IOException {
        shell.output("generate ./blocks.json --size 6x4 -o ./a.png -o ./a.vox -o ./a.glb -o ./a.csv");
        shell.output("export ./a.png -o ./b.vox -o ./b.glb -o ./b.png --turn 1 --scale 2");
        assertThat(folder.resolve("b.vox")).hasSameBinaryContentAs(folder.resolve("a.vox"));
        assertThat(folder.resolve("b.glb")).hasSameBinaryContentAs(folder.resolve("a.glb"));
        assertThat(shell.read("a.csv").strip().split("\\R\\R", -1)).hasSize(8);
        assertThat(ImageIO.read(folder.resolve("b.png").toFile()).getWidth())
                .isEqualTo(2 * ImageIO.read(folder.resolve("a.png").toFile()).getWidth());
        assertThat(shell.output("check ./a.vox --tile-size 8x6")).contains("of 8x8x6 voxels", "lower-upper pairs");
    }

    @Test
    void modulesAreSavedAsTheyWereStatedAndPassTheSchema() throws IOException {
        VoxelMaps.save(VoxelMaps.random(new Dice(1), 8, 8, 6, 50), folder.resolve("Stair.vox"));
        shell.write(
                "blocks.json",
                manual.replace("\"tiles\": [\n", """
                "tiles": [{"name": "stair", "model": "stair.vox", "at": 0, "excludes": {"left": "stair 1", "upper": ["air"]},
                  "sockets": {"sides": "a:flipped", "top": "", "lower": "b:3"}, "meets": {"top": "x"}, "material": "y"},
                {"name": "plain", "module": false, "pictures": [{"model": "stair.vox", "weight": 2}, {"color": "none"}]},
                """).replace("\"root\",", "\"root\", \"adopts\": true,"));
        Tileset tileset = Sources.tileset(folder.resolve("blocks.json").toString());
        shell.write("saved.json", tileset);
        assertThat(Design.of(Sources.tileset(folder.resolve("saved.json").toString())))
                .isEqualTo(Design.of(tileset));
        assertThat(folder.resolve("saved.png")).doesNotExist();
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/tileset.schema.json")), InputFormat.JSON);
        assertThat(schema.validate(shell.read("blocks.json"), InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(shell.read("saved.json"), InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [8, 8, 6]          | [8, 8, 65]           | from 1 to 64
            "upper": "air"     | "upper": "a:flipped" | is no socket for the upper face
            "color": "none"    | "model": "gone.vox"  | model "gone.vox": there is no such file
            "color": "none"    | "slices": "AAAA"     | not a PNG
            "excludes": "tower"| "excludes": "towre"  | Did you mean "tower"?
            "moduleSize": [8, 8, 6] | "tileSize": 8   | line
            """)
    void aFaultNamesItsPlace(String good, String bad, String complaint) throws IOException {
        shell.write("blocks.json", manual.replace(good, bad));
        assertThat(shell.run("check ./blocks.json").err()).contains("blocks.json: line", complaint);
    }

    @Test
    void aFlatMapHasNoVoxelsToWrite() {
        shell.write("flat.json", Tilesets.checkers());
        assertThat(shell.run("generate ./flat.json -o ./a.glb").err()).contains("a.glb", "needs voxel modules");
        assertThat(shell.run("generate ./flat.json -o ./a.png --turn 1").err()).contains("voxel map");
    }

    @Test
    void theLibraryPaintsAndReadsFloors() {
        Level level = Tiles.load(folder.resolve("blocks.json")).newLevel(5, 5, 6);
        level.paint("tower", 2, 2, 3, 1, 1, 1).generate(1).save(folder.resolve("a.twmap"));
        Level opened = Level.open(folder.resolve("a.twmap"));
        assertThat(opened.floors()).isEqualTo(6);
        assertThat(opened.tileAt(2, 2, 1)).contains("tower");
        assertThat(opened.liesUnder(2, 2, 0, "ground")).isTrue();
        assertThat(opened.tileAt(2, 2, 5)).contains("air");
    }
}
