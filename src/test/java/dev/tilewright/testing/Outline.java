package dev.tilewright.testing;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Tileset;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A tileset in words, for comparing with what a file should give. */
public final class Outline {
    private Outline() {}

    /** Each edge of the meta-tree as "parent/child=weight". */
    public static List<String> links(Tileset tileset) {
        return tileset.metaTiles().stream()
                .flatMap(parent -> parent.children().stream()
                        .map(child -> parent.name() + "/" + child.name() + "=" + child.weight()))
                .toList();
    }

    /** Each allowed pair of terminals, as "left|right" or "upper/lower". */
    public static Set<String> pairs(Tileset tileset) {
        Set<String> pairs = new TreeSet<>();
        for (int first = 0; first < tileset.terminals().size(); first++) {
            for (int second = 0; second < tileset.terminals().size(); second++) {
                if (tileset.adjacency().allows(first, Side.RIGHT, second)) {
                    pairs.add(tileset.tree().name(first) + "|" + tileset.tree().name(second));
                }
                if (tileset.adjacency().allows(first, Side.DOWN, second)) {
                    pairs.add(tileset.tree().name(first) + "/" + tileset.tree().name(second));
                }
            }
        }
        return pairs;
    }

    /** The pairs that occur in a grid of names, written as {@link #pairs(Tileset)} writes them. */
    public static Set<String> pairs(List<String> cells, int width) {
        Set<String> pairs = new TreeSet<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cell % width > 0) {
                pairs.add(cells.get(cell - 1) + "|" + cells.get(cell));
            }
            if (cell >= width) {
                pairs.add(cells.get(cell - width) + "/" + cells.get(cell));
            }
        }
        return pairs;
    }
}
