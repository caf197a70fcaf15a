package dev.tilewright.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.testing.Tilesets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelTest {
    @TempDir
    Path folder;

    private Tiles island() {
        TilesetWriter.write(Tilesets.island(), folder.resolve("island.json"));
        return Tiles.load(folder.resolve("island.json"));
    }

    private static List<String> tilesOf(Level level) {
        return IntStream.range(0, level.width() * level.height())
                .mapToObj(
                        i -> level.tileAt(i % level.width(), i / level.width()).orElseThrow())
                .toList();
    }

    @Test
    void paintsGeneratesSavesAndOpens() {
        Level level = Tiles.bundled("overworld").newLevel(24, 16).paint("water", 2, 3, 6, 5);
        assertThat(level.tileAt(0, 0)).isEmpty();
        level.generate(7).save(folder.resolve("map.twmap"));

        Level opened = Level.open(folder.resolve("map.twmap"));
        assertThat(tilesOf(opened))
                .isEqualTo(tilesOf(level))
                .isSubsetOf(opened.tiles().tileNames());
        assertThat(tilesOf(opened.generate(8))).isNotEqualTo(tilesOf(level));
        assertThat(opened.liesUnder(7, 7, "water")).isTrue();
        assertThat(tilesOf(opened.generate(7))).isEqualTo(tilesOf(level));
    }

    @Test
    void weightsSteerTheChoice() {
        Tiles tiles = island();
        Level level = tiles.newSeamlessLevel(20, 20).paint("tree", 0, 0, 20, 20).weigh("tree", "oak", 0);
        assertThat(tilesOf(level.generate(1))).containsOnly("pine", "birch");
        assertThat(tiles.metaTileNames()).contains("root", "tree");
    }

    @Test
    void anImpossibleLevelSaysSoAndCanBeMended() {
        Level level = island().newLevel(2, 1).paint("water", 0, 0).paint("house", 1, 0);
        assertThatThrownBy(() -> level.generate(1))
                .isInstanceOfSatisfying(
                        NoMapException.class,
                        failure -> assertThat(failure.isImpossible()).isTrue())
                .hasMessageContaining("1,0");
        assertThat(tilesOf(level.paint("root", 0, 0).generate(1))).containsExactly("grass", "house");
    }

    @Test
    void badInputIsAPublicException() {
        Level level = island().newLevel(2, 2);
        List<Runnable> misuses = List.of(
                () -> Tiles.bundled("moon"),
                () -> Tiles.load(folder.resolve("gone.json")),
                () -> Level.open(folder.resolve("island.json")),
                () -> level.tiles().newLevel(0, 1),
                () -> level.paint("lava", 0, 0),
                () -> level.weigh("tree", "oak", -1),
                () -> level.save(folder.resolve("map.bmp")));
        misuses.forEach(misuse -> assertThatThrownBy(misuse::run).isInstanceOf(TilewrightException.class));
        assertThatThrownBy(() -> level.paint("oak", 1, 0, 2, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
