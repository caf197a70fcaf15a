package dev.tilewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.formats.Fixtures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files within every limit that outgrow the heap as they are read. Each is refused before the heap is full. */
class SmallHeapTest {
    @TempDir
    Path folder;

    /** Runs the line in a Java of its own, since the tests' heap is as large as the machine allows. */
    private void assertForeseen(String file, String line) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        Process java = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
                .contains(file + ": ", " needs ", "-Xmx")
                .doesNotContain("used up");
        assertThat(java.onExit().join().exitValue()).isEqualTo(Main.BAD_INPUT);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void writePng(int width, int height) throws IOException {
        ImageIO.write(
                new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("a.png").toFile());
    }

    private static String each(int count, String separator, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n", "a,"})
    void aSketchOfOneLongColumnOrRow(String cell) throws IOException {
        Fixtures.copyRenaming(folder, "");
        write("s.csv", cell.repeat(3_000_000));
        assertForeseen("s.csv", "generate shore.json --sketch s.csv --stats");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xml", "a.tmx"})
    void xmlWithManyAttributes(String name) throws IOException {
        write(name, "<map>" + "<a b='1' c='2' d='3' e='4' f='5' g='6' h='7' i='8'/>".repeat(90_000) + "</map>");
        assertForeseen(name, "check " + name);
    }

    @Test
    void aPictureOfOneLongRow() throws IOException {
        writePng(3_000_000, 1);
        assertForeseen("a.png", "check a.png");
    }

    @ParameterizedTest
    @CsvSource({"4, 1024", "4096, 4", "700, 4"})
    void aTiledMapWithLargeCellsOrManyLargeImages(int cell, int image) throws IOException {
        writePng(image, image);
        String tilesets = each(
                18,
                "",
                "<tileset firstgid='%d' tilewidth='4' tileheight='4'><image source='a.png'/></tileset>"::formatted);
        write("m.tmx", """
                <map width='18' height='1' tilewidth='%d' tileheight='%d'>%s
                <layer width='18' height='1'><data encoding='csv'>%s</data></layer></map>""".formatted(cell, cell, tilesets, each(18, ",", String::valueOf)));
        assertForeseen("m.tmx", "check m.tmx");
    }

    @Test
    void aWangSetOfSmallPicturesInLargeTiles() throws IOException {
        writePng(4, 4);
        write("w.tsx", """
                <tileset tilewidth='4096' tileheight='4096'><tile id='0'><image source='a.png'/></tile>
                <wangsets><wangset name='w'><wangcolor name='a' color='#ff0000'/>
                <wangtile tileid='0' wangid='1,1,1,1,1,1,1,1'/></wangset></wangsets></tileset>""");
        assertForeseen("w.tsx", "check w.tsx");
    }

    @Test
    void anLdtkProjectWithManyColoursOnALargeGrid() throws IOException {
        write("p.ldtk", """
                {"defs": {"layers": [{"uid": 1, "intGridValues": [%s]}]},
                 "levels": [{"identifier": "a", "pxWid": 30720, "pxHei": 1024, "layerInstances": [
                   {"__identifier": "b", "__gridSize": 1024, "__cWid": 30, "__cHei": 1, "layerDefUid": 1,
                    "intGridCsv": [%s]}]}]}""".formatted(
                each(30, ",", "{\"value\": %d, \"color\": \"#102030\"}"::formatted), each(30, ",", String::valueOf)));
        assertForeseen("p.ldtk", "check p.ldtk");
    }

    @Test
    void aTiledExportWithManyObjects() throws IOException {
        write("t.json", """
                {"format": "tilewright-tileset", "version": 1, "tileSize": 1,
                 "tiles": [{"name": "a", "color": "#000000"}], "rules": [{"tiles": "a", "beside": "a"}]}""");
        write("o.json", "{\"kinds\": [{\"name\": \"coin\", \"exactly\": 30000}]}");
        assertForeseen("m.tmx", "generate t.json --size 200x200 --objects o.json -o m.tmx");
    }
}
