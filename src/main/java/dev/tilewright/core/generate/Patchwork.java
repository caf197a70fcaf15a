package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import java.util.Arrays;

/**
 * One node's {@link Strata} without the spikes and specks, one cell wide, that are left where a smooth outline is cut
 * into cells. A cell that is in no square of four of its kind shows the lowest of its neighbours instead.
 * Hems are thin by nature, and stay.
 */
final class Patchwork {
    /** Smaller patches are meant to be ragged, and tidying would cost a rare child much of its share. */
    private static final int LEAST_TIDIED_SIZE = 5;

    /** Cells are mostly asked for row by row, so remembering a few rows saves all but one sample a cell. */
    private static final int REMEMBERED_ROWS = 4;

    private final Topology topology;
    private final Strata strata;
    private final boolean tidied;
    private final boolean wrapsX;
    private final boolean wrapsY;

    /** A power of two. */
    private final int columns;

    private final int[] samples;
    /** For each sample, its row plus {@link #epoch}. */
    private final long[] sampledAt;

    private final double[] sampledChances;
    /** Grows past every row whenever the chances change, which forgets all samples at once. */
    private long epoch = 1;

    /** Places are those of the whole grid, in or beside this window on it. */
    Patchwork(Topology window, int size, Strata strata) {
        this.topology = window.whole();
        this.columns = Integer.highestOneBit(window.width() + 1) * 2;
        this.strata = strata;
        this.tidied = size >= LEAST_TIDIED_SIZE;
        this.wrapsX = topology.wraps(Axis.X);
        this.wrapsY = topology.wraps(Axis.Y);

        this.samples = new int[tidied ? REMEMBERED_ROWS * columns : 0];
        this.sampledAt = new long[samples.length];
        this.sampledChances = new double[strata.childCount()];
    }

    /** The index of the child wanted at a place, given the children's weights; {@link MetaTree#NONE} if all are 0. */
    int childAt(int x, int y, double[] chances) {
        if (!tidied) {
            return strata.childAt(x, y, chances);
        }
        if (!Arrays.equals(chances, 0, sampledChances.length, sampledChances, 0, sampledChances.length)) {
            System.arraycopy(chances, 0, sampledChances, 0, sampledChances.length);
            epoch += topology.height();
        }
        int own = sample(x, y);
        if (own == MetaTree.NONE || strata.isHem(own)) {
            return own;
        }
        int beneath = own;
        for (int corner = 0; corner < 4; corner++) {
            int otherX = onMap(x + (corner % 2 == 0 ? -1 : 1), topology.width(), wrapsX);
            int otherY = onMap(y + (corner / 2 == 0 ? -1 : 1), topology.height(), wrapsY);
            int beside = sample(otherX, y);
            int across = sample(x, otherY);
            if (beside == own && across == own && sample(otherX, otherY) == own) {
                return own;
            }
            beneath = Math.max(beneath, Math.max(beside, across));
        }
        return beneath;
    }

    private int sample(int x, int y) {
        int slot = y % REMEMBERED_ROWS * columns + (x & (columns - 1));
        if (sampledAt[slot] != epoch + y) {
            sampledAt[slot] = epoch + y;
            samples[slot] = strata.childAt(x, y, sampledChances);
        }
        return samples[slot];
    }

    private static int onMap(int coordinate, int length, boolean wraps) {
        return wraps ? Math.floorMod(coordinate, length) : Math.max(0, Math.min(length - 1, coordinate));
    }
}
