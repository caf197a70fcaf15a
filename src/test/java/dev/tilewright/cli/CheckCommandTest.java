package dev.tilewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.json.Json;
import dev.tilewright.testing.Tilesets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    private String check(Tileset tileset, String... options) {
        Shell shell = new Shell(folder);
        shell.write("set.json", tileset);
        return shell.output("check ./set.json", options);
    }

    @Test
    void countsTilesAndPairsAndListsMetaTiles() {
        assertThat(check(Tilesets.checkers(), "--json").strip())
                .isEqualTo(
                        "{\"tiles\": 2, \"pairs\": 2, \"metaTiles\": {\"root\": [\"black\", \"white\"]}, \"mapRules\": [], \"warnings\": [], \"findings\": []}");
        assertThat(check(Tilesets.island()))
                .contains("7 tiles of 4x4 pixels", "  forest = 2  (#206030, 4 tiles)", "      oak = 1", "No warnings.");
    }

    @Test
    void warnsOfTilesThatCannotBePlaced() {
        List<String> grass = List.of("grass");
        Tileset tileset = Tilesets.tiles("grass", "stray", "roof", "wall")
                .addAll(Rule.beside(grass, grass))
                .add(new Rule(Axis.X, List.of("grass", "roof", "wall"), List.of("grass", "roof", "wall")))
                .add(new Rule(Axis.Y, List.of("roof"), List.of("wall")))
                .add(new Rule(Axis.Y, List.of("wall"), grass))
                .build();
        assertThat(Json.parse(check(tileset, "--json").getBytes(UTF_8)).itemsOf("warnings"))
                .extracting(Json::text)
                .containsExactly(
                        "\"stray\" can never be placed: no rule allows a tile on any side of it.",
                        "\"roof\" fits only at the map's edge: no rule allows a tile above it.",
                        "\"wall\" can never be placed away from the map's edge: nor can any tile that is allowed above it.");
    }

    @Test
    void theBundledTilesetsHaveNoWarnings() {
        assertThat(Sources.bundledNames())
                .allSatisfy(name ->
                        assertThat(new Shell(folder).output("check " + name)).contains("No warnings."));
    }
}
