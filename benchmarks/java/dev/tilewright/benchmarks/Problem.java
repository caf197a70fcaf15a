package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One input at one size, which every side of the comparison solves. */
interface Problem {
    String name();

    /** The file, and the subset if there is one. */
    List<String> source();

    Tileset tileset();

    Topology topology();

    /** Writes the input into a peer's folder of samples, and returns the entry that asks it for a square map. */
    String writeFor(Peer peer, Path samples, int side) throws IOException;

    /** Whether the picture that a peer made, a pixel to a cell, keeps the rules that our side was given. */
    boolean accepts(int[][] pixels) throws IOException;

    static Problem read(List<String> source) {
        Path file = Path.of(source.get(0));
        return source.get(0).endsWith(".png")
                ? new PictureProblem(file)
                : new TiledProblem(file, source.stream().skip(1).findFirst());
    }
}
