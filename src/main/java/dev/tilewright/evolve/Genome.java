package dev.tilewright.evolve;

import dev.tilewright.core.Chance;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import java.util.Arrays;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * The chromosomes of one map. A gene is the tile that is boosted in a cell, held as the path down to it, since a tile can
 * have several. Only cells that may change have one; the others hold {@link #NONE}.
 */
final class Genome {
    static final int NONE = -1;

    private static final int SMALLEST_GRAFT = 4;
    private static final int LARGEST_GRAFT = 14;

    private final Topology grid;
    private final MetaTree tree;
    private final Paths paths;
    private final TileMap start;
    private final int[] cells;
    private final Box bounds;

    /** By node, the weights of its children; all alike if they add up to nothing. */
    private final double[][] chances;

    private final double[] totals;

    Genome(TileMap start, RoaringBitmap open) {
        this.start = start;
        this.grid = start.topology();
        this.tree = start.tileset().tree();
        this.paths = start.tileset().paths();
        this.cells = open.toArray();
        this.bounds = Box.around(grid, open);
        this.chances = new double[tree.nodeCount()][];
        Arrays.setAll(chances, node -> {
            double[] asked = tree.edges(node)
                    .mapToDouble(start.settings().weights()::edge)
                    .toArray();
            return Arrays.stream(asked).sum() > 0
                    ? asked
                    : tree.edges(node).mapToDouble(edge -> 1).toArray();
        });
        this.totals = Stream.of(chances)
                .mapToDouble(children -> Arrays.stream(children).sum())
                .toArray();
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

    /** Draws each gene anew with this chance, by the weights. */
    int[] mutate(int[] genes, double chance, long seed) {
        for (int cell : cells) {
            if (Chance.unit(seed, cell, NONE) < chance) {
                int path = start.path(cell);
                for (int node = paths.end(path); !tree.isTerminal(node); node = paths.end(path)) {
                    path = paths.along(
                            path,
                            tree.firstEdge(node)
                                    + Chance.pick(
                                            chances[node],
                                            chances[node].length,
                                            totals[node],
                                            Chance.unit(seed, cell, node)));
                }
                genes[cell] = path;
            }
        }
        return genes;
    }

    /** Copies a block of genes from another chromosome. Among rooms or cottages, a lone new gene could only do damage. */
    int[] graft(int[] genes, int[] donor, long seed) {
        int side = SMALLEST_GRAFT + (int) (Chance.unit(seed, NONE, 2) * (LARGEST_GRAFT - SMALLEST_GRAFT + 1));
        int middle = cells[(int) (Chance.unit(seed, NONE, 3) * cells.length)];
        new Box(grid.x(middle) - side / 2, grid.y(middle) - side / 2, side, side)
                .cells(grid)
                .forEach((int cell) -> genes[cell] = donor[cell]);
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
