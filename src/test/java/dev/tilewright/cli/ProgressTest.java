package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    @ParameterizedTest
    @CsvSource({"true,'Writing map.png: 25% (2 s)\r                          \r'", "false,''"})
    void showsOnlyOnATerminalAndAfterAWhileAndCleansUp(boolean terminal, String expected) {
        StringWriter err = new StringWriter();
        long[] nanos = {0};
        try (Progress progress = new Progress(new PrintWriter(err), terminal, () -> nanos[0])) {
            progress.writing(Path.of("map.png")).accept(0.1);
            nanos[0] = 2_000_000_000;
            progress.writing(Path.of("map.png")).accept(0.25);
            progress.writing(Path.of("map.png")).accept(0.26);
        }
        assertThat(err.toString()).isEqualTo(expected);
    }
}
