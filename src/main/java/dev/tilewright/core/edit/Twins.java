package dev.tilewright.core.edit;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds what a tile becomes when it is turned or mirrored: the tile with exactly that picture, if the tileset has one.
 * Art with a light direction has none, so there the tile gives way to its parent, and the solver picks the shape that fits.
 */
final class Twins {
    private final Tileset tileset;
    private final MetaTree tree;
    private final Paths paths;
    private final Motion motion;
    private final Map<Picture, List<Integer>> byPicture;
    private final Map<Integer, Integer> known = new HashMap<>();

    Twins(Tileset tileset, Motion motion) {
        this.tileset = tileset;
        this.tree = tileset.tree();
        this.paths = tileset.paths();
        this.motion = motion;
        this.byPicture = IntStream.range(0, tree.terminalCount()).boxed().collect(Collectors.groupingBy(this::picture));
    }

    private Picture picture(int terminal) {
        return tileset.terminals().get(terminal).looks().get(0).picture();
    }

    /** The path that a cell has after the motion. */
    int of(int path) {
        return known.computeIfAbsent(path, this::find);
    }

    private int find(int path) {
        int tile = paths.end(path);
        if (!tree.isTerminal(tile)) {
            return path;
        }
        int parent = paths.isBare(path) ? tree.ancestry(tile)[1] : paths.end(paths.shorter(path));
        // Among tiles that look alike, a sibling is the one meant.
        Optional<Integer> twin = byPicture.getOrDefault(motion.flips.apply(picture(tile)), List.of()).stream()
                .min(Comparator.comparing((Integer other) -> other != tile)
                        .thenComparing(other -> !tree.liesUnder(other, parent)));
        if (paths.isBare(path)) {
            return paths.bare(twin.orElse(parent));
        }
        int edge = twin.map(other -> tree.edge(parent, other)).orElse(MetaTree.NONE);
        return edge == MetaTree.NONE ? paths.shorter(path) : paths.along(paths.shorter(path), edge);
    }
}
