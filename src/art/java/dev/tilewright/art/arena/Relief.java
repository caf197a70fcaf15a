package dev.tilewright.art.arena;

import static dev.tilewright.art.arena.Slab.SIZE;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Side;
import java.util.List;
import java.util.stream.Stream;

/** Draws what makes heights readable in the ruins: rims at drops, the wall of what is higher to the north, and shadows. */
final class Relief {
    static final int SHADOW = 0x3c2450;
    static final int SUN = 0xfffbe8;
    static final int LINE = 0x4a2a2c;

    /** The height of a course of stones; a level is two of them. */
    private static final int COURSE = 4;

    private static final int SHADOW_PER_LEVEL = 6;

    private Relief() {}

    static Slab apply(Slab top, Setting setting, int seed) {
        List<Side> drops = Stream.of(Side.values()).filter(setting::drops).toList();
        for (Side side : drops) {
            top.wash((x, y) -> Slab.from(side, x, y) < 3, SUN, side == Side.EAST ? 0.2 : 0.5)
                    .wash((x, y) -> Slab.from(side, x, y) == 3, LINE, 0.15);
        }
        for (Side side : drops) {
            // To the south, the wall in the next cell is outline enough.
            top.wash(
                    (x, y) -> Slab.from(side, x, y) == 0 || isChip(side, x, y, seed),
                    LINE,
                    side == Side.SOUTH ? 0.3 : 0.8);
        }
        int wall = wallHeight(setting.rise(Side.NORTH));
        return top.paint((x, y) -> y < wall, (x, y) -> wall(x, y, wall, seed))
                .wash((x, y) -> isShaded(setting, x, y), SHADOW, 0.36);
    }

    private static boolean isChip(Side side, int x, int y, int seed) {
        int along = side.isHorizontal() ? x : y;
        return Slab.from(side, x, y) == 1 && Grain.chance(seed, side.dx(), side.dy(), along / 2) < 0.1;
    }

    private static int wallHeight(int levels) {
        return levels <= 0 ? 0 : COURSE * (levels + 1) + levels - 1;
    }

    /** Courses of stones; a tall wall has a painted frieze. */
    private static int wall(int x, int y, int height, int seed) {
        if (y == height - 1) {
            return 0x6e4434;
        }
        boolean tall = height > 2 * COURSE;
        if (tall && y >= 1 && y < COURSE && Grain.chance(seed, x / 4, 9) > 0.15) {
            return x % 4 == 3 ? 0xf0d090 : x / 4 % 2 == 0 ? 0x2fa39a : 0xc8553a;
        }
        int row = tall ? y + COURSE - 1 : y;
        int along = (x + row / COURSE % 2 * 4) % SIZE;
        if (row % COURSE == COURSE - 1 || along % 8 == 7) {
            return 0x94603c;
        }
        return Slab.mix(0xb87c48, 0xd8a262, Grain.chance(seed, along / 8, row / COURSE));
    }

    private static boolean isShaded(Setting setting, int x, int y) {
        int north = setting.rise(Side.NORTH);
        int west = SHADOW_PER_LEVEL * setting.rise(Side.WEST);
        int diagonal = SHADOW_PER_LEVEL * setting.diagonal();
        return (north > 0 && y < wallHeight(north) + 2 * north)
                || (x < west && (x <= y || x < diagonal))
                || (x < diagonal && y < wallHeight(setting.diagonal()) + 2 * setting.diagonal());
    }
}
