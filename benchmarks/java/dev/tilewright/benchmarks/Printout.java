package dev.tilewright.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a program printed. */
record Printout(String text) {
    /** Runs the program to its end. Empty if it had to be stopped at the time limit. */
    static Optional<Printout> of(ProcessBuilder command, Duration limit) throws IOException {
        Path log = Files.createTempFile("tilewright", ".log");
        try {
            Process process = command.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!endsWithin(process, limit)) {
                return Optional.empty();
            }
            String text = Files.readString(log, StandardCharsets.ISO_8859_1);
            if (process.exitValue() != 0) {
                throw new IOException(command.command().get(0) + " ended with " + process.exitValue() + ":\n" + text);
            }
            return Optional.of(new Printout(text));
        } finally {
            Files.delete(log);
        }
    }

    private static boolean endsWithin(Process process, Duration limit) {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    long count(String regex) {
        return Pattern.compile(regex).matcher(text).results().count();
    }

    /** The first group of the first match. */
    double number(String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        if (!matcher.find()) {
            throw new IllegalStateException("Is this the right program? Nothing matches " + regex + " in:\n" + text);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
