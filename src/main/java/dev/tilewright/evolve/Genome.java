package dev.tilewright.evolve;

import dev.tilewright.core.Chance;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import java.util.Arrays;
import org.roaringbitmap.RoaringBitmap;

/**
 * The chromosomes of one map. A gene is the tile that is boosted in a cell, held as the path down to it, since a tile can
 * have several. Only cells that may change have one; the others hold {@link #NONE}.
 */
final class Genome {
    static final int NONE = -1;

    private final Topology grid;
    private final MetaTree tree;
    private final Paths paths;
    private final TileMap start;
    private final int[] cells;
    private final Box bounds;

    /** By node, the edges that a new gene may take: those that the designer has not weighed down to 0. */
    private final int[][] choices;

    Genome(TileMap start, RoaringBitmap open) {
        this.start = start;
        this.grid = start.topology();
        this.tree = start.tileset().tree();
        this.paths = start.tileset().paths();
        this.cells = open.toArray();
        this.bounds = Box.around(grid, open);
        this.choices = new int[tree.nodeCount()][];
        Arrays.setAll(choices, node -> {
            int[] wanted = tree.edges(node)
                    .filter(edge -> start.settings().weights().edge(edge) > 0)
                    .toArray();
            return wanted.length > 0 ? wanted : tree.edges(node).toArray();
        });
    }

    /** Boosts nothing. */
    int[] blank() {
        int[] genes = new int[grid.size()];
        Arrays.fill(genes, NONE);
        return genes;
    }

    /** The chromosome that asks for just this level. */
    int[] encode(Tiling level) {
        int[] genes = blank();
        for (int cell : cells) {
            genes[cell] = level.path(cell);
        }
        return genes;
    }

    /** Draws each gene anew with this chance, among the children at each level alike. */
    int[] mutate(int[] genes, double chance, long seed) {
        for (int cell : cells) {
            if (Chance.unit(seed, cell, NONE) < chance) {
                int path = start.path(cell);
                for (int node = paths.end(path); !tree.isTerminal(node); node = paths.end(path)) {
                    path = paths.along(
                            path, choices[node][(int) (Chance.unit(seed, cell, node) * choices[node].length)]);
                }
                genes[cell] = path;
            }
        }
        return genes;
    }

    /** One parent's genes before a horizontal or vertical line, and the other's from there on. */
    int[] cross(int[] first, int[] second, long seed) {
        boolean vertical = Chance.unit(seed, NONE, 0) < 0.5;
        int length = vertical ? bounds.width() : bounds.height();
        int cut = (vertical ? bounds.x() : bounds.y()) + 1 + (int) (Chance.unit(seed, NONE, 1) * (length - 1));
        int[] genes = first.clone();
        for (int row = vertical ? 0 : cut; row < grid.height(); row++) {
            int from = grid.cell(vertical ? cut : 0, row);
            System.arraycopy(second, from, genes, from, grid.cell(0, row + 1) - from);
        }
        return genes;
    }
}
