package dev.tilewright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A temporary working folder, laid out as both peers expect. */
final class Workplace implements AutoCloseable {
    static final Duration TIME_LIMIT = Duration.ofSeconds(Long.getLong("peers.limit", 6));

    private static final List<String> OUTPUTS = List.of("results", "outputs");

    private final Path folder;

    Workplace() throws IOException {
        folder = Files.createTempDirectory("tilewright-peer");
        Files.createDirectory(samples());
        for (String output : OUTPUTS) {
            Files.createDirectory(folder.resolve(output));
        }
    }

    Path samples() {
        return folder.resolve("samples");
    }

    /** Runs the program on these entries of samples.xml. Empty if it took too long. */
    Optional<Printout> run(Path program, String... entries) throws IOException {
        for (Path stale : pictures("")) {
            Files.delete(stale);
        }
        Files.writeString(folder.resolve("samples.xml"), "<samples>" + String.join("", entries) + "</samples>");
        return Printout.of(
                new ProcessBuilder(program.toAbsolutePath().toString()).directory(folder.toFile()), TIME_LIMIT);
    }

    /** Those of the last run whose names start so, in the order of their names. */
    List<Path> pictures(String prefix) throws IOException {
        List<Path> pictures = new ArrayList<>();
        for (String output : OUTPUTS) {
            try (Stream<Path> files = Files.list(folder.resolve(output))) {
                files.filter(file -> file.getFileName().toString().startsWith(prefix))
                        .sorted()
                        .forEach(pictures::add);
            }
        }
        return pictures;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
