package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.rule.MapRule;
import dev.tilewright.formats.Documents;
import dev.tilewright.testing.Tilesets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleOptionsTest {
    private static final String GENERATE = "generate ./island.json --size 20x16 -o ./map.csv -o ./map.twmap ";

    private final Shell shell;

    RuleOptionsTest(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @BeforeEach
    void writeTileset() {
        shell.write("island.json", Tilesets.island());
    }

    private List<List<String>> rows() throws IOException {
        return shell.read("map.csv")
                .lines()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split(",", -1))))
                .toList();
    }

    private List<String> savedRules() {
        return Documents.read(shell.folder().resolve("map.twmap")).map().settings().rules().stream()
                .map(MapRule::sentence)
                .toList();
    }

    /** Rubs out the area at a cell, and says whether there was one. */
    private static boolean flood(List<List<String>> rows, int x, int y, Set<String> names) {
        if (y < 0
                || y >= rows.size()
                || x < 0
                || x >= rows.get(y).size()
                || !names.contains(rows.get(y).get(x))) {
            return false;
        }
        rows.get(y).set(x, "");
        for (int step : List.of(-1, 1)) {
            flood(rows, x + step, y, names);
            flood(rows, x, y + step, names);
        }
        return true;
    }

    @Test
    void theThreeFlagsHoldTogether() throws IOException {
        shell.output(GENERATE + "--border Water --connected oak,pine,birch --count-of tree=40..60");
        List<List<String>> rows = rows();
        Set<String> trees = Set.of("oak", "pine", "birch");
        assertThat(rows.stream().flatMap(List::stream).filter(trees::contains)).hasSizeBetween(40, 60);
        assertThat(List.of(rows.get(0), rows.get(15)))
                .allSatisfy(row -> assertThat(row).containsOnly("water"));
        assertThat(rows).allSatisfy(row -> assertThat(row).startsWith("water").endsWith("water"));
        int areas = 0;
        for (int cell = 0; cell < 20 * 16; cell++) {
            areas += flood(rows, cell % 20, cell / 20, trees) ? 1 : 0;
        }
        assertThat(areas).isOne();
    }

    @ParameterizedTest
    @CsvSource({"7, 7, 7", "200.., 200, 320", "..3, 0, 3", "0, 0, 0"})
    void aRangeMayBeOpenOrOneNumber(String range, int least, int most) throws IOException {
        shell.output(GENERATE + "--count-of water=" + range);
        assertThat(rows().stream().flatMap(List::stream).filter("water"::equals))
                .hasSizeBetween(least, most);
    }

    @Test
    void aNameWithACommaOrEqualsSignIsTakenWhole() {
        shell.write("odd.json", Tilesets.unruled("a", "b", "a,b", "x=1").build());
        assertThat(shell.output("check ./odd.json --border a,b --count-of x=1=2 --connected b,a"))
                .contains("The border is a,b.", "exactly 2 cells of x=1.", "All b or a is connected.");
    }

    @Test
    void aTilesetsOwnRulesAreListedKeptOnceAndCanBeDropped() throws IOException {
        shell.write("rules.json", "[{\"rule\": \"run\", \"tiles\": \"oak\", \"max\": 2}]");
        shell.output("learn ./island.json --connected lake --rules ./rules.json -o ./island.json");
        assertThat(shell.output("check ./island.json")).contains("2 map-wide rules:", "  All lake is connected.");
        assertThat(shell.output("check ./island.json --json")).contains("\"mapRules\": [{\"rule\": \"connected\"");

        shell.output(GENERATE + "--connected lake");
        assertThat(savedRules()).containsExactly("All lake is connected", "No oak runs more than 2 cells in a line");
        shell.output(GENERATE + "--no-rules --border grass");
        assertThat(savedRules()).containsExactly("The border is grass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --connected lave              | 2 | --connected lave: "lave" is no tile or meta-tile. Did you mean "lake"?
            --border oak,pime             | 2 | Did you mean "pine"?
            --count-of oak                | 2 | write it as NAME=MIN..MAX
            --count-of oak=..             | 2 | write it as NAME=MIN..MAX
            --count-of oak=5..2           | 2 | no count from 5 to 2
            --count-of oak=-1             | 2 | out of range
            --rules ./none.json           | 2 | none.json
            --count-of oak=321            | 1 | the rule "The map has exactly 321 cells of oak"
            --border oak --border water   | 1 | "The border is water"
            """)
    void aFailureNamesItsCauseAndLeavesNoFile(String options, int exit, String complaint) {
        Shell.Result result = shell.run(GENERATE + options);
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.err()).contains(complaint);
        assertThat(shell.folder().resolve("map.csv")).doesNotExist();
    }
}
