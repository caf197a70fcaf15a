package dev.tilewright.formats.tileset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Tilesets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesetJsonTest {
    private static final String SHORE = """
            {
              "format": "tilewright-tileset", "version": 1, "tileSize": 1, "image": "atlas.png",
              "tiles": [
                {"name": "sea", "at": [0, 0]},
                {"name": "çim", "pictures": [{"at": [1, 0], "weight": 3}, {"color": "#00ff00"}]}
              ],
              "metaTiles": [
                {"name": "root", "patch": 4, "children": {"sea": 1, "land": 2.5}},
                {"name": "land", "color": "#336633", "children": ["çim"], "hem": true}
              ],
              "rules": [
                {"tiles": "sea", "beside": "sea"}, // Comments and trailing commas are allowed.
                {"left": ["sea", "land"], "right": "land"},
                {"top": "sea", "bottom": "çim"},
                {"lower": "land", "upper": "sea"},
              ]
            }
            """;

    @TempDir
    Path folder;

    private Tileset read(byte[] json) throws IOException {
        Samples.writePng(folder.resolve("atlas.png"), 2, 0xFF0000FF, 0x80112233);
        return TilesetReader.read(Files.write(folder.resolve("shore.json"), json));
    }

    @Test
    void readsWhatAPersonWrites() throws IOException {
        Tileset shore = read(SHORE.getBytes(UTF_8));
        assertThat(shore.name()).isEqualTo("shore");
        assertThat(shore.terminals().get(1).looks())
                .containsExactly(
                        new Look(Picture.filled(1, 1, 0x80112233), 3), new Look(Picture.filled(1, 1, 0xFF00FF00), 1));
        assertThat(shore.metaTiles())
                .containsExactly(
                        MetaTile.named("root").inPatchesOf(4).child("sea", 1).child("land", 2.5),
                        MetaTile.named("land").colored(0x336633).asHem().child("çim", 1));
        assertThat(shore.rules())
                .containsExactly(
                        new Rule(Axis.X, List.of("sea"), List.of("sea")),
                        new Rule(Axis.Y, List.of("sea"), List.of("sea")),
                        new Rule(Axis.X, List.of("sea", "land"), List.of("land")),
                        new Rule(Axis.Y, List.of("sea"), List.of("çim")),
                        new Rule(Axis.Z, List.of("land"), List.of("sea")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAnyUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        String windows =
                SHORE.replace("\n", "\r\n").replace("tileSize", "TileSize").replace("atlas.png", ".\\\\Atlas.PNG");
        for (String mark : List.of("", "\uFEFF")) {
            assertSame(read((mark + windows).getBytes(Charset.forName(encoding))), read(SHORE.getBytes(UTF_8)));
        }
    }

    @Test
    void aLegacyCodePageIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read(SHORE.getBytes(ISO_8859_1)))
                .hasMessageContainingAll("line 5", "Save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "right": "land" | "right": "lnad"     | line 13, column 31: "lnad" is no tile or meta-tile. Did you mean "land"?
            ["çim"]         | ["çim", "root"]     | line 9, column 62: the meta-tree has a cycle: root > land > root.
            atlas.png       | gone.png            | line 2, column 64: image "gone.png": there is no such file.
            "patch"         | "pach"              | line 8, column 22: "pach" is no key of a meta-tile. Did you mean "patch"?
            "version": 1    | "version": 2, "x": 1 | line 2, column 35: this tileset has format version 2
            [0, 0]          | [2, 0]              | line 4, column 21: [2, 0] lies outside the image
            "sea": 1,       | "sea": -1,          | line 8, column 47: the weight of root/sea is -1.0
            "sea": 1,       | "sea": "1",         | line 8, column 47: expected a number, but found "1".
            "sea": 1,       | ''                  | line 4, column 6: "sea" does not lie under root.
            "sea": 1,       | "sea": 1, "sea": 2, | line 8, column 57: the key "sea" is given twice.
            "name": "land"  | "name": "sea"       | line 9, column 6: two tiles or meta-tiles are named "sea".
            "bottom"        | "right"             | line 14, column 5: a rule has exactly two keys
            "patch": 4,     | "patch": 4          | line 8, column 33: this is not valid JSON.
            -tileset        | -recipe             | line 1, column 1: this is not a Tilewright tileset
            """)
    void aFaultIsShownInPlace(String sound, String faulty, String complaint) {
        assertThatThrownBy(() -> read(SHORE.replace(sound, faulty).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("shore.json") + ": " + complaint);
    }

    @Test
    void aFileCutShortAnywhereSaysWhereItEnds() {
        for (int length = 1; length < SHORE.strip().length(); length++) {
            String start = SHORE.substring(0, length);
            assertThatThrownBy(() -> TilesetReader.read(start.getBytes(UTF_8), "shore", name -> new byte[0]))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("line " + start.split("\n", -1).length + ",", "ends too early");
        }
    }

    @Property(tries = 40, seed = "1")
    void anyTilesetSurvivesARoundTrip(@ForAll long seed) throws IOException {
        assertRoundTrip(new Dice(seed).tileset());
    }

    @Test
    void soDoAwkwardNamesAndTheBundledSets() throws IOException {
        assertRoundTrip(Samples.awkward());
        assertThat(Sources.bundledNames()).contains("overworld");
        for (String name : Sources.bundledNames()) {
            assertRoundTrip(Sources.tileset(name));
        }
    }

    @Test
    void writesAnAtlasBesideJsonWithALineForEachThing() throws IOException {
        TilesetWriter.write(Tilesets.checkers(), folder.resolve("board.json"));
        assertThat(Samples.filesIn(folder)).containsExactly("board.json", "board.png");
        assertThat(folder.resolve("board.json")).hasContent("""
                {
                  "format": "tilewright-tileset",
                  "version": 1,
                  "name": "test",
                  "image": "board.png",
                  "tileSize": [4, 4],
                  "tiles": [
                    {"name": "black", "at": [0, 0]},
                    {"name": "white", "at": [1, 0]}
                  ],
                  "metaTiles": [
                    {"name": "root", "children": {"black": 1, "white": 1}}
                  ],
                  "rules": [
                    {"tiles": "black", "beside": "white"}
                  ]
                }
                """);
    }

    private static void assertRoundTrip(Tileset tileset) throws IOException {
        TilesetWriter writer = new TilesetWriter(tileset, Anchor.NONE);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ByteArrayOutputStream atlas = new ByteArrayOutputStream();
        writer.json("atlas.png").writeTo(json);
        writer.atlas().writeTo(atlas);
        assertSame(TilesetReader.read(json.toByteArray(), "unused", name -> atlas.toByteArray()), tileset);
    }

    private static void assertSame(Tileset actual, Tileset expected) {
        assertThat(actual.name()).isEqualTo(expected.name());
        assertThat(actual.terminals()).isEqualTo(expected.terminals());
        assertThat(actual.metaTiles()).isEqualTo(expected.metaTiles());
        assertThat(actual.rules()).isEqualTo(expected.rules());
    }
}
