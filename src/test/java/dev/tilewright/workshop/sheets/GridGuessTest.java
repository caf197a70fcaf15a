package dev.tilewright.workshop.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.png.SheetPng;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.render.Images;
import dev.tilewright.testing.Pipes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridGuessTest {
    private static final List<Picture> OVERWORLD = Sources.tileset("overworld").terminals().stream()
            .map(terminal -> terminal.looks().get(0).picture())
            .toList();

    @Test
    void findsTheGridOfTheBundledAtlases() {
        for (String name : Sources.bundledNames().stream()
                .filter(each -> !Sources.tileset(each).hasVoxels())
                .toList()) {
            int size = Sources.tileset(name)
                    .terminals()
                    .get(0)
                    .looks()
                    .get(0)
                    .picture()
                    .width();
            Picture atlas = SheetPng.read(Path.of("tilesets", name + ".png")).picture();
            assertThat(GridGuess.of(atlas)).as(name).isEqualTo(new TileGrid(size, size, 0, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "16, 16, 0, 0, 8, 48",
        "16, 16, 0, 0, 4, 8",
        "16, 16, 0, 0, 6, 6",
        "16, 16, 1, 1, 8, 45",
        "16, 16, 0, 1, 5, 20",
        "16, 16, 2, 4, 4, 12",
        "16, 16, 3, 0, 6, 24",
        "32, 32, 0, 0, 6, 30",
        "64, 64, 0, 0, 4, 16",
        "48, 48, 1, 2, 6, 30",
        "20, 20, 0, 0, 8, 40",
        "12, 12, 0, 0, 8, 64",
        "16, 24, 0, 0, 8, 48",
        "32, 16, 0, 0, 6, 48",
        "16, 32, 1, 1, 6, 18"
    })
    void findsTheGridOfASheetOfMixedTiles(int width, int height, int margin, int spacing, int columns, int count) {
        List<Picture> tiles = IntStream.range(0, count)
                .mapToObj(i -> Images.scaled(OVERWORLD.get(i * 97 % OVERWORLD.size()), width, height))
                .toList();
        assertThat(GridGuess.of(Pipes.sheet(tiles, columns, margin, spacing)))
                .isEqualTo(new TileGrid(width, height, margin, spacing));
    }

    @Test
    void findsTheGridOfTilesOnOneGround() {
        List<Picture> pipes = IntStream.range(0, 16).mapToObj(Pipes::tile).toList();
        assertThat(GridGuess.of(Pipes.sheet(pipes, 4, 0, 0))).isEqualTo(new TileGrid(8, 8, 0, 0));
    }

    @Test
    void aTinyPictureIsOneTile() {
        assertThat(GridGuess.of(Picture.filled(3, 2, -1))).isEqualTo(new TileGrid(3, 2, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "tiled/sewer_tileset.png, 24, 0",
        "tiled/tmw_desert_spacing.png, 32, 1",
        "tiled/walkways.png, 32, 0",
        "tiled/wangblob.png, 32, 0",
        "ldtk/atlas/TopDown_by_deepnight.png, 16, 0"
    })
    void findsTheGridOfOtherPeoplesSheets(String file, int size, int gutter) {
        assertThat(GridGuess.of(SheetPng.read(Samples.corpus(file)).picture()))
                .isEqualTo(new TileGrid(size, size, gutter, gutter));
    }
}
