package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A tile of 32 pixels in the making, in free colours, since light and shadow here are blends rather than ramps. */
final class Slab {
    static final int SIZE = 32;

    /** A part of the tile. */
    @FunctionalInterface
    interface Area {
        boolean has(int x, int y);
    }

    private final int[] rgb = new int[SIZE * SIZE];

    Slab(IntBinaryOperator colorAt) {
        paint((x, y) -> true, colorAt);
    }

    /** How many pixels lie between a pixel and a side. */
    static int from(Side side, int x, int y) {
        int along = side.isHorizontal() ? y : x;
        return side.dx() + side.dy() < 0 ? along : SIZE - 1 - along;
    }

    /** How many pixels lie between a pixel and the nearest side. */
    static int inset(int x, int y) {
        return Math.min(Math.min(x, y), SIZE - 1 - Math.max(x, y));
    }

    static double radius(int x, int y) {
        return StrictMath.hypot(x + 0.5 - SIZE / 2.0, y + 0.5 - SIZE / 2.0);
    }

    /** The colour that lies a share of the way from one to another. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }

    Slab paint(Area area, IntBinaryOperator colorAt) {
        for (int i = 0; i < rgb.length; i++) {
            if (area.has(i % SIZE, i / SIZE)) {
                rgb[i] = colorAt.applyAsInt(i % SIZE, i / SIZE);
            }
        }
        return this;
    }

    Slab fill(Area area, int color) {
        return paint(area, (x, y) -> color);
    }

    /** Lays a translucent colour over the area. */
    Slab wash(Area area, int color, double strength) {
        return paint(area, (x, y) -> mix(rgb[y * SIZE + x], color, strength));
    }

    Slab stamp(Sprite sprite, int left, int top) {
        return wash((x, y) -> sprite.at(x - left, y - top) == Ink.SHADE, Ink.EARTH0.argb(), 0.3)
                .paint(
                        (x, y) -> sprite.at(x - left, y - top).isOpaque(),
                        (x, y) -> sprite.at(x - left, y - top).argb());
    }

    Look look(double weight) {
        return new Look(
                new Picture(
                        SIZE,
                        SIZE,
                        Arrays.stream(rgb).map(color -> 0xff000000 | color).toArray()),
                weight);
    }
}
