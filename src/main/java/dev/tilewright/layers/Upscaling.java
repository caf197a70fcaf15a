package dev.tilewright.layers;

import dev.tilewright.core.grid.Topology;
import java.util.function.IntUnaryOperator;

/** Says which cell of a coarse sheet each cell of a finer one follows. */
final class Upscaling {
    /** In coarse cells. Wide enough to round a corner, and narrow enough to keep a line that is one cell wide. */
    private static final double BLUR = 0.6;

    private static final int AROUND = 9;

    private final Topology coarse;
    private final int factor;
    private final IntUnaryOperator kindAt;
    private final boolean smooth;

    /** By a fine cell's place within its coarse one, the pull of the coarse cell before, of its own and of the next. */
    private final double[][] pulls;

    Upscaling(Topology coarse, int factor, IntUnaryOperator kindAt, boolean smooth) {
        this.coarse = coarse;
        this.factor = factor;
        this.kindAt = kindAt;
        this.smooth = smooth && factor > 1;
        this.pulls = new double[factor][3];
        for (int place = 0; place < factor; place++) {
            for (int near = 0; near < 3; near++) {
                double distance = (near - 0.5 - (place + 0.5) / factor) / BLUR;
                pulls[place][near] = StrictMath.exp(-distance * distance / 2);
            }
        }
    }

    /** When smoothing, a neighbouring cell of the kind that pulls hardest. */
    int source(int x, int y) {
        int own = coarse.cell(x / factor, y / factor);
        int best = own;
        double hardest = smooth ? pull(x, y, kindAt.applyAsInt(own)) : 0;
        for (int near = 0; smooth && near < AROUND; near++) {
            int cell = around(x, y, near);
            int kind = kindAt.applyAsInt(cell);
            if (kind != kindAt.applyAsInt(best) && pull(x, y, kind) > hardest) {
                best = cell;
                hardest = pull(x, y, kind);
            }
        }
        return best;
    }

    private double pull(int x, int y, int kind) {
        double sum = 0;
        for (int near = 0; near < AROUND; near++) {
            if (kindAt.applyAsInt(around(x, y, near)) == kind) {
                sum += pulls[x % factor][near % 3] * pulls[y % factor][near / 3];
            }
        }
        return sum;
    }

    private int around(int x, int y, int near) {
        return coarse.cell(
                Math.max(0, Math.min(coarse.width() - 1, x / factor + near % 3 - 1)),
                Math.max(0, Math.min(coarse.height() - 1, y / factor + near / 3 - 1)));
    }
}
