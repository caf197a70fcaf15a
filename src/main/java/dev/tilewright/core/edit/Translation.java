package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Carries paths and weights from one tileset to another by their names, dropping what the other does not have. */
public final class Translation {
    private final Tileset from;
    private final Tileset to;
    private final int[] paths;

    public Translation(Tileset from, Tileset to) {
        this.from = from;
        this.to = to;
        this.paths = new int[from.paths().count()];
        BitSet whole = new BitSet();
        for (int path = 0; path < paths.length; path++) {
            int shorter = from.paths().shorter(path);
            if (shorter == path) {
                int node = node(from.paths().end(path));
                whole.set(path, node != MetaTree.NONE);
                paths[path] = to.paths().bare(whole.get(path) ? node : to.tree().root());
            } else {
                int edge = whole.get(shorter) ? edge(from.paths().lastEdge(path)) : MetaTree.NONE;
                whole.set(path, edge != MetaTree.NONE);
                paths[path] = whole.get(path) ? to.paths().along(paths[shorter], edge) : paths[shorter];
            }
        }
    }

    /** As much of the path as the other tileset has; the bare root if it lacks even the start. */
    public int path(int path) {
        return paths[path];
    }

    /** The map on the other tileset. Its cells may no longer fit together; see {@link Refit}. */
    public TileMap map(TileMap map) {
        return TileMap.of(
                to,
                map.topology(),
                settings(map.settings()),
                cell -> Cell.withPath(map.state(cell), path(Cell.path(map.state(cell)))));
    }

    private int node(int node) {
        return to.tree().find(from.tree().name(node));
    }

    private int edge(int edge) {
        int parent = node(from.tree().parent(edge));
        return parent == MetaTree.NONE
                ? parent
                : to.tree().edge(parent, node(from.tree().child(edge)));
    }

    /** The settings with the other tileset's weights, but for those that the designer changed. Mixes keep their numbers. */
    public Settings settings(Settings settings) {
        Weights declared = from.tree().weights();
        Map<Integer, Double> changed = IntStream.range(0, from.tree().edgeCount())
                .filter(edge -> settings.weights().edge(edge) != declared.edge(edge))
                .boxed()
                .collect(Collectors.toMap(edge -> edge, settings.weights()::edge));
        return new Settings(
                settings.seed(),
                settings.rolls(),
                to.tree().weights().with(rekeyed(changed, this::edge)),
                settings.mixes().stream().map(mix -> rekeyed(mix, this::edge)).toList(),
                rekeyed(settings.weightMaps(), this::node));
    }

    private static <T> Map<Integer, T> rekeyed(Map<Integer, T> values, IntUnaryOperator newKey) {
        Map<Integer, T> rekeyed = new HashMap<>();
        values.forEach((key, value) -> rekeyed.put(newKey.applyAsInt(key), value));
        rekeyed.remove(MetaTree.NONE);
        return rekeyed;
    }
}
