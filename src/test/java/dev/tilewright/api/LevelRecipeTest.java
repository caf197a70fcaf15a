package dev.tilewright.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelRecipeTest {
    @TempDir
    Path folder;

    private static List<String> tiles(Level level) {
        return IntStream.range(0, level.width() * level.height())
                .mapToObj(cell ->
                        level.tileAt(cell % level.width(), cell / level.width()).orElseThrow())
                .toList();
    }

    @Test
    void aWorldIsAnIslandThatKeepsItsPaintAndItsLayers() {
        Level level = LevelRecipe.bundled("World").newLevel(61, 45).paint("forest", 28, 20, 4, 4);
        List<String> first = tiles(level.generate(7));
        assertThat(level.liesUnder(0, 0, "water")).isTrue();
        assertThat(level.liesUnder(29, 21, "forest")).isTrue();
        assertThat(level.tileAt("layout", 60, 44)).contains("sea");
        assertThat(level.tileAt("biomes", 0, 0)).isEmpty();

        assertThat(tiles(level.generate(7))).isEqualTo(first);
        assertThat(tiles(level.generate(8))).isNotEqualTo(first);
        assertThat(tiles(level.generate(7))).isEqualTo(first);

        level.save(folder.resolve("world.twmap"));
        Level opened = Level.open(folder.resolve("world.twmap"));
        assertThat(tiles(opened)).isEqualTo(first);
        assertThat(opened.tileAt("layout", 0, 0)).contains("sea");
    }

    @Test
    void whatIsNoRecipeOrNoLayerIsRefusedByName() {
        assertThatThrownBy(() -> LevelRecipe.bundled("wrold"))
                .isInstanceOf(TilewrightException.class)
                .hasMessageContaining("world");
        assertThatThrownBy(() -> LevelRecipe.load(Path.of("tilesets/dungeon.json")))
                .hasMessageContaining("no recipe");
        Level level = LevelRecipe.load(Path.of("tilesets/crypt.json")).newLevel();
        assertThat(level.width()).isEqualTo(120);
        assertThatThrownBy(() -> level.tileAt("attic", 0, 0))
                .isInstanceOf(TilewrightException.class)
                .hasMessageContaining("attic");
    }
}
