package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that once took minutes or all the memory, and files that are missing or from the future. */
class BadDayTest {
    private static final String TILES = """
            "tileSize": 1, "tiles": [{"name": "a", "color": "#000000"}, {"name": "b", "color": "#ffffff"}],
            "rules": [{"tiles": "root", "beside": "root"}]""";

    @TempDir
    Path folder;

    private Shell withRecipe(String generators) throws IOException {
        Shell shell = new Shell(folder);
        shell.write("r.json", """
                {"format": "tilewright-recipe", "version": 1, "size": [96, 96], "generators": [%s]}""".formatted(generators));
        return shell;
    }

    private static String generator(String keys) {
        return "{\"tileset\": {" + TILES + "}, \"neutral\": \"a\", " + keys + "}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"size\": 256, \"round\": true, \"count\": 3", "\"apart\": 256, \"count\": 16777216"})
    void blocksThatCannotFitAreCutAndCoverTheMap(String block) throws IOException {
        Shell shell = withRecipe(generator("\"name\": \"g\", \"place\": {\"tile\": \"b\", " + block + "}"));
        shell.output("generate ./r.json -o ./m.csv");
        assertThat(shell.read("m.csv").lines().distinct()).containsExactly("b,".repeat(95) + "b");
    }

    @Test
    void layersTooLargeTogetherAreRefusedBeforeAnyIsMade() throws IOException {
        assumeTrue(Runtime.getRuntime().maxMemory() < 16L << 30, "needs a heap that they do not fit");
        String decorations = IntStream.range(1, 64)
                .mapToObj(number -> "," + generator("\"role\": \"decoration\", \"name\": \"d" + number + "\""))
                .collect(Collectors.joining());
        Shell shell = withRecipe(generator("\"name\": \"g\"") + decorations);
        assertThat(shell.run("generate ./r.json --size 4096x4096 --stats").err())
                .contains("needs about", "-Xmx");
    }

    @ParameterizedTest
    @CsvSource({"1, gone.png, no such file", "2, gone.png, newer Tilewright", "1, /dev/zero, is a device"})
    void aTilesetThatCannotBeReadSaysWhyAndSparesTheOutput(int version, String atlas, String cause) throws IOException {
        assumeTrue(!atlas.startsWith("/") || Files.exists(Path.of(atlas)), "needs the device");
        Shell shell = new Shell(folder);
        shell.write("m.csv", "old");
        shell.write("t.json", """
                {"format": "tilewright-tileset", "version": %d, "tileSize": 4, "image": "%s",
                 "tiles": [{"name": "a", "at": [0, 0]}]}""".formatted(version, atlas));
        Shell.Result result = shell.run("generate ./t.json -o ./m.csv");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("t.json: line 1", cause);
        assertThat(shell.read("m.csv")).isEqualTo("old");
    }
}
