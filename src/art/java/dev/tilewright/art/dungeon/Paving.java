package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;

/** Draws built floors, with the shadows that walls to the north and west cast on them. */
final class Paving {
    /** Ways to lay flagstones in a tile: a letter for each quarter, row by row, the same within one stone. */
    private static final List<String> BONDS = List.of("abcd", "aaaa", "aabc", "abac", "abcc", "abcb", "aabb", "abcd");

    private static final int QUARTER = TILE / 2;

    private Paving() {}

    static Sprite flagstones(Set<Side> walls, int seed) {
        String bond = BONDS.get(seed % BONDS.size());
        return shaded(stones(seed, (x, y) -> bond.charAt(y / QUARTER * 2 + x / QUARTER)), walls);
    }

    static Sprite cobbles(Set<Side> walls, int seed) {
        return shaded(stones(seed, (x, y) -> y * 3 / TILE * 4 + (x + Grain.below(4, seed, y * 3 / TILE)) / 7), walls);
    }

    /** The floor in the light of a torch on the wall to its north. */
    static Sprite torchlit(Sprite floor) {
        return floor.with((x, y) -> {
            double reach = StrictMath.hypot(x - 7.5, 0.8 * (y + 1)) + (x + y) % 2;
            return reach < 8 ? floor.at(x, y).step(y < 4 && reach < 6.5 ? 3 : 1) : CLEAR;
        });
    }

    /** A room's floor in several looks, a few of them littered. */
    static List<Look> room(Set<Side> walls, int count) {
        List<Sprite> litter = count > BONDS.size() ? Props.LITTER : Props.LITTER.subList(0, count / 2);
        return Tint.SANDSTONE.series(count, seed -> flagstones(walls, seed), 0.1, litter);
    }

    /** Stones as numbered by the function, each with a lit edge and a joint. */
    private static Sprite stones(int seed, IntBinaryOperator stoneAt) {
        return Sprite.tile((x, y) -> {
            int stone = stoneAt.applyAsInt(x, y);
            if (x == TILE - 1
                    || y == TILE - 1
                    || stone != stoneAt.applyAsInt(x + 1, y)
                    || stone != stoneAt.applyAsInt(x, y + 1)) {
                return Tint.DIM;
            }
            boolean lit = y == 0 || stone != stoneAt.applyAsInt(x, y - 1);
            boolean pale = Grain.chance(seed, stone) < 0.25;
            return lit || pale != Grain.chance(seed, x / 2, y) < 0.04 ? Tint.LIGHT : Tint.BASE;
        });
    }

    private static Sprite shaded(Sprite floor, Set<Side> walls) {
        int north = walls.contains(Side.NORTH) ? 4 : 0;
        int west = walls.contains(Side.WEST) ? 4 : 0;
        return floor.with((x, y) -> y < north || x < west ? SHADE : CLEAR)
                .with((x, y) -> y < north - 1 || x < west - 1 ? SHADE : CLEAR);
    }
}
