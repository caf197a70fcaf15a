package dev.tilewright.art.kit;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.core.Chance;
import java.util.Arrays;

/** Repeatable irregularity for textures and outlines: the same numbers give the same result on any machine. */
public final class Grain {
    private Grain() {}

    /** A number from 0 up to 1 that looks unrelated to the keys. */
    public static double chance(int... keys) {
        long seed = 0;
        for (int key : keys) {
            seed = Chance.mix(seed, key);
        }
        return Chance.unit(seed, 0, 0);
    }

    /** A whole number from 0 up to the bound that looks unrelated to the keys. */
    public static int below(int bound, int... keys) {
        return (int) (bound * chance(keys));
    }

    /** Smooth noise from -1 to 1 that repeats with each tile. Its bumps are {@code size} (2, 4 or 8) pixels wide. */
    public static double tiled(int seed, int size, int x, int y) {
        int period = TILE / size;
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int i = Math.floorDiv(x, size) + corner % 2;
            int j = Math.floorDiv(y, size) + corner / 2;
            double value = 2 * chance(seed, Math.floorMod(i, period), Math.floorMod(j, period)) - 1;
            sum += value * ease(1 - Math.abs((x + 0.5) / size - i)) * ease(1 - Math.abs((y + 0.5) / size - j));
        }
        return sum;
    }

    /** Smooth noise from -1 to 1 that dies away at the tile's sides, so that looks with different seeds still fit. */
    public static double inner(int seed, int size, int x, int y) {
        double margin = Arrays.stream(Side.values())
                .mapToDouble(side -> side.distance(x + 0.5, y + 0.5))
                .min()
                .orElseThrow();
        return tiled(seed, size, x, y) * ease(Math.min(1, margin / 4));
    }

    /** The ground with a few motifs strewn wholly inside it, each in a band of rows of its own so that none overlap. */
    public static Sprite strew(Sprite ground, int seed, Sprite... motifs) {
        Sprite strewn = ground;
        for (int i = 0; i < motifs.length; i++) {
            Sprite motif = motifs[i];
            int band = ground.height() / motifs.length;
            int x = below(ground.width() - motif.width() + 1, seed, i, 0);
            int y = i * band + below(Math.max(1, band - motif.height() + 1), seed, i, 1);
            strewn = strewn.with(motif, x, Math.min(y, ground.height() - motif.height()));
        }
        return strewn;
    }

    private static double ease(double t) {
        return t * t * (3 - 2 * t);
    }
}
