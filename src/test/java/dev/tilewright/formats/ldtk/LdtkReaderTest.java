package dev.tilewright.formats.ldtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.testing.Outline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The levels are 4x2 cells of 2 pixels. The atlas is a row of four tiles, padded and spaced; the last is see-through. */
class LdtkReaderTest {
    private static final String PROJECT = """
            {"defs": {
              "tilesets": [
                {"uid": 1, "identifier": "Art", "relPath": "art/tiles.png", "tileGridSize": 2, "padding": 1, "spacing": 1,
                 "savedSelections": [{"ids": [2, 3], "mode": "Stamp"}]},
                {"uid": 2, "identifier": "Icons", "relPath": null}],
              "layers": [{"uid": 7, "tilesetDefUid": 1, "autoRuleGroups": [], "intGridValues": [
                {"value": 1, "identifier": "rock", "color": "#804020"}, {"value": 2, "identifier": null, "color": "#0000FF"}]}]},
             %s}""";
    private static final String VALUES = "\"__tilesetDefUid\": null, \"intGridCsv\": [1, 1, 0, 2, 0, 0, 0, 0]";

    @TempDir
    Path folder;

    @BeforeEach
    void drawAtlas() throws IOException {
        Random random = new Random(1);
        int[] argb = IntStream.range(0, 13 * 4)
                .map(pixel -> random.nextInt() | (pixel % 13 < 10 ? 0xFF000000 : 0))
                .toArray();
        Samples.writePng(folder.resolve("art/tiles.png"), 13, argb);
    }

    private static String tile(int id, int x, int y, int flips, double alpha) {
        return "{\"px\": [%s, %s], \"src\": [%s, 1], \"t\": %s, \"f\": %s, \"a\": %s}"
                .formatted(x, y, 1 + 3 * id, id, flips, alpha);
    }

    private static String tiles(String... tiles) {
        return "\"__type\": \"Tiles\", \"__tilesetDefUid\": 1, \"gridTiles\": " + List.of(tiles);
    }

    private static String layer(String name, int offset, double opacity, String contents) {
        return """
                {"__identifier": "%s", "layerDefUid": 7, "__gridSize": 2, "__cWid": 4, "__cHei": 2, "visible": true,
                 "__pxTotalOffsetX": %s, "__pxTotalOffsetY": %s, "__opacity": %s, %s}""".formatted(name, offset, -offset, opacity, contents);
    }

    private static String level(String name, String... topFirst) {
        return """
                {"identifier": "%s", "pxWid": 8, "pxHei": 4, "__bgColor": "#404255", "layerInstances": %s}""".formatted(name, List.of(topFirst));
    }

    private static String project(String level) {
        return PROJECT.formatted("\"levels\": [" + level + "]");
    }

    private Lesson read(String project) throws IOException {
        return Sources.lesson(Files.writeString(folder.resolve("game.ldtk"), project))
                .orElseThrow();
    }

