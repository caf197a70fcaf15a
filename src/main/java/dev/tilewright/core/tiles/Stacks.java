package dev.tilewright.core.tiles;

import java.util.List;

/**
 * Draws a stack of pieces as one picture. It rounds as Tiled does, so that both show a map alike: tiles are
 * premultiplied in 8 bits, and blended in 16.
 */
public final class Stacks {
    private static final int NARROW = 0xFF;
    private static final int WIDE = 0xFFFF;

    private Stacks() {}

    /**
     * The visible pieces, the first at the bottom, each with its layer's opacity and tint. A piece of another size than the cell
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
                        argb[at] = over(shown.argb(x, y - top), piece.layer(), argb[at]);
                    }
                }
            }
        }
        return new Picture(width, height, argb);
    }

    private static int over(int above, Piece.Layer layer, int below) {
        int steps = (int) (layer.opacity() * 256);
        int cover = widened(steps * NARROW / 256);
        int upper = times(widened(above >>> 24), cover, WIDE);
        if (upper == 0) {
            return below;
        }
        int alpha = upper + times(widened(below >>> 24), WIDE - upper, WIDE);
        int argb = times(alpha, NARROW, WIDE) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int tinted = times(above >> shift & NARROW, layer.tint() >> shift & NARROW, NARROW);
            int own = times(widened(times(tinted, above >>> 24, NARROW)), cover, WIDE);
            int beneath = times(widened(below >> shift & NARROW), widened(below >>> 24), WIDE);
            argb |= times(own + times(beneath, WIDE - upper, WIDE), NARROW, alpha) << shift;
        }
        return argb;
    }

    private static int widened(int channel) {
        return channel * (WIDE / NARROW);
    }

    /** The value times {@code part / whole}, rounded. */
    private static int times(long value, int part, int whole) {
        return (int) ((value * part + whole / 2) / whole);
    }
}
