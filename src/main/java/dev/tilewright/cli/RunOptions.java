package dev.tilewright.cli;

import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Numbers;
import picocli.CommandLine.Option;

/** The options of every command that runs the solver. */
final class RunOptions {
    static final int MOST_THREADS = 1024;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same map (default: 1).")
    String seed = "1";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many cores to use (default: all cores). Never changes the result.")
    String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

    /** The first of so many seeds in a row. */
    long seed(int count) {
        return Disk.naming("--seed", () -> Numbers.whole(seed, Long.MIN_VALUE, Long.MAX_VALUE - (count - 1)));
    }

    int threads() {
        return Disk.naming("--threads", () -> (int) Numbers.whole(threads, 1, MOST_THREADS));
    }
}
