package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Windows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An example picture, learned as we do by default: wrapped, in 3x3 patterns, turned and mirrored in every way. */
record PictureProblem(Path file, Tileset tileset) implements Problem {
    private static final int PATTERN = 3;
    private static final int SYMMETRY = 8;

    PictureProblem(Path file) {
        this(file, Sources.tileset(file, Optional.empty()));
    }

    @Override
    public String name() {
        return file.getFileName().toString();
    }

    @Override
    public List<String> source() {
        return List.of(file.toString());
    }

    @Override
    public Topology topology() {
        return Topology.flat(96, 96).wrapping(Set.of(Axis.X, Axis.Y));
    }

    @Override
    public String writeFor(Peer peer, Path samples, int side) throws IOException {
        if (patterns().size() != tileset.terminals().size()) {
            throw new AssertionError("Our side did not learn the patterns that the peers will from " + file);
        }
        Files.copy(file, samples.resolve("Picture.png"), StandardCopyOption.REPLACE_EXISTING);
        return """
                <overlapping name="Picture" N="%s" symmetry="%s" periodicInput="True" periodic="True" screenshots="1" \
                width="%s" height="%s"/>""".formatted(PATTERN, SYMMETRY, side, side);
    }

    @Override
    public boolean accepts(int[][] pixels) throws IOException {
        return patterns().containsAll(Windows.of(pixels, PATTERN, true, 1));
    }

    private Set<List<Integer>> patterns() throws IOException {
        return Windows.of(Windows.colors(file), PATTERN, true, SYMMETRY);
    }
}
