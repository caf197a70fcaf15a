package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pictures that carry a map, and pictures that are weight maps. */
class PicturesWithMapsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeTileset() {
        shell = new Shell(folder);
        shell.write("island.json", Tilesets.island());
    }

    @Test
    void anExportedPictureGivesItsMapBackUnlessToldNotTo() throws IOException {
        shell.output("generate ./island.json --size 12x9 -o ./map.png -o ./map.csv --scale 2");
        shell.output("export ./map.png -o ./again.csv");
        assertThat(shell.read("again.csv")).isEqualTo(shell.read("map.csv"));

        shell.output("export ./map.png -o ./bare.png --no-embed");
        Shell.Result refusal = shell.run("export ./bare.png -o ./none.csv");
        assertThat(refusal.exit()).isEqualTo(2);
        assertThat(refusal.err()).contains("bare.png");
    }

    @Test
    void aWeightMapIsStretchedOverTheMapAndSavedWithIt() throws IOException {
        BufferedImage halves = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
        halves.setRGB(1, 0, 0xFFFFFFFF);
        Path picture = folder.resolve("east.png");
        ImageIO.write(halves, "png", picture.toFile());
        shell.output("generate ./island.json --size 40x20 -o ./map.twmap --weight-map", "lake=" + picture);

        TileMap map = MapFile.read(folder.resolve("map.twmap")).map();
        assertThat(Maps.holding(map, "water")).hasSizeGreaterThan(250).isSubsetOf(Maps.box(map, 20, 0, 39, 19));
        WeightMap saved =
                map.settings().weightMap(map.tileset().tree().find("lake")).orElseThrow();
        assertThat(List.of(saved.level(19), saved.level(20))).containsExactly(0, 255);
    }
}
