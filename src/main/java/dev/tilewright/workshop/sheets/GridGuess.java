package dev.tilewright.workshop.sheets;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.TileGrid;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Guesses a sheet's grid by scoring every likely one. Tiles that were packed together break at their seams, tiles that
 * were drawn to join repeat their outlines, and margins and spacing have one colour. Habit settles what is left open.
 */
public final class GridGuess {
    private static final int SMALLEST = 4;
    private static final int LARGEST = 256;
    private static final int WIDEST_GUTTER = 8;
    private static final double TYPICAL = 20;
    private static final Set<Integer> USUAL_SIZES = Set.of(8, 16, 24, 32, 48, 64, 128);

    // Scores, in standard deviations of the evidence from seams.
    private static final double ECHO = 12;
    /** For each doubling or halving from the typical size. */
    private static final double DOUBLING = -0.5;

    private static final double USUAL = 1;
    private static final double SQUARE = 2;
    private static final double CUT_OFF = -8;
    private static final double GUTTER = -0.25;

    private final Profile across;
    private final Profile down;

    private GridGuess(Picture sheet) {
        across = new Profile(sheet, Axis.X, LARGEST + WIDEST_GUTTER);
        down = new Profile(sheet, Axis.Y, LARGEST + WIDEST_GUTTER);
    }

    /** The likeliest grid. A picture too small for any is one tile. */
    public static TileGrid of(Picture sheet) {
        return new GridGuess(sheet).likeliest(TileGrid.whole(sheet));
    }

    private TileGrid likeliest(TileGrid fallback) {
        TileGrid best = fallback;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int margin = 0; margin <= WIDEST_GUTTER; margin++) {
            for (int spacing = 0; spacing <= WIDEST_GUTTER; spacing++) {
                double[] widths = scores(across, margin, spacing);
                double[] heights = scores(down, margin, spacing);
                for (int width = SMALLEST; width <= LARGEST; width++) {
                    for (int height = SMALLEST; height <= LARGEST; height++) {
                        double score = widths[width] + heights[height] + (width == height ? SQUARE : 0);
                        if (score > bestScore) {
                            bestScore = score;
                            best = new TileGrid(width, height, margin, spacing);
                        }
                    }
                }
            }
        }
        return best;
    }

    private static double[] scores(Profile profile, int margin, int spacing) {
        return IntStream.rangeClosed(0, LARGEST)
                .mapToDouble(size -> size < SMALLEST ? 0 : score(profile, size, margin, spacing))
                .toArray();
    }

    private static double score(Profile profile, int size, int margin, int spacing) {
        if (margin + size > profile.length() || !profile.isGutter(0, margin)) {
            return Double.NEGATIVE_INFINITY;
        }
        double breaks = 0;
        int seams = 0;
        int end = 0;
        for (int start = margin; start + size <= profile.length(); start += size + spacing) {
            if (!profile.isGutter(end, start)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (start > end) {
                breaks += profile.breakAt(start);
                seams++;
            }
            end = start + size;
            if (end < profile.length()) {
                breaks += profile.breakAt(end);
                seams++;
            }
        }
        return breaks / Math.sqrt(Math.max(1, seams))
                + ECHO * profile.echo(size + spacing)
                + DOUBLING * Math.abs(Math.log(size / TYPICAL) / Math.log(2))
                + (USUAL_SIZES.contains(size) ? USUAL : 0)
                + (profile.isGutter(end + 1, profile.length()) ? 0 : CUT_OFF)
                + (margin + spacing > 0 ? GUTTER : 0);
    }
}
