package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.json.Json;
import dev.tilewright.testing.Maps;
import java.io.IOException;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvolveCommandTest {
    private final Shell shell;

    EvolveCommandTest(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void theStatsAddUpAndTheDressedLevelKeepsItsGreybox() throws IOException {
        String evolve = "evolve arena --size 9x9 --epochs 5 --population 10 --fitness novelty=2,Safety=-1 ";

        Json stats = Json.parse(shell.output(evolve + "--stats -o ./grey.twmap"));
        shell.output(evolve + "--dress ruins -o ./dressed.twmap");

        assertThat(stats.get("fitness").number())
                .isCloseTo(
                        2 * stats.get("novelty").number() - stats.get("safety").number(), Offset.offset(1e-9));
        assertThat(stats.get("evaluations").whole()).isEqualTo(62);
        TileMap grey = Documents.read(shell.folder().resolve("grey.twmap")).map();
        TileMap dressed =
                Documents.read(shell.folder().resolve("dressed.twmap")).map();
        for (Terminal tile : grey.tileset().terminals()) {
            assertThat(Maps.holding(dressed, tile.name())).isEqualTo(Maps.holding(grey, tile.name()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arena --fitness fun=1          | 2 | --fitness
            arena --fitness safety=1,path  | 2 | SCORE=WEIGHT
            arena --method magic           | 2 | no-reencode
            arena --population 0           | 2 | --population
            arena --dress dungeon          | 2 | to dress
            arena --size 300x300           | 2 | 256x256
            overworld                      | 2 | --walkable
            arena --size 2x2               | 1 | spawn
            """)
    void whatCannotWorkSaysWhyAndWritesNothing(String arguments, int exit, String cause) {
        Shell.Result result = shell.run("evolve " + arguments + " -o ./level.png");

        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.err()).contains(cause);
        assertThat(shell.folder()).isEmptyDirectory();
    }
}
