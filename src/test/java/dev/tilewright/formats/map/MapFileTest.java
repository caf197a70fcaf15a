package dev.tilewright.formats.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapFileTest {
    @TempDir
    Path folder;

    private final TileMap island = Maps.solved(Maps.blank(Tilesets.island(), Topology.flat(12, 9), 5));

    @Property(tries = 15, seed = "1")
    void anyDocumentSurvivesARoundTrip(@ForAll long seed) throws IOException {
        Dice dice = new Dice(seed);
        Tileset tileset = dice.tileset();
        Document document = new Document(
                anyMap(tileset, dice, seed),
                List.of(
                        new Snapshot("<b>\"first\"</b> 森", anyMap(tileset, dice, 1)),
                        new Snapshot("", anyMap(tileset, dice, 2))));
        byte[] bytes = bytes(document);
        Document read = MapFile.read(new ByteArrayInputStream(bytes));

        assertSame(read.map(), document.map());
        assertThat(read.snapshots()).hasSize(2);
        for (int i = 0; i < 2; i++) {
            assertThat(read.snapshots().get(i).name())
                    .isEqualTo(document.snapshots().get(i).name());
            assertSame(
                    read.snapshots().get(i).map(), document.snapshots().get(i).map());
        }
        assertThat(bytes(read)).isEqualTo(bytes);
    }

    private static TileMap anyMap(Tileset tileset, Dice dice, long seed) {
        int edges = tileset.tree().edgeCount();
        Weights weights = tileset.tree()
                .weights()
                .withEdge(dice.below(edges), 1.0 / 3)
                .withPatch(tileset.tree().root(), dice.below(9));
        Settings settings = new Settings(seed, dice.below(5), weights, List.of(Map.of(dice.below(edges), 1e-8)));
        return TileMap.of(
                tileset,
                dice.topology(30),
                settings,
                cell -> Cell.of(dice.below(tileset.paths().count()), dice.below(2), dice.oneIn(3)));
    }

    @Test
    void cellsAreStoredByNameSoTheTilesetMayBeReordered() throws IOException {
        Path file = edited("tileset.json", json -> json.replaceFirst("(.*\"water\", \"at.*\n)(.*\n)", "$2$1"));
        TileMap read = MapFile.read(file).map();
        assertThat(read.tileset().tree().name(0)).isEqualTo("sand");
        assertThat(Samples.names(read)).isEqualTo(Samples.names(island));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 7         | format version 7
            [12, 9, 1]   | [9000, 9000, 1]      | past the limit
            [12, 9, 1]   | [2, 2, 1]            | does not unpack to 4 bytes
            [12, 9, 1]   | [13, 9, 1]           | does not unpack to 117 bytes
            "grass"]     | "lava"]              | "lava" is no tile
            "grass"]     | "grass"], "mix": 1   | from 0 to 0
            cells/0      | cells/9              | missing
            """)
    void aFaultyManifestIsRefused(String sound, String faulty, String complaint) throws IOException {
        Path file = edited("map.json", json -> json.replace(sound, faulty));
        assertThatThrownBy(() -> MapFile.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), complaint);
    }

    @Test
    void aPartThatUnpacksPastTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("swollen.twmap");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("map.json"));
            for (int megabyte = 0; megabyte < 129; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> MapFile.read(file)).hasMessageContaining("past the limit of 128 MB");
    }

    @Test
    void damageAnywhereIsRefusedOrHarmless() throws IOException {
        byte[] sound = bytes(new Document(island));
        Path file = folder.resolve("damaged.twmap");
        for (int at = 0; at < sound.length; at += 7) {
            Files.write(file, Arrays.copyOf(sound, at));
            assertThatThrownBy(() -> MapFile.read(file)).isInstanceOf(BadInputException.class);
            byte[] damaged = sound.clone();
            damaged[at] ^= (byte) 0x91;
            try {
                assertSame(MapFile.read(Files.write(file, damaged)).map(), island);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageStartingWith(file.toString());
            }
        }
    }

    /** The island's file, with the text of one part changed. */
    private Path edited(String part, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve("island.twmap");
        MapFile.write(new Document(island), file);
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(part), change.apply(Files.readString(zip.getPath(part))));
        }
        return file;
    }

    private static byte[] bytes(Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MapFile.content(document, done -> {}).writeTo(out);
        return out.toByteArray();
    }

    private static void assertSame(TileMap actual, TileMap expected) {
        assertThat(actual.topology()).isEqualTo(expected.topology());
        assertThat(actual.settings()).isEqualTo(expected.settings());
        assertThat(Maps.states(actual)).isEqualTo(Maps.states(expected));
    }
}
