package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.List;
import java.util.Locale;

/** Draws the unlit rock between rooms and caverns. */
enum Bedrock {
    BASALT(0x191622),
    GRANITE(0x262638),
    SHALE(0x201c2c);

    private static final Sprite SLAB = Sprite.parse("""
            ..1111..
            .111111.
            1111.11.
            .11.....
            """);
    private static final Sprite LUMP = Sprite.parse(".111.\n11111\n11.1.");
    private static final Sprite CHIP = Sprite.parse("11.\n111");
    private static final Sprite GOLD = Sprite.parse("""
            ...11F1.
            .1F1GF11
            1FGF11..
            .11.....
            """);

    private final int color;

    Bedrock(int color) {
        this.color = color;
    }

    int color() {
        return color;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Look> looks() {
        Sprite dark = Sprite.filled(TILE, TILE, Tint.ROCK);
        return switch (this) {
            case BASALT -> Tint.SLATE.series(1, seed -> dark);
            case GRANITE ->
                Tint.SLATE.series(
                        8,
                        seed -> Grain.strew(dark, seed, seed % 2 == 0 ? SLAB : LUMP),
                        0.006,
                        List.of(Props.at(GOLD, 4, 11)));
            case SHALE -> Tint.SLATE.series(8, seed -> Grain.strew(dark, seed, seed % 2 == 0 ? CHIP : CHIP.mirrored()));
        };
    }
}