    @Test
    void aLevelRedrawnFromItsSymbolsLooksAsAGameWouldDrawIt() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 30; round++) {
            String[] layers = new String[3];
            for (int i = 0; i < layers.length; i++) {
                String[] tiles = IntStream.range(0, 5)
                        .mapToObj(unused -> tile(
                                random.nextInt(4),
                                random.nextInt(10) - 1,
                                random.nextInt(6) - 1,
                                random.nextInt(4),
                                random.nextBoolean() ? 1 : 0.4))
                        .toArray(String[]::new);
                layers[i] = layer("L" + i, random.nextInt(5) - 2, random.nextBoolean() ? 1 : 0.7, tiles(tiles));
            }
            String level = level("Cave", layers);
            LdtkPainter.assertLooksAlike(
                    read(project(level)).examples().get(0),
                    Json.parse(level.getBytes(StandardCharsets.UTF_8)),
                    ImageIO.read(folder.resolve("art/tiles.png").toFile()),
                    2);
        }
    }

    @Test
    void wholeTilesKeepTheirLayerFlipsAndPlaceInTheImage() throws IOException {
        String hidden = layer("Notes", 0, 1, tiles(tile(0, 0, 0, 0, 1))).replace("true", "false");
        String props = layer("Props", 0, 1, tiles(tile(3, 0, 0, 1, 1), tile(3, 1, 0, 0, 1)));
        String floor = layer("Floor", 0, 1, tiles(tile(2, 0, 0, 0, 1)));
        List<Piece> stack = read(project(level("Cave", hidden, props, floor)))
                .examples()
                .get(0)
                .at(0, 0)
                .orElseThrow()
                .pieces();
        Piece.Sheet sheet = new Piece.Sheet(folder.resolve("art/tiles.png").toString(), 0, 1, 1);
        assertThat(stack).map(piece -> piece.layer().name()).containsExactly("Floor", "Props", "Props 2");
        assertThat(stack).map(piece -> piece.layer().depth()).isSorted().doesNotHaveDuplicates();
        assertThat(stack.get(1).flips()).isEqualTo(new Flips(true, false, false));
        assertThat(stack)
                .map(Piece::origin)
                .containsExactly(
                        Optional.of(new Piece.Origin(sheet, 2)),
                        Optional.of(new Piece.Origin(sheet, 3)),
                        Optional.empty());
    }

    @Test
    void intGridValuesShowInTheirColoursAndCanBePainted() throws IOException {
        Tileset tileset = Learner.learn(read(project(level("Cave", layer("Ground", 0, 1, VALUES)))));
        assertThat(tileset.color(tileset.tree().find("#804020"))).isEqualTo(0xFF804020);
        assertThat(tileset.color(tileset.tree().find("background"))).isEqualTo(0xFF404255);
        assertThat(Outline.links(tileset))
                .contains("root/rock=0.0", "rock/#804020=2.0", "Ground 2/#0000ff=1.0", "unmarked/background=5.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "savedSelections": [ | "savedSelections": [{"ids": [1, 0], "mode": "Random"},
            "autoRuleGroups": [  | "autoRuleGroups": [{"rules": [{"tileRectsIds": [[0], [1], [2, 3]]}]}
            """)
    void tilesThatAreChosenAtRandomShareTheirNeighbours(String plain, String random) throws IOException {
        String project = project(level(
                "Cave", layer("Floor", 0, 1, tiles(tile(0, 0, 0, 0, 1), tile(2, 2, 0, 0, 1), tile(1, 6, 0, 0, 1)))));
        assertThat(Outline.pairs(Learner.learn(read(project)))).contains("0|2").doesNotContain("1|2");

        Path saved = folder.resolve("saved.json");
        TilesetWriter.write(Learner.learn(read(project.replace(plain, random))), saved);
        Lesson reopened = Lesson.of(Sources.tileset(saved.toString())).orElseThrow();
        assertThat(Outline.pairs(Learner.learn(reopened)))
                .contains("0|2", "1|2")
                .doesNotContain("2|1", "2|2");
    }

    @Test
    void aDecorationBearsOnlyOnTheSidesThatItReaches() throws IOException {
        String floor = layer(
                "Floor",
                0,
                1,
                tiles(tile(0, 0, 0, 0, 1), tile(1, 2, 0, 0, 1), tile(0, 6, 0, 0, 1), tile(0, 6, 2, 0, 1)));
        String alongTheTop = layer("Moss", 0, 1, tiles(tile(3, 6, -1, 0, 1)));
        Lesson lesson = read(project(level("Cave", alongTheTop, floor)));
        assertThat(Outline.pairs(Learner.learn(lesson)))
                .contains("0+3/0", "0/0", "0+3/background", "0|1")
                .doesNotContain("0+3|1", "0/0+3");
        assertThat(Outline.pairs(Learner.learn(lesson.withTransforms(Set.of(new Flips(false, true, false))))))
                .anyMatch(pair -> pair.matches("background/0\\+3 .*"))
                .noneMatch(pair -> pair.matches("0\\+3 .*/.*"));
    }

    @Test
    void readsEveryWorldAndLevelsInFilesOfTheirOwn() throws IOException {
        String ground = layer("Ground", 0, 1, VALUES);
        Files.writeString(folder.resolve("art/Far.ldtkl"), level("Far", ground), StandardCharsets.UTF_16);
        String worlds = """
                "levels": [], "worlds": [{"levels": [%s, %s]},
                  {"levels": [{"layerInstances": null, "externalRelPath": "art/far.ldtkl"}]}]""".formatted(level("Near", ground), level("Unused"));
        assertThat(read(PROJECT.formatted(worlds)).examples())
                .map(Example::name)
                .containsExactly("Near", "Far");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "defs"               | "other"              | line 1    | not an LDtk project
            art/tiles.png        | art/gone.png         | gone.png  | no such file
            "__tilesetDefUid": 1 | "__tilesetDefUid": 2 | "Icons"   | no image file
            "__tilesetDefUid": 1 | "__tilesetDefUid": 9 | line 9    | the uid 9
            "src": [1, 1]        | "src": [31, 1]       | line 9    | outside its image
            "a": 1.0             | "a": 2               | line 9    | from 0 to 1
            [1, 1, 0, 2,         | [1,                  | line 10   | has 8 cells
            "pxWid": 8           | "pxWid": 16000000    | "Cave"    | 8000000x2 cells
            "visible": true      | "visible": false     | game.ldtk | nothing to learn
            """)
    void saysWhatIsWrongAndWhere(String good, String bad, String place, String cause) {
        String project =
                project(level("Cave", layer("Floor", 0, 1, tiles(tile(0, 0, 0, 0, 1))), layer("Ground", 0, 1, VALUES)));
        assertThatThrownBy(() -> read(project.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("game.ldtk", place, cause);
    }
}
