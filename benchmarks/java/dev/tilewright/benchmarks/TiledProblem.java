package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Oracle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A tileset in Gumin's XML, or a subset of one. */
record TiledProblem(Path file, Optional<String> subset, Tileset tileset) implements Problem {
    TiledProblem(Path file, Optional<String> subset) {
        this(file, subset, Sources.tileset(file, subset));
    }

    @Override
    public String name() {
        return tileset.name() + subset.map(name -> "/" + name).orElse("");
    }

    @Override
    public List<String> source() {
        return Stream.concat(Stream.of(file.toString()), subset.stream()).toList();
    }

    @Override
    public Topology topology() {
        return Topology.flat(128, 128);
    }

    /** Never under its own name, since fast-wfc adds constraints to any set called Summer. */
    @Override
    public String writeFor(Peer peer, Path samples, int side) throws IOException {
        return PeerTiles.translate(file, tileset, peer).write(samples, "Tiles", side);
    }

    @Override
    public boolean accepts(int[][] pixels) {
        Topology grid = topology();
        TileMap map = TileMap.painted(
                tileset, grid, Settings.of(tileset, 0), cell -> PeerTiles.terminal(pixels[grid.y(cell)][grid.x(cell)]));
        try {
            Oracle.assertValid(map);
            return true;
        } catch (AssertionError broken) {
            return false;
        }
    }
}
