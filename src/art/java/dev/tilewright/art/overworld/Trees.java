package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.LEAF0;
import static dev.tilewright.art.kit.Ink.PINE0;
import static dev.tilewright.art.kit.Ink.SHADE;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Sprite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The pictures of trees and bushes, each with its shadow. */
final class Trees {
    private static final Sprite TRUNK = Sprite.parse("""
            ..aaaaaa..
            ..abbaaa..
            ..acbbba..
            ..adcbba..
            ..adcbba..
            .adccbbba.
            adcacbabba
            .aa.aa.aa.
            """);
    private static final Sprite STEM = Sprite.parse("""
            abaa
            acba
            acba
            .aa.
            """);

    private Trees() {}

    /** A broadleaf tree two tiles wide and high. */
    static Sprite oak(int seed) {
        return shadow(32, 32, 14, 7).with(TRUNK, 11, 22).with(crown(32, 26, 5.2, seed), 0, 0);
    }

    /** A slighter tree that stands off the middle of its two tiles, which breaks up the rows of a wood. */
    static Sprite alder(int seed) {
        Sprite tree = shadow(26, 28, 11, 5).with(TRUNK, 8, 18).with(crown(26, 22, 4.4, seed), 0, 0);
        return shadow(32, 32, 12, 6).with(crown(15, 14, 3, seed), 17, 15).with(tree, 0, 0);
    }

    /** A broadleaf tree that fits in one tile. */
    static Sprite sapling(int seed) {
        return shadow(16, 16, 6, 2.5).with(STEM, 6, 11).with(crown(16, 13, 2.8, seed), 0, 0);
    }

    static Sprite bush(int seed) {
        return shadow(14, 12, 6, 3).with(crown(13, 11, 2.6, seed), 0, 0);
    }

    /** A conifer two tiles high. */
    static Sprite pine() {
        return shadow(32, 32, 13, 6).with(STEM, 14, 26).with(boughs(30, 28, 4), 1, 0);
    }

    /** A conifer a little short of two tiles, with a young one at its foot. */
    static Sprite spruce() {
        Sprite tree = shadow(24, 28, 10, 4).with(STEM, 10, 22).with(boughs(24, 24, 4), 0, 0);
        return Sprite.filled(32, 32, CLEAR).with(tree, 8, 0).with(youngPine(), 0, 16);
    }

    /** A conifer that fits in one tile. */
    static Sprite youngPine() {
        return shadow(16, 16, 6, 2.5).with(STEM, 6, 12).with(boughs(14, 14, 3), 1, 0);
    }

    /** An ellipse of shade at the foot of a picture, a little to the right. */
    static Sprite shadow(int width, int height, double across, double down) {
        return Sprite.of(width, height, (x, y) -> {
            double dx = (x + 0.5 - width / 2.0 - across / 6) / across;
            double dy = (y + 0.5 - height + down) / down;
            return dx * dx + dy * dy < 1 ? SHADE : CLEAR;
        });
    }

    /** Clumps of leaves in rings from the rim inward, each lit by where it sits on the dome of the crown. */
    private static Sprite crown(int width, int height, double clump, int seed) {
        Sprite crown = Sprite.filled(width, height, CLEAR);
        double across = width / 2.0 - clump - 1;
        double down = height / 2.0 - clump - 1;
        List<double[]> places = new ArrayList<>();
        for (double ring = 1; ring > 0; ring -= 1.1 * clump / across) {
            int count = Math.max(1, (int) Math.round(3.4 * ring * across / clump));
            for (int i = 0; i < count; i++) {
                double angle =
                        2 * Math.PI * (i + Grain.chance(seed, count) + 0.3 * Grain.chance(seed, count, i)) / count;
                places.add(new double[] {ring * StrictMath.cos(angle), ring * StrictMath.sin(angle)});
            }
        }
        places.sort(Comparator.comparingDouble(place -> -place[1] - 2.5 * (place[0] * place[0] + place[1] * place[1])));
        for (double[] place : places) {
            double u = place[0];
            double v = place[1];
            double light = 2.75 - 0.6 * u - 1.0 * v - 0.35 * (u * u + v * v);
            crown = crown.with(clump(width / 2.0 + u * across, height / 2.0 + v * down, clump, light));
        }
        return crown.outlined(LEAF0);
    }

    private static Sprite.Shader clump(double centreX, double centreY, double radius, double light) {
        return (x, y) -> {
            double u = (x + 0.5 - centreX) / radius;
            double v = (y + 0.5 - centreY) / radius;
            double leaves = Grain.chance((x + y % 2) / 2, y) - 0.5;
            if (u * u + v * v > 1 + 0.25 * leaves) {
                return CLEAR;
            }
            double tone = light + 1.05 - 0.7 * u - 1.35 * v - 1.6 * (u * u + v * v) + 0.8 * leaves;
            return LEAF0.step(Math.max(1, Math.min(5, (int) Math.round(tone))));
        };
    }

    /** Tiers of boughs from the bottom up, each with a ragged hem that shades the one below. */
    private static Sprite boughs(int width, int height, int tiers) {
        Sprite tree = Sprite.filled(width, height, CLEAR);
        for (int tier = tiers; tier >= 1; tier--) {
            double hem = (height - 2.0) * (tier + 0.4) / (tiers + 0.4) + 1;
            double top = Math.max(0.5, hem - 2.1 * height / (tiers + 0.4));
            double reach = (width / 2.0 - 0.6) * (tier + 0.9) / (tiers + 0.9);
            Sprite above = Sprite.of(width, height, (x, y) -> {
                double u = (x + 0.5 - width / 2.0) / reach;
                double bottom = hem - 0.22 * reach * u * u - (x % 3 == 0 ? 1 : 0);
                double v = (y + 0.5 - top) / (bottom - top);
                if (v > 1 || Math.abs(u) > 1.08 * v) {
                    return CLEAR;
                }
                double tone = 1.3 - 1.2 * u / v + 1.3 * v + (x % 3 == 1 ? 0.3 : -0.1);
                return PINE0.step(Math.max(1, (int) Math.round(tone)));
            });
            Sprite below = tree;
            tree = tree.with((x, y) ->
                            below.at(x, y).isOpaque() && above.at(x, y - 2).isOpaque() ? SHADE : CLEAR)
                    .with(above, 0, 0);
        }
        return tree.outlined(PINE0);
    }
}
