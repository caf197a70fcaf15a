package dev.tilewright.workshop.edges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.png.SheetPng;
import dev.tilewright.testing.Pipes;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.sheets.Sheet;
import dev.tilewright.workshop.sheets.Turns;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeMatcherTest {
    /** All sixteen pipes, each pixel darkened or brightened by up to so many levels. */
    private static List<Tile> pipes(int speckle) {
        Random random = new Random(1);
        return IntStream.range(0, 16)
                .mapToObj(ends -> {
                    int[] argb = IntStream.of(Pipes.pixels(Pipes.tile(ends)))
                            .map(pixel -> pixel + 0x010101 * random.nextInt(-speckle, speckle + 1))
                            .toArray();
                    return new Tile("pipe " + ends, new Art(new Picture(8, 8, argb)));
                })
                .toList();
    }

    private static Tileset matched(Design design, int tolerance) {
        return EdgeMatcher.accept(design, new EdgeMatcher(design.tiles()).rules(tolerance))
                .compile();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 20", "12, 10"})
    void pipesMeetPipesAndGroundMeetsGround(int speckle, int tolerance) {
        Adjacency adjacency = matched(TileEdits.add(Design.empty("pipes"), pipes(speckle)), tolerance)
                .adjacency();
        for (int one = 0; one < 16; one++) {
            for (int other = 0; other < 16; other++) {
                assertThat(adjacency.allows(one, Side.RIGHT, other))
                        .isEqualTo(((one & Pipes.RIGHT) == 0) == ((other & Pipes.LEFT) == 0));
                assertThat(adjacency.allows(one, Side.DOWN, other))
                        .isEqualTo(((one & Pipes.DOWN) == 0) == ((other & Pipes.UP) == 0));
            }
        }
    }

    @Test
    void speckledArtNeedsATolerance() {
        EdgeMatcher matcher = new EdgeMatcher(pipes(12));
        assertThat(matcher.rules(0)).isEmpty();
        assertThat(matcher.leastTolerance()).isBetween(1, 5);
        List<Rule> all = matcher.rules(EdgeMatcher.ANYTHING);
        assertThat(EdgeMatcher.pairs(all, Axis.X)).isEqualTo(16 * 16);
        assertThat(EdgeMatcher.surrounded(all)).hasSize(16);
    }

    @Test
    void theKnotsPicturesGiveTheTilesAndPairsOfTheirXml() {
        List<Tile> pictures = SheetPng.readFolder(Samples.corpus("mxgmn/tilesets/Knots")).stream()
                .map(Sheet::asTile)
                .toList();
        Design loose = TileEdits.add(Design.empty("Knots"), pictures);
        Tileset found =
                matched(Turns.add(loose, pictures.stream().map(Tile::name).toList(), Flips.ALL), 0);
        Tileset stated = Sources.tileset(Samples.gumin("Knots").toString());

        assertThat(found.terminals()).hasSize(13).hasSameSizeAs(stated.terminals());
        for (int side : List.of(Side.RIGHT, Side.DOWN)) {
            assertThat(pairs(found, side)).hasSize(89).hasSameElementsAs(pairs(stated, side));
        }
    }

    private static List<List<Picture>> pairs(Tileset tileset, int side) {
        List<Picture> pictures = tileset.terminals().stream()
                .map(terminal -> terminal.looks().get(0).picture())
                .toList();
        List<List<Picture>> pairs = new ArrayList<>();
        for (int tile = 0; tile < pictures.size(); tile++) {
            Picture first = pictures.get(tile);
            tileset.adjacency().neighbours(tile, side).stream()
                    .forEach(other -> pairs.add(List.of(first, pictures.get(other))));
        }
        return pairs;
    }
}
