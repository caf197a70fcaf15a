package dev.tilewright.core.tiles;

import java.util.List;

/** Draws a stack of pieces as one picture. */
public final class Stacks {
    private Stacks() {}

    /**
     * The visible pieces, the first at the bottom, each with its layer's opacity. A piece of another size than the cell
     * stands on the cell's bottom left corner, and what sticks out is cut off.
     */
    public static Picture flatten(List<Piece> stack, int width, int height) {
        int[] argb = new int[width * height];
        for (Piece piece : stack) {
            if (piece.layer().visible()) {
                Picture shown = piece.shown();
                int top = height - shown.height();
                for (int y = Math.max(0, top); y < height; y++) {
                    for (int x = 0; x < Math.min(width, shown.width()); x++) {
                        int at = y * width + x;
                        argb[at] = over(shown.argb(x, y - top), piece.layer().opacity(), argb[at]);
                    }
                }
            }
        }
        return new Picture(width, height, argb);
    }

    private static int over(int above, double opacity, int below) {
        double upper = (above >>> 24) * opacity;
        double lower = (below >>> 24) * (1 - upper / 255);
        int argb = (int) Math.round(upper + lower) << 24;
        for (int shift = 0; shift < 24 && upper + lower > 0; shift += 8) {
            double sum = ((above >> shift) & 0xFF) * upper + ((below >> shift) & 0xFF) * lower;
            argb |= (int) Math.round(sum / (upper + lower)) << shift;
        }
        return argb;
    }
}
