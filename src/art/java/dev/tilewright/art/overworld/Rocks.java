package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Ink.STONE0;
import static dev.tilewright.art.kit.Ink.STONE2;
import static dev.tilewright.art.kit.Ink.STONE4;
import static dev.tilewright.art.kit.Ink.WATER4;
import static dev.tilewright.art.kit.Ink.WATER5;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Sprite;

/** The pictures of peaks and tors, each a huddle of pyramids of rock. */
final class Rocks {
    /** A pyramid: the column and row of its tip, its height, and half its width. */
    private record Spur(int x, int y, int height, double reach) {}

    /** Only a spur at least this high carries snow. */
    private static final int SNOW_HEIGHT = 34;

    private Rocks() {}

    static Sprite summit() {
        return huddle(
                64,
                48,
                new Spur(45, 7, 35, 17),
                new Spur(25, 1, 44, 23),
                new Spur(50, 30, 17, 11),
                new Spur(11, 31, 16, 9));
    }

    static Sprite peak() {
        return huddle(48, 48, new Spur(25, 1, 42, 21), new Spur(11, 25, 21, 10), new Spur(36, 32, 15, 9));
    }

    static Sprite tor() {
        return huddle(32, 32, new Spur(19, 4, 24, 12), new Spur(10, 15, 15, 9)).with(Props.PEBBLES, 20, 27);
    }

    /** The spurs from the back to the front. */
    private static Sprite huddle(int width, int height, Spur... spurs) {
        Sprite huddle = Trees.shadow(width, height, width * 0.42, height * 0.2);
        for (Spur spur : spurs) {
            Sprite rock = Sprite.of(width, height, (x, y) -> rock(spur, x, y));
            Sprite outlined = rock.outlined(STONE0);
            // The foot has no outline, so that the rock grows out of the ground.
            huddle = huddle.with(
                    (x, y) -> !rock.at(x, y).isOpaque() && rock.at(x, y - 1).isOpaque() ? SHADE : outlined.at(x, y));
        }
        return huddle;
    }

    /** A crooked ridge parts the lit flank from the shaded one, and gullies fan out from the tip. */
    private static Ink rock(Spur spur, int x, int y) {
        int seed = spur.x();
        double down = (y + 1.0 - spur.y()) / spur.height();
        double across = x + 0.5 - spur.x();
        double ledges = 2.2 * Grain.tiled(seed, 4, across < 0 ? 0 : 8, y) * Math.min(1, 3 * down);
        double flank = Math.min(spur.reach(), 0.8 + 1.12 * spur.reach() * down + ledges);
        double foot = spur.y() + spur.height() - 0.28 * Math.abs(across) - Grain.below(3, seed, x / 3);
        if (down <= 0 || Math.abs(across) > flank || y >= foot) {
            return CLEAR;
        }
        int bend = spur.height() / 3;
        double ridge = Math.min(1, 2.5 * down) * (Math.abs((y + seed) % bend - bend / 2.0) - bend / 6.0);
        double fan = (across - ridge) / (1.2 + 3.2 * down);
        int rib = (int) Math.floor(fan);
        double tone = Grain.chance(seed, rib, (int) (y + 4 * (fan - rib) + 5 * rib + 99) / 11);
        boolean lit = across < ridge;
        if (spur.height() >= SNOW_HEIGHT
                && down < 0.24 + 0.2 * Grain.chance(seed, rib) - 0.1 * Math.abs(fan - rib - 0.5)) {
            return lit ? WATER5 : WATER4;
        }
        return (lit ? STONE4 : STONE2).step(tone < 0.9 * down - 0.55 && lit ? -2 : tone < 0.1 + 0.7 * down ? -1 : 0);
    }
}
