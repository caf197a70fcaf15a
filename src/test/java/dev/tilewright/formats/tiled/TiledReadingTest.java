package dev.tilewright.formats.tiled;

import static dev.tilewright.formats.tiled.Workshop.SHEET;
import static dev.tilewright.formats.tiled.Workshop.layer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledReadingTest {
    private static final List<String> CELLS =
            List.of("noise 0", "noise 1 h", "empty", "noise 15", "noise 0", "noise 2");
    private static final String CSV = "1,2147483650,0,\n16,1,3";

    private Workshop workshop;

    @BeforeEach
    void open(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    private static String packed(String compression, byte[] plain, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (compression) {
            case "zlib" -> new DeflaterOutputStream(bytes);
            case "gzip" -> new GZIPOutputStream(bytes);
            case "zstd" -> new ZstdOutputStream(bytes);
            default -> bytes;
        }) {
            for (int i = 0; i < times; i++) {
                out.write(plain);
            }
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private Path withData(String data) throws IOException {
        return workshop.map("map.tmx", "", SHEET + "\n<layer name='a' width='3' height='2'>" + data + "</layer>");
    }

    private Path withBase64(String compression, String text) throws IOException {
        return withData("<data encoding='base64' compression='" + compression + "'>\n  " + text + "\n</data>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "zlib", "gzip", "zstd"})
    void base64ReadsAndIsWrittenBackAsItWasPacked(String compression) throws IOException {
        ByteBuffer gids = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        gids.asIntBuffer().put(new int[] {1, 0x80000002, 0, 16, 1, 3});
        TileMap map = Workshop.open(withBase64(compression, packed(compression, gids.array(), 1)));
        assertThat(Samples.names(map)).isEqualTo(CELLS);

        TileMap reversed = TileMap.of(map.tileset(), map.topology(), map.settings(), cell -> map.state(5 - cell));
        for (String name : List.of("out.tmx", "out.tmj")) {
            Path out = workshop.export(reversed, name);
            assertThat(out).content().contains("base64", '"' + compression + '"');
            assertThat(Samples.names(Workshop.open(out))).isEqualTo(Samples.names(reversed));
        }
    }

    @Test
    void elementsAndJsonReadAsCsvDoes() throws IOException {
        Path elements = withData(
                "<data><tile gid='1'/><tile gid='2147483650'/><tile/><tile gid='16'/><tile gid='1'/><tile gid='3'/></data>");
        workshop.write("sets/noise.tsj", """
                {"name": "noise", "tilewidth": 4, "tileheight": 4, "image": "..\\\\NOISE.png"}""");
        String json = """
                {"orientation": "orthogonal", "version": 1.2, "width": 3, "Height": 2, "tilewidth": 4, "tileheight": 4,
                 "tilesets": [{"firstgid": 1.0, "source": "sets/noise.tsj"}],
                 "layers": [{"type": "group", "layers": [{"type": "TileLayer", "width": 3, "height": 2, "data": [%s]}]}]}
                """.formatted(CSV);
        for (Path file : List.of(elements, workshop.write("map.TMJ", json), workshop.write("map.json", json))) {
            assertThat(Samples.names(Workshop.open(file))).isEqualTo(CELLS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingLineEndsAndLetterCaseDoNotMatter(String charset) throws IOException {
        Path file = workshop.map("map.tmx", "", SHEET + layer("name='a'", CSV));
        String shouted = Files.readString(file).toUpperCase(Locale.ROOT).replace("\"NOISE\"", "\"noise\"");
        Files.writeString(file, "\uFEFF" + shouted.replace("\n", "\r\n"), Charset.forName(charset));
        TileMap map = Workshop.open(file);
        assertThat(Samples.names(map)).isEqualTo(CELLS);
        assertThat(Samples.names(Workshop.open(workshop.export(map, "out.tmj"))))
                .isEqualTo(CELLS);
    }

    @Test
    void probabilitiesHoldBackOnlyWhatTheMapShowsTooOften() throws IOException {
        String sheet = SHEET.replace("</tileset>", """
                <tile id="1" probability="0.5"/><tile id="2" probability="0.1"/><tile id="3" probability="0"/></tileset>""");
        Lesson lesson = TiledImport.lesson(workshop.map("map.tmx", "", sheet + layer("", "1,1,1,2,3,4")));
        assertThat(lesson.symbols().stream().mapToDouble(Symbol::weight).toArray())
                .containsExactly(new double[] {1, 1, 0.3, 0}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zlib", "gzip", "zstd"})
    void aLayerThatExpandsTooFarOrIsCutShortIsRefused(String compression) throws IOException {
        String bomb = packed(compression, new byte[1 << 20], 16);
        assertRefused(
                withBase64(compression, bomb), "line 3: layer \"a\": its data holds more than 6 cells, but it is 3x2.");
        assertRefused(withBase64(compression, bomb.substring(0, 12)), "damaged or cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            orientation='isometric' | 1,1,1,1,1,1          | line 1: the map's orientation is "isometric"
            orientation='hexagonal' | 1,1,1,1,1,1          | Only orthogonal maps
            class='x'               | 1,1,1,1,1            | holds 5 cells, but it is 3x2
            class='x'               | 1,1,1,1,17,1         | layer "a", cell 1,1: the tileset "noise" has no tile 16
            class='x'               | 1,1,1,1,1,4294967296 | out of range
            class='x'               | 0,0,0,0,0,0          | no tiles in any tile layer
            """)
    void badMapsAreRefusedWithTheirCause(String attributes, String csv, String complaint) throws IOException {
        assertRefused(workshop.map("map.tmx", attributes, SHEET + layer("name='a'", csv)), complaint);
    }

    @Test
    void missingFilesAndHugeMapsAreRefusedWithTheirCause() throws IOException {
        String cells = layer("name='a'", CSV);
        assertRefused(
                workshop.map("a.tmx", "", "<tileset firstgid='1' source='gone.tsx'/>" + cells),
                "tileset \"gone.tsx\": there is no such file");
        assertRefused(
                workshop.map("b.tmx", "", SHEET.replace("noise.png", "gone.png") + cells),
                "image \"gone.png\": there is no such file");
        assertRefused(workshop.map("c.tmx", "", SHEET + cells.replace("\"3\"", "\"16000000\"")), "past the limit");
        assertRefused(workshop.map("d.tmx", "", "<group>".repeat(5000)), "nested past the limit");
    }

    @Test
    void noEntityIsLoaded() throws IOException {
        Path cells = workshop.write("cells.txt", CSV);
        String map = Files.readString(workshop.map("map.tmx", "", SHEET + layer("", "&cells;")));
        assertRefused(
                workshop.write("map.tmx", "<!DOCTYPE map [<!ENTITY cells SYSTEM '" + cells.toUri() + "'>]>" + map),
                "not valid XML");
    }

    private static void assertRefused(Path file, String complaint) {
        assertThatThrownBy(() -> Sources.tileset(file.toString()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(complaint);
    }
}
