package dev.tilewright.workshop.edges;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Picture;
import java.util.stream.IntStream;

/** The outermost pixels on one side of a tile, from the top or the left, as a picture one pixel high. */
record Edge(Picture pixels) {
    private static final int FULL = 255;

    static Edge of(Picture tile, int side) {
        boolean upright = Side.axis(side) == Axis.X;
        int x = side == Side.RIGHT ? tile.width() - 1 : 0;
        int y = side == Side.DOWN ? tile.height() - 1 : 0;
        int[] argb = IntStream.range(0, upright ? tile.height() : tile.width())
                .map(i -> upright ? tile.argb(x, i) : tile.argb(i, y))
                .map(pixel -> pixel >>> 24 == 0 ? 0 : pixel)
                .toArray();
        return new Edge(new Picture(argb.length, 1, argb));
    }

    /**
     * Whether the root mean square of the pixels' differences is within so many percent. Squaring forgives the speckle of
     * a texture sooner than a road that ends at the seam.
     */
    boolean matches(Edge other, int tolerance) {
        long allowed = (long) tolerance * tolerance * FULL * FULL * pixels.width() / (100 * 100);
        for (int i = 0; i < pixels.width() && allowed >= 0; i++) {
            long difference = difference(pixels.argb(i, 0), other.pixels.argb(i, 0));
            allowed -= difference * difference;
        }
        return allowed >= 0;
    }

    /** The most by which alpha, red, green or blue differ. */
    private static int difference(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            most = Math.max(most, Math.abs((one >> shift & FULL) - (other >> shift & FULL)));
        }
        return most;
    }
}
