package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import java.util.stream.IntStream;

/** A smooth random field over a map's ground plan, with values spread evenly over [0, 1). It wraps where the map does. */
final class Noise {
    /** Broad shapes, bays in them, and a little roughness on their edges. */
    private static final double[] FREQUENCIES = {1, 2.3, 5.1};

    private static final double[] AMPLITUDES = {1, 0.3, 0.1};
    /** The standard deviation of one octave of gradient noise. */
    private static final double OCTAVE_DEVIATION = 0.222;

    private static final int GRADIENTS = 16;
    private static final double[] SINES = IntStream.range(0, GRADIENTS + GRADIENTS / 4)
            .mapToDouble(i -> StrictMath.sin((i + 0.5) * 2 * Math.PI / GRADIENTS))
            .toArray();

    private static final int RANKS = 1024;
    private static final double WIDEST_SCORE = 4;
    /** A curve fitted to the field's distribution function, whose tails are a little lighter than the normal one's. */
    private static final double[] RANK_OF_SCORE = IntStream.range(0, RANKS)
            .mapToDouble(i -> WIDEST_SCORE * (2 * (i + 0.5) / RANKS - 1))
            .map(score -> 1 / (1 + StrictMath.exp(-score * (1.55 + 0.12 * score * score))))
            .toArray();

    private final Octave[] octaves = new Octave[FREQUENCIES.length];
    private final double ranksPerUnit;

    /** The wavelength is about how many cells across a peak or a trough is. */
    Noise(Topology topology, double wavelength, long seed) {
        double variance = 0;
        for (int i = 0; i < octaves.length; i++) {
            octaves[i] = new Octave(topology, wavelength / FREQUENCIES[i], Chance.mix(seed, i));
            variance += AMPLITUDES[i] * AMPLITUDES[i];
        }
        ranksPerUnit = RANKS / (2 * WIDEST_SCORE * OCTAVE_DEVIATION * Math.sqrt(variance));
    }

    double at(int x, int y) {
        double sum = 0;
        for (int i = 0; i < octaves.length; i++) {
            sum += AMPLITUDES[i] * octaves[i].at(x, y);
        }
        return RANK_OF_SCORE[Math.max(0, Math.min(RANKS - 1, (int) (sum * ranksPerUnit + RANKS / 2.0)))];
    }

    /** Gradient noise. It has no slow drift, so even a small map gets close to the asked shares. */
    private static final class Octave {
        private final long seed;
        private final Lattice columns;
        private final Lattice rows;
        /** Along the row last asked for, and within one square, each end of the square gives a straight line. */
        private double leftSlope;

        private double leftHeight;
        private double rightSlope;
        private double rightHeight;

        private int column = -1;
        private int lastY = -1;

        Octave(Topology topology, double spacing, long seed) {
            this.seed = seed;
            columns = Lattice.over(topology.width(), topology.wraps(Axis.X), spacing, Chance.unit(seed, -1, 0));
            rows = Lattice.over(topology.height(), topology.wraps(Axis.Y), spacing, Chance.unit(seed, 0, -1));
        }

        double at(int x, int y) {
            double u = x * columns.step() + columns.offset();
            if ((int) u != column || y != lastY) {
                enter((int) u, y);
            }
            u -= column;
            double left = leftHeight + leftSlope * u;
            return left + (rightHeight + rightSlope * (u - 1) - left) * ease(u);
        }

        private void enter(int newColumn, int y) {
            if (y != lastY || newColumn != column + 1) {
                findRightEnd(newColumn, y);
            }
            leftSlope = rightSlope;
            leftHeight = rightHeight;
            findRightEnd(newColumn + 1, y);
            column = newColumn;
            lastY = y;
        }

        private void findRightEnd(int point, int y) {
            double v = y * rows.step() + rows.offset();
            int row = (int) v;
            v -= row;
            int above = gradient(point, row);
            int below = gradient(point, row + 1);
            double mix = ease(v);
            rightSlope = SINES[above + GRADIENTS / 4] * (1 - mix) + SINES[below + GRADIENTS / 4] * mix;
            rightHeight = SINES[above] * v * (1 - mix) + SINES[below] * (v - 1) * mix;
        }

        private int gradient(int x, int y) {
            return (int) (Chance.unit(seed, columns.fold(x), rows.fold(y)) * GRADIENTS);
        }

        private static double ease(double t) {
            return t * t * t * (t * (t * 6 - 15) + 10);
        }
    }

    /** The lattice along one axis. On a wrapped axis it is stretched to fit a whole number of times. */
    private record Lattice(double step, double offset, int period) {
        int fold(int point) {
            return point < period ? point : point % period;
        }

        static Lattice over(int cells, boolean wraps, double spacing, double offset) {
            int period = Math.max(2, (int) Math.round(cells / spacing));
            return wraps
                    ? new Lattice((double) period / cells, offset, period)
                    : new Lattice(1 / spacing, offset, Integer.MAX_VALUE);
        }
    }
}
