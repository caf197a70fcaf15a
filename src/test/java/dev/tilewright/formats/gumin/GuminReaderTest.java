package dev.tilewright.formats.gumin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuminReaderTest {
    private static final int A = 0xFF0000AA;
    private static final int B = 0xFF0000BB;
    private static final int C = 0xFF0000CC;
    private static final int D = 0xFF0000DD;
    private static final String SET = """
            <set>
              <tiles>
                <tile name="flag" symmetry="F"/>
                <tile name="open sea" weight="2.5"/>
              </tiles>
              <neighbors>
                <neighbor left="flag 1" right="open sea"/>
                <neighbor left="open sea" right="open sea 3"/>
              </neighbors>
              <subsets><subset name="Calm"><tile name="open sea"/></subset></subsets>
            </set>
            """;

    @TempDir
    Path folder;

    private Tileset read(String xml, Optional<String> subset) throws IOException {
        Samples.writePng(folder.resolve("Set/flag.png"), 2, A, B, C, D);
        Samples.writePng(folder.resolve("Set/open sea.png"), 2, A, A, A, A);
        return GuminReader.read(Files.writeString(folder.resolve("Set.xml"), xml), subset);
    }

    @Test
    void orientationsAreTurnedCounterClockwiseAndThenMirrored() throws IOException {
        int[][] expected = {
            {A, B, C, D},
            {B, D, A, C},
            {D, C, B, A},
            {C, A, D, B},
            {B, A, D, C},
            {D, B, C, A},
            {C, D, A, B},
            {A, C, B, D}
        };
        Tileset tileset = read(SET, Optional.empty());
        for (int k = 0; k < 8; k++) {
            assertThat(tileset.terminals().get(k)).isEqualTo(new Terminal("flag " + k, new Picture(2, 2, expected[k])));
        }
    }

    @Test
    void eachOrientationHasTheWholeWeight() throws IOException {
        StringBuilder anyPair = new StringBuilder("<neighbors>");
        for (int pair = 0; pair < 64; pair++) {
            anyPair.append("<neighbor left='flag " + pair / 8 + "' right='flag " + pair % 8 + "'/>");
            anyPair.append("<neighbor left='flag " + pair % 8 + "' right='open sea'/>");
        }
        Tileset tileset = read(SET.replace("<neighbors>", anyPair), Optional.empty());
        TileMap map = Maps.solved(Maps.blank(tileset, Topology.flat(100, 100), 1));
        assertThat(Maps.share(map, "open sea")).isCloseTo(2.5 / 10.5, within(0.015));
        assertThat(Maps.share(map, "flag 5")).isCloseTo(1 / 10.5, within(0.015));
    }

    @Test
    void aSubsetDropsOtherTilesAndTheirRules() throws IOException {
        Tileset calm = read(SET, Optional.of("calm"));
        assertThat(calm.terminals()).extracting(Terminal::name).containsExactly("open sea 0");
        assertThat(calm.tree().isGroup(calm.tree().find("open sea"))).isTrue();
        assertThatThrownBy(() -> read(SET, Optional.of("Clam"))).hasMessageContaining("Did you mean \"Calm\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "flag 1"     | "flog 1"      | line 7: "flog" is no tile. Did you mean "flag"?
            "F"          | "Q"           | line 3: "Q" is no symmetry.
            2.5          | 2,5           | line 4: "2,5" is not a number. Write decimals with a point
            <set>        | <set unique="True"> | line 3: image "Set/flag 0.png": there is no such file.
            </neighbors> | ''            | line 11, column 3: this is not valid XML.
            """)
    void aFaultIsShownInPlace(String sound, String faulty, String complaint) {
        assertThatThrownBy(() -> read(SET.replace(sound, faulty), Optional.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("Set.xml") + ": " + complaint);
    }

    @Test
    void anExternalEntityIsNeverLoaded() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.xml"), "<tile name='unlisted'/>");
        String xml = "<!DOCTYPE set [<!ENTITY more SYSTEM '" + outside.toUri() + "'>]>"
                + SET.replace("</tiles>", "&more;</tiles>");
        assertThatThrownBy(() -> read(xml, Optional.empty()))
                .hasMessageContaining("not valid XML")
                .hasMessageNotContaining("unlisted");
    }
}
