package dev.tilewright.art.arena;

import static dev.tilewright.art.arena.Slab.SIZE;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Draws the tops of the ruins: sand, sandstone terraces, limestone roofs and the brick wall round them. */
final class Surfaces {
    /** So many of a form's looks come first and are bare. */
    static final int PLAIN = 3;

    private static final int SAND = 0xcf9254;
    private static final int SANDSTONE = 0xe6c088;
    private static final int LIMESTONE = 0xf8eed6;
    private static final int BRICK = 0x8c4c3c;
    private static final int TURQUOISE = 0x35aaa0;
    private static final int GOLD = 0xeab43c;

    private static final List<String> BARE_STONES = List.of("..X.", "XXX.", ".XXX", ".X..");

    private Surfaces() {}

    static int looks(Form form) {
        if (form.rise().isPresent() || form.equals(Form.SPAWN)) {
            return 1;
        }
        return PLAIN + (form.equals(Form.FLOOR) ? Debris.ON_SAND.size() + 1 : 2);
    }

    static Slab draw(Form form, int seed) {
        if (form.rise().isPresent()) {
            return stairs(form.level(), form.rise().get());
        }
        if (form.equals(Form.SPAWN)) {
            return sunDisc(sand(seed));
        }
        return switch (form.level()) {
            case 0 -> floor(seed);
            case 1 -> terrace(seed);
            case 2 -> roof(seed);
            default -> rampart(seed);
        };
    }

    private static Slab floor(int seed) {
        Slab sand = sand(seed);
        int detail = seed - PLAIN;
        if (detail == Debris.ON_SAND.size()) {
            // What the sand has left bare of an old pavement.
            return sand.paint(
                    (x, y) -> BARE_STONES.get(y / 8).charAt(x / 8) == 'X' && Grain.tiled(3, 4, x, y) > -0.45,
                    (x, y) -> stone(0xdaa66a, 8, 8, seed, x, y));
        }
        if (detail < 0) {
            return sand;
        }
        Sprite thing = Debris.ON_SAND.get(detail);
        return sand.stamp(thing, 4 + Grain.below(SIZE - 6 - thing.width(), seed), SIZE - 3 - thing.height());
    }

    /** Ripples that run on from tile to tile. */
    private static Slab sand(int seed) {
        return new Slab((x, y) -> {
            double wave = 1.6 * StrictMath.sin(2 * Math.PI * x / SIZE) + 2 * Grain.inner(seed, 8, x / 2, y / 2);
            int phase = Math.floorMod((int) Math.floor(y + wave), 8);
            boolean rippled = Grain.tiled(seed + 20, 4, x / 2, y / 2) > -0.1;
            if (rippled && phase < 2) {
                return phase == 0 ? 0xdaa060 : 0xc4864c;
            }
            return Grain.chance(seed, x, y) < 0.02 ? 0xbe8048 : SAND;
        });
    }

    private static Slab terrace(int seed) {
        Slab top = paving(SANDSTONE, 16, 8, seed);
        return switch (seed - PLAIN) {
            case 0 -> top.stamp(Debris.CRACK, 8, 12);
            case 1 -> top.stamp(Debris.TUFT, 15, 16);
            default -> top;
        };
    }

    private static Slab roof(int seed) {
        Slab top = new Slab((x, y) -> stone(LIMESTONE, 16, 16, seed, x, y));
        Slab.Area whole = (x, y) -> seed != PLAIN || Grain.chance(x / 2, y / 2) < 0.55;
        if (seed >= PLAIN) {
            top.wash((x, y) -> whole.has(x, y) && Math.abs(diamond(x, y) - 9) <= 1, TURQUOISE, 0.85)
                    .wash((x, y) -> whole.has(x, y) && diamond(x, y) <= 4, GOLD, 0.9);
        }
        return top;
    }

    private static Slab rampart(int seed) {
        Slab top = paving(BRICK, 16, 8, seed)
                .wash((x, y) -> y % 8 == 7 || (x + y / 8 % 2 * 8) % 16 == 15, Relief.LINE, 0.4);
        return seed == PLAIN ? top.stamp(Debris.CRACK, 6, 9).stamp(Debris.TUFT, 8, 6) : top;
    }

    private static int diamond(int x, int y) {
        return Math.abs(x - 15) + Math.abs(y - 15);
    }

    /** Stones in a running bond. */
    private static Slab paving(int color, int width, int height, int seed) {
        return new Slab((x, y) -> {
            int along = (x + y / height % 2 * width / 2) % SIZE;
            // A stone that crosses the tile's side has one shade in every look.
            boolean crossing = y / height % 2 == 1 && along < width;
            return stone(color, width, height, crossing ? 0 : seed, along, y);
        });
    }

    private static int stone(int color, int width, int height, int seed, int x, int y) {
        if (x % width == width - 1 || y % height == height - 1) {
            return Slab.mix(color, 0x5a3020, 0.2);
        }
        double wear =
                0.09 * Grain.chance(seed, x / width, y / height) + (Grain.chance(seed, x / 2, y, 1) < 0.04 ? 0.1 : 0);
        return y % height == 0 ? Slab.mix(color, Relief.SUN, 0.12) : Slab.mix(color, 0x8a5028, wear);
    }

    private static Slab sunDisc(Slab sand) {
        return sand.fill((x, y) -> Slab.radius(x, y) < 14, Relief.LINE)
                .fill((x, y) -> Slab.radius(x, y) < 13, LIMESTONE)
                .fill((x, y) -> Slab.radius(x, y) < 11, 0x1f7f84)
                .fill(
                        (x, y) ->
                                Slab.radius(x, y) < 7.5 + 3 * StrictMath.cos(8 * StrictMath.atan2(y - 15.5, x - 15.5)),
                        GOLD)
                .fill((x, y) -> Slab.radius(x, y) < 3.5, Relief.SUN);
    }

    /** Steps that lighten as they rise, between two cheeks that widen toward the head. */
    private static Slab stairs(int level, Side head) {
        Side foot = head.opposite();
        Side flank = head.isHorizontal() ? Side.WEST : Side.NORTH;
        int low = level == 0 ? 0xb87c48 : 0xd0a468;
        int high = level == 0 ? SANDSTONE : LIMESTONE;
        IntBinaryOperator inCheek = (x, y) ->
                2 + Slab.from(foot, x, y) / 8 - Math.min(Slab.from(flank, x, y), Slab.from(flank.opposite(), x, y));
        Slab stairs = new Slab((x, y) -> {
            int step = (Slab.from(foot, x, y) + 4) / 6;
            return Slab.mix(low, high, step / 5.0);
        });
        return stairs.wash((x, y) -> Slab.from(foot, x, y) % 6 < 2 && Slab.from(head, x, y) > 1, Relief.LINE, 0.3)
                .wash((x, y) -> Slab.from(foot, x, y) % 6 == 1 && Slab.from(head, x, y) > 1, Relief.LINE, 0.35)
                .wash((x, y) -> Slab.from(foot, x, y) % 6 == 2, Relief.SUN, 0.4)
                .paint(
                        (x, y) -> inCheek.applyAsInt(x, y) > 0,
                        (x, y) -> Slab.mix(
                                low, Slab.mix(high, Relief.SUN, 0.4), 0.3 + 0.7 * Slab.from(foot, x, y) / SIZE))
                .wash(
                        (x, y) -> inCheek.applyAsInt(x, y) == 0 || Slab.from(flank, x, y) % (SIZE - 1) == 0,
                        Relief.LINE,
                        0.65);
    }
}
