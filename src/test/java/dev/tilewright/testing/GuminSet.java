package dev.tilewright.testing;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One of four tilesets of Maxim Gumin's WaveFunctionCollapse, or a subset of one. */
public record GuminSet(String file, Optional<String> subset) {
    public static List<GuminSet> all() {
        return Stream.of(
                        with("Castle"),
                        with("Circuit", "Turnless"),
                        with(
                                "Knots",
                                "Standard",
                                "Dense",
                                "Crossless",
                                "TE",
                                "T",
                                "CL",
                                "CE",
                                "C",
                                "Fabric",
                                "Dense Fabric"),
                        with("Summer"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<GuminSet> with(String file, String... subsets) {
        return Stream.concat(
                        Stream.of(Optional.<String>empty()), Stream.of(subsets).map(Optional::of))
                .map(subset -> new GuminSet(file, subset))
                .toList();
    }

    public Tileset readFrom(Path folder) {
        return Sources.tileset(folder.resolve(file + ".xml"), subset);
    }

    @Override
    public String toString() {
        return file + subset.map(name -> "/" + name).orElse("");
    }
}
