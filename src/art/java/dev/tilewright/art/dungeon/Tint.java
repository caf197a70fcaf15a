package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.LEAF0;
import static dev.tilewright.art.kit.Ink.LEAF1;
import static dev.tilewright.art.kit.Ink.LEAF2;
import static dev.tilewright.art.kit.Ink.LEAF3;
import static dev.tilewright.art.kit.Ink.LEAF4;
import static dev.tilewright.art.kit.Ink.LEAF5;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The colours that the dungeon adds to the palette. Nothing grows leaves down here, so that ramp, the digits of a pixel
 * grid, is swapped for the ground or stone that a tile is made of. Its darkest step is solid rock in every tint.
 */
enum Tint {
    SANDSTONE(0x43363e, 0x59494b, 0x726058, 0x877462, 0x96826a, 0xb89e74),
    COBBLE(0x353040, 0x464050, 0x58515e, 0x68606a, 0x756d74, 0x888084),
    SLATE(0x262638, 0x32354c, 0x414762, 0x525b78, 0x687492, 0x8a96ac),
    SOIL(0x2c2230, 0x3c2e37, 0x4e3b3e, 0x5f4945, 0x755a4e, 0x96765c);

    static final Ink ROCK = LEAF0;
    static final Ink DEEPEST = LEAF1;
    static final Ink DARK = LEAF2;
    static final Ink DIM = LEAF3;
    static final Ink BASE = LEAF4;
    static final Ink LIGHT = LEAF5;

    private static final int ROCK_RGB = 0x191622;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after the constructor.
    private final Map<Integer, Integer> swaps = new HashMap<>();

    Tint(int... ramp) {
        for (int step = 0; step <= ramp.length; step++) {
            swaps.put(LEAF0.step(step).argb(), 0xff000000 | (step == 0 ? ROCK_RGB : ramp[step - 1]));
        }
    }

    Look look(Sprite sprite, double weight) {
        int[] pixels = IntStream.range(0, TILE * TILE)
                .map(i -> sprite.at(i % TILE, i / TILE).argb())
                .map(argb -> swaps.getOrDefault(argb, argb))
                .toArray();
        return new Look(new Picture(TILE, TILE, pixels), weight);
    }

    /** So many equally likely looks, drawn from the seeds 0, 1, 2 and so on. */
    List<Look> series(int count, IntFunction<Sprite> draw) {
        return series(count, draw, 0, List.of());
    }

    /** A series, and looks with one of the details laid over it, which together are the given share of all. */
    List<Look> series(int count, IntFunction<Sprite> draw, double share, List<Sprite> details) {
        List<Look> looks = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            looks.add(look(draw.apply(seed), 1));
        }
        for (int i = 0; i < details.size(); i++) {
            double weight = count == 0 ? 1 : count * share / (1 - share) / details.size();
            looks.add(look(draw.apply(i).with(details.get(i), 0, 0), Math.round(weight * 1000) / 1000.0));
        }
        return looks;
    }

    /** One look for each of the things, standing on the ground. */
    List<Look> each(List<Sprite> things, IntFunction<Sprite> ground) {
        return series(0, ground, 1, things);
    }
}
