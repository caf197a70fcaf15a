package dev.tilewright.workshop.sheets;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a sheet shows of its grid along one axis. A <em>line</em> is a column of pixels along X, and a row along Y. */
final class Profile {
    /** Of a large sheet, only so many pixels of each line are looked at. */
    private static final int SAMPLES = 192;
    /** An odd line, such as the border of a large figure, counts for no more standard deviations than this. */
    private static final double LOUDEST = 3;
    /** Tiles that were drawn to join have quiet seams, so quiet says little against one. */
    private static final double QUIETEST = -0.5;

    private final int[][] lines;
    private final boolean[] plain;
    /** By line, how unusually much it differs from the one before. */
    private final double[] breaks;
    /** By distance, the share of the drawing's outlines that come again so much further on. */
    private final double[] echoes;

    Profile(Picture sheet, Axis axis, int longestPeriod) {
        int length = axis == Axis.X ? sheet.width() : sheet.height();
        int across = axis == Axis.X ? sheet.height() : sheet.width();
        int samples = Math.min(across, SAMPLES);
        lines = new int[length][samples];
        plain = new boolean[length];
        for (int at = 0; at < length; at++) {
            int[] line = lines[at];
            for (int i = 0; i < samples; i++) {
                int along = (int) ((long) i * across / samples);
                int pixel = axis == Axis.X ? sheet.argb(at, along) : sheet.argb(along, at);
                line[i] = pixel >>> 24 == 0 ? 0 : pixel;
            }
            plain[at] = Arrays.stream(line).allMatch(pixel -> pixel == line[0]);
        }
        breaks = standardised(
                IntStream.range(0, length).mapToDouble(this::change).toArray());
        echoes = IntStream.rangeClosed(0, longestPeriod * 3 / 2)
                .mapToDouble(this::echoAt)
                .toArray();
    }

    int length() {
        return lines.length;
    }

    /** Whether the lines from one up to another each have one colour. */
    boolean isGutter(int from, int to) {
        return IntStream.range(from, Math.min(to, length())).allMatch(at -> plain[at]);
    }

    double breakAt(int line) {
        return line < length() ? breaks[line] : 0;
    }

    /** By how much the drawing repeats better at this distance than at any from half to one and a half times it. */
    double echo(int period) {
        double rival = IntStream.rangeClosed(period / 2, period * 3 / 2)
                .filter(distance -> distance != period)
                .mapToDouble(distance -> echoes[distance])
                .max()
                .orElse(0);
        return Math.max(0, echoes[period] - rival);
    }

    private double change(int at) {
        int changed = 0;
        for (int i = 0; at > 0 && i < lines[at].length; i++) {
            changed += lines[at][i] == lines[at - 1][i] ? 0 : 1;
        }
        return changed;
    }

    private double echoAt(int distance) {
        int outlines = 0;
        int repeated = 0;
        for (int at = 1; at + distance < length(); at++) {
            int[] line = lines[at];
            int[] before = lines[at - 1];
            for (int i = 0; i < line.length; i++) {
                if (line[i] != before[i]) {
                    outlines++;
                    repeated += line[i] == lines[at + distance][i] && before[i] == lines[at + distance - 1][i] ? 1 : 0;
                }
            }
        }
        return repeated / (outlines + 1.0);
    }

    /** Lines that change nothing do not lower the bar, or every pixel of enlarged art would look like a seam. */
    private static double[] standardised(double[] changes) {
        double[] some = Arrays.stream(changes).filter(change -> change > 0).toArray();
        double mean = Arrays.stream(some).average().orElse(0);
        double deviation = Math.sqrt(Arrays.stream(some)
                .map(change -> (change - mean) * (change - mean))
                .average()
                .orElse(0));
        return Arrays.stream(changes)
                .map(change -> Math.max(QUIETEST, Math.min(LOUDEST, (change - mean) / (deviation + 1))))
                .toArray();
    }
}
