package dev.tilewright.art.town;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;
import java.util.function.IntFunction;

/** Lawns, private gardens, and trees two cells high. */
final class Greens {
    private static final List<Integer> LEAVES = List.of(0x5FA548, 0x4E9A4C, 0x7DB548, 0x5FA548, 0xE3A444, Hue.PINK);
    private static final List<Integer> BLOOMS = List.of(Hue.WHITE, Hue.GOLD, Hue.PINK, Hue.RED);
    private static final int FOOT = Clay.STREET;

    private Greens() {}

    static void define(Catalogue town) {
        Joinery flat = Catalogue.grounded(Catalogue.SKY);
        town.module("lawn", flat, 10, look -> lawn(look).cell());
        town.module("clearing", flat, grass(0));
        town.module("garden", flat, 6, look -> garden(look).cell());
        tree(town, "oak", LEAVES.size(), Greens::oak);
        tree(town, "pine", 2, Greens::pine);
        town.add(MetaTile.named("tree")
                .colored(Hue.HEDGE)
                .child("oak", 3)
                .child("pine", 1)
                .child("oak crown", 3)
                .child("pine crown", 1));
        town.add(MetaTile.named("park")
                .colored(Hue.GRASS)
                .inPatchesOf(2)
                .child("oak", 30)
                .child("pine", 8)
                .child("lawn", 62));
    }

    private static void tree(Catalogue town, String name, int looks, IntFunction<Clay> tree) {
        town.module(
                name, Catalogue.grounded(name), looks, look -> tree.apply(look).cell());
        town.module(
                name + " crown",
                Catalogue.between(name, Catalogue.SKY),
                looks,
                look -> tree.apply(look).cell(0, 0, 1));
    }

    private static Clay grass(int look) {
        return Ground.grassy(new Clay(1, 1, 2), look);
    }

    private static Clay lawn(int look) {
        if (look < 3) {
            return grass(look)
                    .add(FOOT, FOOT, (x, y, z) -> Grain.chance(look, x, y) < 0.04 ? BLOOMS.get(look) : Hue.NONE);
        }
        return look == 3 ? Props.bench(grass(look), 4, 5) : grass(look);
    }

    private static Clay garden(int look) {
        Clay clay = grass(look);
        if (look < 2) {
            return clay.square(5, FOOT, FOOT + 1, Hue.TIMBER).add(FOOT + 2, Clay.TOP, ball(look, 6.5, 3.6));
        }
        clay.square(1, FOOT, FOOT + 1, Hue.HEDGE).square(2, FOOT, FOOT + 1, Hue.NONE);
        int crop = BLOOMS.get(look - 2);
        return clay.square(3, Ground.SURFACE, Ground.SURFACE, Hue.EARTH)
                .box(3, 8, 3, 8, FOOT, FOOT, (x, y, z) -> y % 2 == 0 ? Hue.NONE : x % 2 == 0 ? crop : LEAVES.get(2));
    }

    private static Clay oak(int look) {
        return grass(look).square(5, FOOT, 9, Hue.TIMBER).add(FOOT, 2 * Clay.STOREY, ball(look, 11 + look % 3, 5.8));
    }

    private static Voxels.Contents ball(int look, double middle, double radius) {
        int leaf = LEAVES.get(look);
        return (x, y, z) -> {
            double across = Clay.radius(x, y);
            if (across * across + (z - middle) * (z - middle) > radius * radius) {
                return Hue.NONE;
            }
            return Grain.chance(look, x / 2, y / 2, z / 2) < 0.3 ? Hue.darker(leaf) : leaf;
        };
    }

    private static Clay pine(int look) {
        int tip = 19 - 2 * look;
        return grass(look).square(5, FOOT, tip, Hue.TIMBER).add(FOOT + 2, tip, (x, y, z) -> {
            double reach = 0.9 + (tip - z) * 0.26 + (tip - z) % 3 * 0.4;
            return Clay.radius(x, y) < reach ? Hue.GREEN : Hue.NONE;
        });
    }
}
