package dev.tilewright.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest {
    @TempDir
    Path folder;

    private final TileMap island = Maps.solved(Maps.blank(Tilesets.island(), Topology.flat(9, 7), 3));

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aPngShowsEveryTilePixelForPixel(int scale) throws IOException {
        Tileset overworld = Sources.tileset("overworld");
        TileMap map = Maps.solved(Maps.blank(overworld, Topology.flat(5, 3), 1));
        Exports.write(new Document(map), folder.resolve("map.PNG"), PictureOptions.atScale(scale), done -> {});

        BufferedImage image = ImageIO.read(folder.resolve("map.PNG").toFile());
        int side = overworld.tileWidth() * scale;
        int[] expected = new int[5 * side * 3 * side];
        Arrays.setAll(expected, i -> {
            int x = i % (5 * side);
            int y = i / (5 * side);
            var terminal = overworld.terminals().get(map.node(y / side * 5 + x / side));
            return terminal.looks()
                    .get(terminal.lookAt(x / side, y / side))
                    .picture()
                    .argb(x % side / scale, y % side / scale);
        });
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.png", "map.csv", "map.twmap"})
    void progressRisesToOneAndCanCancel(String name) throws IOException {
        Path file = folder.resolve(name);
        List<Double> steps = new ArrayList<>();
        Exports.write(new Document(island), file, PictureOptions.atScale(1), steps::add);
        assertThat(steps).isSorted().endsWith(1.0);

        Files.writeString(file, "precious");
        assertThatThrownBy(() -> Exports.write(new Document(island), file, PictureOptions.atScale(1), done -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("precious");
        assertThat(Samples.filesIn(folder)).containsExactly(name);
    }

    @Test
    void csvQuotesAndGuardsNames() throws IOException {
        Tileset tileset = Samples.awkward();
        int[] nodes = {0, 1, 5, 6, 7, tileset.tree().root()};
        TileMap map = TileMap.painted(tileset, Topology.flat(3, 2), Settings.of(tileset, 0), cell -> nodes[cell]);
        assertThat(csv(map)).isEqualTo("tall grass,\"wall, north\",\"say \"\"hi\"\"\"\n'=SUM(A1),''tis,\n");
    }

    @Test
    void csvPutsAnEmptyLineBetweenFloors() throws IOException {
        Tileset tileset = Tilesets.checkers();
        TileMap map = TileMap.painted(tileset, Topology.solid(2, 1, 2), Settings.of(tileset, 0), cell -> cell / 2);
        assertThat(csv(map)).isEqualTo("black,black\n\nwhite,white\n");
    }

    @ParameterizedTest
    @CsvSource({
        "map.bmp,1,must end in",
        "nowhere/map.png,1,there is no folder",
        "map.png,4000,past the limit",
        "map.png,0,at least 1"
    })
    void whatCannotBeWrittenIsRefusedByName(String name, int scale, String cause) throws IOException {
        assertThatThrownBy(() -> Exports.write(
                        new Document(island), folder.resolve(name), PictureOptions.atScale(scale), done -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve(name).toString())
                .hasMessageContaining(cause);
        assertThat(Samples.filesIn(folder)).isEmpty();
    }

    private String csv(TileMap map) throws IOException {
        Exports.write(new Document(map), folder.resolve("map.csv"), PictureOptions.atScale(1), done -> {});
        return Files.readString(folder.resolve("map.csv"));
    }
}
