package dev.tilewright.art.town;

import dev.tilewright.art.kit.Grain;

/** The surfaces that things stand on. */
final class Ground {
    static final int SURFACE = Clay.STREET - 1;

    private Ground() {}

    static Clay paved(Clay clay) {
        return clay.add(0, SURFACE, (x, y, z) -> z < SURFACE ? Hue.EARTH : flagstone(x, y));
    }

    static Clay grassy(Clay clay, int look) {
        return clay.add(
                0,
                SURFACE,
                (x, y, z) ->
                        z < SURFACE ? Hue.EARTH : Grain.chance(look, x / 2, y / 2) < 0.2 ? Hue.DARK_GRASS : Hue.GRASS);
    }

    static int flagstone(int x, int y) {
        return (x / 3 + y / 3) % 2 == 0 ? Hue.FLAG : Hue.DARK_FLAG;
    }

    static int masonry(int x, int y, int z) {
        return Grain.chance((x + z / 2) / 3, (y + z / 2) / 3, z / 2) < 0.25 ? Hue.DARK_STONE : Hue.STONE;
    }
}
