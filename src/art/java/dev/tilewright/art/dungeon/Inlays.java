package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.GOLD0;
import static dev.tilewright.art.kit.Ink.PINE1;
import static dev.tilewright.art.kit.Ink.PINE2;
import static dev.tilewright.art.kit.Ink.PINE3;
import static dev.tilewright.art.kit.Ink.RED0;
import static dev.tilewright.art.kit.Ink.RED1;
import static dev.tilewright.art.kit.Ink.RED2;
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
        return bordered(border, "....2l2", (x, y) -> {
            Ink square = (x + 4) / 8 % 2 == (y + 4) / 8 % 2 ? PINE2 : PINE1;
            return square == PINE2 && (y + 4) % 8 == 0 ? PINE3 : square;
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
