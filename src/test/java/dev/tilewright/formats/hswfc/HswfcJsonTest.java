package dev.tilewright.formats.hswfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Outline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HswfcJsonTest {
    private static final String COAST = """
            {"nodes": {
              "root": {"children": {"land": 2, "sea": 1e-08}, "adjacencies": {"U": ["root"]}},
              "land": {"color": [1, 2, 3], "children": {"sand": 0.5}, "adjacencies": {"L": ["land", "sea"]}},
              "sand": {"children": {}, "adjacencies": {"U": ["sea"], "R": ["sea", "land"]}},
              "sea": {"adjacencies": {"D": ["sea"], "L": ["sea"]}},
              "rock": {"paintable": false}
            }}""";

    @TempDir
    Path folder;

    @BeforeEach
    void drawTiles() throws IOException {
        Samples.writePng(folder.resolve("coast/sand.png"), 1, 0xFFFFEE00);
        Samples.writePng(folder.resolve("coast/sea.png"), 1, 0xFF0000FF);
        Samples.writePng(folder.resolve("coast/rock.png"), 1, 0xFF888888);
    }

    private Tileset read(String json) throws IOException {
        return Sources.tileset(Files.writeString(folder.resolve("coast.json"), json, StandardCharsets.UTF_16)
                .toString());
    }

    @Test
    void keepsTheTreeItsWeightsAndItsColours() throws IOException {
        Tileset coast = read(COAST);
        assertThat(Outline.links(coast))
                .containsExactly("root/land=2.0", "root/sea=1.0E-8", "root/rock=0.0", "land/sand=0.5");
        assertThat(coast.metaTiles())
                .filteredOn(metaTile -> metaTile.patch() > 0)
                .map(MetaTile::name)
                .containsOnly("root");
        assertThat(coast.color(coast.tree().find("land"))).isEqualTo(0xFF010203);
        assertThat(coast.color(coast.tree().find("sand"))).isEqualTo(0xFFFFEE00);
    }

    @Test
    void takesEachSideFromTheLeavesAlone() throws IOException {
        assertThat(Outline.pairs(read(COAST))).containsOnly("sea/sand", "sand|sea", "sea/sea", "sea|sea");
    }

    @Test
    void readsAnyLetterCase() throws IOException {
        assertThat(Outline.pairs(read(COAST.toUpperCase(Locale.ROOT).replace("FALSE", "false"))))
                .containsOnly("SEA/SAND", "SAND|SEA", "SEA/SEA", "SEA|SEA");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "sand": 0.5 | "snad": 0.5 | line 3  | Did you mean "sand"
            "sand": 0.5 | "sand": -1  | line 3  | land/sand
            "sand": 0.5 | "root": 1   | cycle   | root > land > root
            [1, 2, 3]   | [1, 2]      | line 3  | [red, green, blue]
            "D"         | "down"      | line 5  | is no side
            "rock"      | "reef"      | reef.png | no such file
            "root"      | "top"       | line 1  | no node is named "root"
            """)
    void saysWhatIsWrongAndWhere(String good, String bad, String place, String cause) {
        assertThatThrownBy(() -> read(COAST.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("coast.json", place, cause);
    }
}
