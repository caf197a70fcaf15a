package dev.tilewright.formats.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Tilesets;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SketchTest {
    @TempDir
    Path folder;

    private final Tileset island = Tilesets.island();

    private TileMap read(Path file, Tileset tileset) {
        return Sketch.read(file, tileset).toMap(Settings.of(tileset, 0));
    }

    private TileMap csv(String text, Tileset tileset) throws IOException {
        return read(Files.writeString(folder.resolve("sketch.csv"), text), tileset);
    }

    private TileMap png(Tileset tileset, int... pixels) throws IOException {
        Samples.writePng(folder.resolve("sketch.png"), 2, pixels);
        return read(folder.resolve("sketch.png"), tileset);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lake,,oak\n,,\nforest,root,\n",
                "\uFEFFlake;;oak\r\n;;\r\nforest;;",
                "lake\t\toak\r\t\t\rforest\t\t\r",
                "sep=;\nlake;;oak\n;\nforest\n",
                "\n LAKE , ,Oak\u00A0\n\n,\n  \n \"forest\" ,\"\",\n\n"
            })
    void aCsvReadsTheSameHoweverItWasSaved(String text) throws IOException {
        TileMap map = csv(text, island);
        assertThat(map.topology()).isEqualTo(Topology.flat(3, 3));
        assertThat(Samples.names(map))
                .containsExactly("lake", "root", "oak", "root", "root", "root", "forest", "root", "root");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void accentsSurviveEachEncoding(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("sketch.csv"), "FORÊT,forêt", Charset.forName(encoding));
        assertThat(Samples.names(read(file, Tilesets.unruled("forêt").build()))).containsExactly("forêt", "forêt");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 15})
    void anExportedCsvReadsBackWhateverTheNames(int width) {
        Tileset tileset = Samples.awkward();
        TileMap map = TileMap.painted(tileset, Topology.flat(width, 15 / width), Settings.of(tileset, 0), cell -> cell);
        Exports.write(new Document(map), folder.resolve("map.csv"), PictureOptions.atScale(1), done -> {});
        assertThat(Samples.names(read(folder.resolve("map.csv"), tileset))).isEqualTo(Samples.names(map));
    }

    @Test
    void anUnknownNameIsPlacedAndTheNearestSuggested() {
        assertThatThrownBy(() -> csv("lake;lake\n\nlake;forrest\n", island))
                .hasMessageEndingWith(
                        "sketch.csv: cell 1,1 (line 3, field 2): \"forrest\" is no tile or meta-tile. Did you mean \"forest\"?");
    }

    @Test
    void letterCaseCountsWhereItTellsNamesApart() throws IOException {
        Tileset tileset = Tilesets.unruled("Rock", "rock").build();
        assertThat(Samples.names(csv("Rock, rock", tileset))).containsExactly("Rock", "rock");
        assertThatThrownBy(() -> csv("ROCK", tileset)).hasMessageContaining("could mean any of \"Rock\", \"rock\"");
    }

    @Test
    void anEmptyOrOversizedSketchIsRefused() {
        assertThatThrownBy(() -> csv("\n\n", island)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> csv(",".repeat(5000) + "\n,".repeat(5000), island))
                .hasMessageContaining("past the limit");
    }

    @Test
    void aPngIsReadByTheMetaTilesColours() throws IOException {
        assertThat(Samples.names(png(island, 0xFF3070D0, 0x00206030, 0x10123456, 0xF0206030)))
                .containsExactly("lake", "root", "root", "forest");
    }

    @Test
    void anUnknownColourIsPlacedAndTheNearestSuggested() {
        assertThatThrownBy(() -> png(island, 0, 0, 0xFF3070D2, 0))
                .hasMessageContainingAll("sketch.png: cell 0,1", "#3070d2", "nearest is #3070d0, \"lake\"");
    }

    @Test
    void aSharedColourMeansTheMetaTileThatHoldsTheOthersOrIsRefused() throws IOException {
        TilesetBuilder builder = Tilesets.unruled("a", "b")
                .add(MetaTile.named("left").colored(0x111111).child("a", 1))
                .add(MetaTile.named("right").colored(0x111111).child("b", 1));
        assertThatThrownBy(() -> png(builder.build(), 0xFF111111, 0)).hasMessageContaining("could mean any of");
        builder.add(MetaTile.named("both").colored(0x111111).child("left", 1).child("right", 1));
        assertThat(Samples.names(png(builder.build(), 0xFF111111, 0))).containsExactly("both", "root");
    }
}
