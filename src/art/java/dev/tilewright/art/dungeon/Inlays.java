package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.GOLD0;
import static dev.tilewright.art.kit.Ink.OUTLINE;
import static dev.tilewright.art.kit.Ink.RED0;
import static dev.tilewright.art.kit.Ink.RED1;
import static dev.tilewright.art.kit.Ink.RED2;
import static dev.tilewright.art.kit.Ink.STONE1;
import static dev.tilewright.art.kit.Ink.STONE2;
import static dev.tilewright.art.kit.Ink.WATER0;
import static dev.tilewright.art.kit.Ink.WATER1;
import static dev.tilewright.art.kit.Ink.WATER3;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.Set;

/** Draws the parts of what covers the middle of a room, given the sides on which it ends. */
final class Inlays {
    private Inlays() {}

    static Sprite rug(Set<Side> border) {
        return bordered(border, "..AHBGA", (x, y) -> {
            int diamond = Math.abs(2 * x - 15) + Math.abs(2 * y - 15);
            return diamond == 2 ? GOLD0 : diamond == 8 ? RED2 : diamond == 16 ? RED0 : RED1;
        });
    }

    static Sprite mosaic(Set<Side> border) {
        return bordered(border, "..2k2", (x, y) -> {
            boolean pale = Math.abs(2 * x - 15) + Math.abs(2 * y - 15) < 16;
            return pale ? STONE2.step(y < 8 && Math.abs(2 * x - 15) + Math.abs(2 * y - 15) == 14 ? 1 : 0) : STONE1;
        });
    }

    /** Water no more than ankle deep, so that the paving shows through. The kerb shades it. */
    static Sprite basin(Set<Side> border) {
        return bordered(border, "..hllj", (x, y) -> {
            if ((border.contains(Side.NORTH) && y < 8) || (border.contains(Side.WEST) && x < 7)) {
                return OUTLINE;
            }
            boolean glint = (y == 11 && x > 8 && x < 12) || (y == 3 && x > 1 && x < 4);
            return glint ? WATER3 : x % 8 == 7 || y % 8 == 7 ? WATER1 : WATER0;
        });
    }

    /** A pattern within stripes, whose inks are given from the outside in. */
    private static Sprite bordered(Set<Side> border, String stripes, Sprite.Shader pattern) {
        return Sprite.tile((x, y) -> {
            int depth = border.stream()
                    .mapToInt(side -> (int) side.distance(x + 0.5, y + 0.5))
                    .min()
                    .orElse(TILE);
            return depth < stripes.length() ? Ink.of(stripes.charAt(depth)) : pattern.at(x, y);
        });
    }
}
