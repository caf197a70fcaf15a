package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The neighbours that a tileset's rules declare, read without the solver's tables. It keeps nothing per cell, so it can
 * check maps that are too large for the oracle.
 */
final class DeclaredPairs {
    /** By axis and node, the terminals that may follow it; none for a meta-tile. */
    private final Map<Axis, BitSet[]> followers = new EnumMap<>(Axis.class);

    DeclaredPairs(Tileset tileset) {
        MetaTree tree = tileset.tree();
        for (Axis axis : Axis.values()) {
            followers.put(
                    axis, Stream.generate(BitSet::new).limit(tree.nodeCount()).toArray(BitSet[]::new));
        }
        for (Rule rule : tileset.rules()) {
            BitSet second = tree.terminals(rule.second(), "a rule");
            tree.terminals(rule.first(), "a rule").stream()
                    .forEach(first -> followers(rule.axis(), first).or(second));
        }
    }

    BitSet followers(Axis axis, int node) {
        return followers.get(axis)[node];
    }

    /** Every cell of a flat, unmasked map holds a terminal, and no two neighbours break a rule. */
    void assertKeptBy(TileMap map) {
        Topology grid = map.topology();
        int width = grid.width();
        for (int cell = 0; cell < grid.size(); cell++) {
            int x = cell % width;
            if (x + 1 < width || grid.wraps(Axis.X)) {
                assertPair(map, Axis.X, cell, cell - x + (x + 1) % width);
            }
            if (cell + width < grid.size() || grid.wraps(Axis.Y)) {
                assertPair(map, Axis.Y, cell, (cell + width) % grid.size());
            }
        }
    }

    private void assertPair(TileMap map, Axis axis, int first, int second) {
        if (!followers(axis, map.node(first)).get(map.node(second))) {
            throw new AssertionError("Cell " + map.topology().describe(first) + " breaks a rule on " + axis);
        }
    }
}
