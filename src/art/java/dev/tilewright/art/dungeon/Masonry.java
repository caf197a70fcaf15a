package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.STONE2;
import static dev.tilewright.art.kit.Ink.STONE3;
import static dev.tilewright.art.kit.Ink.STONE4;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.List;

/** Draws built walls: a coping of pale stone along every edge, and a face of bricks toward the south. */
final class Masonry {
    /** The width of the coping, and so the row at which a face begins. */
    private static final int COPING = 5;

    private static final int COURSE = 4;
    private static final int BRICK = 8;

    private Masonry() {}

    static List<Look> looks(Blob blob) {
        if (blob.isOpen(Side.SOUTH)) {
            return Tint.SLATE.series(blob.filledCorners() == 2 ? 3 : 1, seed -> picture(blob, seed));
        }
        boolean straight = blob.isOpen(Side.WEST)
                && blob.isOpen(Side.EAST)
                && blob.notches().isEmpty();
        return straight
                ? Tint.SLATE.series(6, seed -> picture(blob, seed), 0.22, Hangings.ALL)
                : Tint.SLATE.series(1, seed -> picture(blob, seed));
    }

    static List<Look> torchlit(Blob blob) {
        Sprite wall = picture(blob, 0);
        Sprite lit = wall.recoloured("12345", "abbcd");
        Sprite glowing = wall.with((x, y) -> {
            double reach = StrictMath.hypot(x - 7.5, y - 8.5) + (x + y) % 2;
            return y > COPING && reach < 7 ? lit.at(x, y).step(reach < 5 ? 0 : -1) : CLEAR;
        });
        return Tint.SLATE.each(List.of(Hangings.TORCH, Hangings.TORCH.mirrored()), seed -> glowing);
    }

    private static Sprite picture(Blob blob, int seed) {
        return Sprite.tile((x, y) -> isTop(blob, x, y) ? top(blob, x, y, seed) : face(blob, x, y, seed));
    }

    private static Ink face(Blob blob, int x, int y, int seed) {
        boolean westEnd = !blob.isOpen(Side.WEST);
        boolean eastEnd = !blob.isOpen(Side.EAST);
        if (y == TILE - 1 || (westEnd && x == 0) || (eastEnd && x == TILE - 1)) {
            return Tint.DEEPEST;
        }
        int course = (y - COURSE) / COURSE;
        int along = x + course % 2 * BRICK / 2;
        if (y % COURSE == 0 || along % BRICK == BRICK - 1) {
            return Tint.DARK;
        }
        // A brick that runs on into the next tile must be the same in every look.
        boolean whole = course % 2 == 0 || along / BRICK == 1;
        int tone = whole && Grain.chance(seed, course, along / BRICK) < 0.3 ? -1 : 0;
        int light = y == COPING ? -2 : y % COURSE == 1 && along % BRICK < 5 ? 1 : 0;
        int turn = westEnd && x == 1 ? 1 : eastEnd && x == TILE - 2 ? -1 : 0;
        return Tint.BASE.step(Math.max(-2, tone + light + turn));
    }

    private static Ink top(Blob blob, int x, int y, int seed) {
        int depth = depth(blob, x, y);
        if (depth > COPING) {
            boolean thin = !isTop(blob, -1, y) && !isTop(blob, TILE, y);
            return thin ? Tint.DIM.step(y % COURSE == 0 || x == COPING ? -1 : 0) : Tint.ROCK;
        }
        if (depth == 1 && isTop(blob, x, y + 1)) {
            return Tint.DEEPEST;
        }
        if (depth == COPING || (depth == 1 && !(isTop(blob, x - 1, y) && isTop(blob, x + 1, y)))) {
            return Tint.DEEPEST;
        }
        if (depth == 1) {
            return STONE2;
        }
        boolean level = depth(blob, x - 1, y) == depth && depth(blob, x + 1, y) == depth;
        boolean upright = depth(blob, x, y - 1) == depth && depth(blob, x, y + 1) == depth;
        if ((level && x % BRICK == 5) || (upright && y % BRICK == 5) || Grain.chance(seed, x, y) < 0.03) {
            return STONE2;
        }
        int above = depth(blob, x, y - 1);
        int left = depth(blob, x - 1, y);
        return above <= 1 || above >= COPING || left <= 1 || left >= COPING ? STONE4 : STONE3;
    }

    /** How many pixels it is to the edge of the wall's top, up to one more than the coping. */
    private static int depth(Blob blob, int x, int y) {
        int depth = COPING + 1;
        for (int dy = -COPING; dy <= COPING; dy++) {
            for (int dx = -COPING; dx <= COPING; dx++) {
                if (!isTop(blob, x + dx, y + dy)) {
                    depth = Math.min(depth, Math.max(Math.abs(dx), Math.abs(dy)));
                }
            }
        }
        return depth;
    }

    /** Whether a pixel, which may lie in a neighbouring tile, is on top of the wall. */
    private static boolean isTop(Blob blob, int x, int y) {
        int column = Math.floorDiv(x, TILE) + 1;
        int row = Math.floorDiv(y, TILE) + 1;
        return blob.covers(column, row) && (row != 1 || y < COPING || blob.covers(column, 2));
    }
}
