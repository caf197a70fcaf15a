package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.LEAF2;
import static dev.tilewright.art.kit.Ink.LEAF3;
import static dev.tilewright.art.kit.Ink.LEAF4;
import static dev.tilewright.art.kit.Ink.LEAF5;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Sprite;

/** The edge of the grass where it gives way to bare ground. */
final class Verge {
    /** How far a pixel lies inside the bare ground; negative in the grass. */
    @FunctionalInterface
    interface Depth {
        double at(int x, int y);
    }

    private Verge() {}

    /** Grass with a dark lip round the bare ground, on which it casts a thin shadow. */
    static Sprite round(Sprite bare, Depth depth) {
        return Sprite.tile((x, y) -> {
            double here = depth.at(x, y);
            boolean shaded = slope(depth, x, y) > 0.2;
            if (here > 0) {
                return here < 1.1 && shaded ? bare.at(x, y).step(-1) : bare.at(x, y);
            }
            if (here > -1) {
                return shaded ? LEAF2 : LEAF3;
            }
            return here > -2 && Grain.chance(x, y) < 0.4 ? LEAF5 : LEAF4;
        });
    }

    /** How fast the depth grows away from the light, per pixel. */
    static double slope(Depth depth, int x, int y) {
        int left = Math.min(x, TILE - 2);
        int top = Math.min(y, TILE - 2);
        return 0.6 * (depth.at(left + 1, y) - depth.at(left, y)) + 0.8 * (depth.at(x, top + 1) - depth.at(x, top));
    }
}
