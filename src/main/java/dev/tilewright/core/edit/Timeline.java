package dev.tilewright.core.edit;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The way a map came to be, to be wound back and forth: from the paint alone at 0, through the patches, to the whole map
 * at 1. Every point on it is a map whose cells fit together, since it only leaves choices out.
 */
public final class Timeline {
    /** The part of the timeline in which the patches are laid, if there are any. */
    private static final double PATCH_PHASE = 0.15;

    private final TileMap end;
    private final double patchPhase;
    /** By path, the part of it that the patches chose. */
    private final int[] patchPaths;
    /** By cell, its place in the order of finishing. */
    private final int[] ranks;

    /** Cells that were finished at the same time count row by row. */
    public Timeline(TileMap end, IntUnaryOperator finishedAt) {
        this.end = end;
        MetaTree tree = end.tileset().tree();
        patchPhase = patchPhase(tree, end.settings().weights());
        patchPaths =
                end.tileset().paths().cutAt(node -> end.settings().weights().patch(node) == 0);
        long[] order = IntStream.range(0, end.topology().size())
                .mapToLong(cell -> {
                    long time = tree.isTerminal(end.node(cell)) ? finishedAt.applyAsInt(cell) : Integer.MAX_VALUE;
                    return (time << Integer.SIZE) | cell;
                })
                .sorted()
                .toArray();
        ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[(int) order[rank]] = rank;
        }
    }

    private static double patchPhase(MetaTree tree, Weights weights) {
        return IntStream.range(0, tree.nodeCount()).anyMatch(node -> weights.patch(node) > 0) ? PATCH_PHASE : 0;
    }

    /** Where on its timeline a map stands that has this many unfinished cells. */
    public static double positionOf(Frame frame, int unfinished) {
        double start = patchPhase(frame.tileset().tree(), frame.settings().weights());
        int size = frame.topology().size();
        return unfinished == size ? 0 : 1 - (1 - start) * unfinished / size;
    }

    boolean isPastPatches(double position) {
        return position >= patchPhase;
    }

    public TileMap at(double position) {
        return TileMap.of(end.tileset(), end.topology(), end.settings(), cell -> stateAt(cell, position));
    }

    int stateAt(int cell, double position) {
        int state = end.state(cell);
        if (Cell.isLocked(state) || ranks[cell] * (1 - patchPhase) < (position - patchPhase) * ranks.length) {
            return state;
        }
        return cell * patchPhase < position * ranks.length
                ? Cell.withPath(state, patchPaths[Cell.path(state)])
                : Cell.released(state, end.tileset().paths());
    }

    /** Whether the wave still is this timeline's map at that position. */
    boolean passesThrough(Wave wave, double position) {
        return wave.tileset().equals(end.tileset())
                && wave.topology().equals(end.topology())
                && end.topology().cells().stream().allMatch(cell -> wave.state(cell) == stateAt(cell, position));
    }
}
