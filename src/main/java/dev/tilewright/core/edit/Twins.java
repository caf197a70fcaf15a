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
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds what a tile becomes when it is turned or mirrored: the tile with exactly that picture, if the tileset has one.
 * Art with a light direction has none, so there the tile gives way to its parent, and the solver picks the shape that fits.
 */
final class Twins {
    private final MetaTree tree;
    private final Paths paths;
    private final Motion motion;
    private final Map<Integer, Picture> pictures = new TreeMap<>();
    private final Map<Picture, List<Integer>> byPicture;
    private final Map<Integer, Integer> known = new HashMap<>();

    Twins(Tileset tileset, Motion motion) {
        this.tree = tileset.tree();
        this.paths = tileset.paths();
        this.motion = motion;
        for (int edge = 0; edge < tree.edgeCount(); edge++) {
            int child = tree.child(edge);
            if (tree.isTerminal(child)) {
                // A learned pattern also fixes its neighbours, which the motion moves, so only its symbol counts.
                pictures.put(
                        tileset.patternSize() > 1 ? tree.parent(edge) : child,
                        tileset.terminals().get(child).looks().get(0).picture());
            }
        }
        this.byPicture = pictures.keySet().stream().collect(Collectors.groupingBy(pictures::get));
    }

    /** The path that a cell has after the motion. */
    int of(int path) {
        return known.computeIfAbsent(path, this::find);
    }

    private int find(int path) {
        int tile = paths.end(path);
        Picture picture = pictures.get(tile);
        if (picture == null) {
            return tree.isTerminal(tile) ? find(above(path)) : path;
        }
        int parent = paths.end(above(path));
        // Among tiles that look alike, a sibling is the one meant.
        Optional<Integer> twin = byPicture.getOrDefault(motion.flips.apply(picture), List.of()).stream()
                .min(Comparator.comparing((Integer other) -> other != tile)
                        .thenComparing(other -> !tree.liesUnder(other, parent)));
        if (paths.isBare(path)) {
            return paths.bare(twin.orElse(parent));
        }
        int edge = twin.map(other -> tree.edge(parent, other)).orElse(MetaTree.NONE);
        return edge == MetaTree.NONE ? paths.shorter(path) : paths.along(paths.shorter(path), edge);
    }

    private int above(int path) {
        return paths.isBare(path) ? paths.bare(tree.ancestry(paths.end(path))[1]) : paths.shorter(path);
    }
}
