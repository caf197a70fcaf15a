package dev.tilewright.formats.hswfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HswfcFoldersTest {
    private static final int ROOT = 0xFF000000;
    private static final int LAND = 0xFFFFFFFF;
    private static final int GRASS = 0xFF11AA22;
    private static final int SEA = 0xFF0000FF;
    private static final int WEST = 0xFF550000;
    private static final int EAST = 0xFFAA0000;

    @TempDir
    Path folder;

    private static int ghost(int argb) {
        return argb & 0x64FFFFFF;
    }

    private void draw(String file, int width, int... argb) throws IOException {
        Samples.writePng(folder.resolve("isle/root").resolve(file), width, argb);
    }

    private void link(String node, String link) throws IOException {
        Files.writeString(folder.resolve("isle/root/" + node + "/properties.json"), "{\"link\": {" + link + "}}");
    }

    private Tileset read(String source) {
        return Sources.tileset(folder.resolve(source).toString());
    }

    @BeforeEach
    void layOutAnIsland() throws IOException {
        draw("root.png", 1, ROOT);
        draw("land/land.png", 1, LAND);
        draw("land/grass/any name.PNG", 2, GRASS, GRASS);
        draw("land/hut/hut.png", 5, ghost(SEA), ghost(GRASS), WEST, EAST, ghost(ROOT));
        draw("Grass/tall.png", 1, GRASS, GRASS);
        draw("sea/shore.png", 1, SEA, ghost(LAND));
        link("land", "\"weight\": 3");
        link("land/hut", "\"weight\": 0.25, \"enabled\": true");
        link("sea", "\"weight\": 5, \"enabled\": false");
        Files.writeString(folder.resolve("isle/root/sea/._shore.png"), "left by a file manager");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "isle", "isle/root", "isle/root/.", "isle/root/land/hut/properties.json"})
    void findsTheWholeTree(String source) {
        Tileset isle = read(source);
        assertThat(isle.name()).isEqualTo("isle");
        assertThat(isle.color(isle.tree().find("land"))).isEqualTo(LAND);
        assertThat(Outline.links(isle))
                .containsExactlyInAnyOrder(
                        "root/Grass=1.0",
                        "root/land=3.0",
                        "root/sea=0.0",
                        "land/Grass=1.0",
                        "land/hut=0.25",
                        "hut/hut 1=1.0",
                        "hut/hut 2=1.0");
    }

    @Test
    void learnsFromEveryCopyOfAFolderButNotFromTwoGhostsOrTheRootsColour() {
        assertThat(Outline.pairs(read("isle")))
                .containsOnly(
                        "Grass|Grass",
                        "Grass/Grass",
                        "Grass|hut 1",
                        "hut 1|hut 2",
                        "sea/Grass",
                        "sea/hut 1",
                        "sea/hut 2");
    }

    @Test
    void aColourInTwoFoldersIsOneTile() throws IOException {
        draw("tide/tide.png", 1, SEA);
        assertThat(read("isle").terminals()).hasSize(4);
        assertThat(Outline.links(read("isle"))).contains("tide/sea=1.0");
    }

    @Test
    void copiesOfALinkTakeTheHeaviestWeight() throws IOException {
        draw("town/land/hut/hut.png", 1, WEST);
        link("town/land/hut", "\"weight\": 0.125");
        assertThat(Outline.links(read("isle"))).contains("land/hut=0.25");
        link("town/land/hut", "\"weight\": 8");
        assertThat(Outline.links(read("isle"))).contains("land/hut=8.0");
    }

    @Test
    void refusesAGhostOfNoTile() throws IOException {
        draw("sea/reef.png", 3, 0x00123456, SEA, 0x80ABCDEF);
        assertRefused("isle", "reef.png", "pixel 2,0", "#abcdef");
    }

    @Test
    void refusesAFolderWithoutATile() throws IOException {
        Files.createDirectory(folder.resolve("isle/root/New folder"));
        assertRefused("isle", "\"New folder\" has no tile");
    }

    @Test
    void refusesAFolderInsideItself() throws IOException {
        draw("land/hut/land/land.png", 1, LAND);
        assertRefused("isle", "its own ancestor");
    }

    @Test
    void refusesABadWeightAndAFolderThatIsNoTileset() throws IOException {
        link("sea", "\"weight\": \"lots\"");
        assertRefused("isle", "properties.json", "line 1", "expected a number");
        assertRefused("isle/root/land", "no folder \"root\"");
    }

    private void assertRefused(String source, String... words) {
        assertThatThrownBy(() -> read(source))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }
}
