package dev.tilewright.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Another solver's program: its dialect, and how to time it. */
interface Peer {
    /** Its letter for one of Gumin's symmetries. */
    String symmetry(String letter);

    /** The weight to declare for a tile, so that each of its orientations gets this one. */
    double weight(double ofOrientation, int orientations);

    /** Runs the program in an empty folder. Only the solving is timed, with every failed try. */
    Result solve(Problem problem, Workplace place, int seed) throws IOException;

    /** The pictures of the maps that it finished, and its time for all of them. */
    record Result(List<Path> maps, double millis) {}
}
