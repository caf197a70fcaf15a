package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import java.util.List;

/** Stone towers one cell across: a base, a shaft of any height, a belfry and a spire. */
final class Towers {
    private static final String SHAFT = "shaft";
    private static final List<Integer> SPIRES = List.of(Hue.COPPER, Hue.WINE, Hue.SLATE);

    private Towers() {}

    static void define(Catalogue town) {
        // A generated tower has one height, well clear of the roofs. A painted one is a turret as high as its stroke.
        town.module("tower base", Catalogue.grounded("tower hall"), base());
        town.module("tower hall", Catalogue.between("tower hall", "tower loft"), shaft());
        town.module("tower loft", Catalogue.between("tower loft", "clock"), shaft());
        town.module("clock", Catalogue.between("clock", "belfry"), clock());
        town.module("belfry", Catalogue.between("belfry", SHAFT).excluding(Side.ABOVE, List.of("turret")), belfry());
        town.module("turret base", Catalogue.grounded(SHAFT), base());
        town.module("turret", Catalogue.between(SHAFT, SHAFT), shaft());
        town.module(
                "spire",
                Catalogue.between(SHAFT, Catalogue.SKY),
                SPIRES.size(),
                look -> spire(SPIRES.get(look)).cell());
        MetaTile tower = MetaTile.named("tower")
                .colored(0x8F7FB0)
                .child("turret base", 1)
                .child("spire", 1);
        town.add(Catalogue.orIfForced(tower, "turret", "tower base", "tower hall", "tower loft", "clock", "belfry"));
    }

    private static Clay walls(Clay clay, int foot) {
        return clay.box(1, Clay.LAST - 1, 1, Clay.LAST - 1, foot, Clay.TOP, Ground::masonry);
    }

    private static Clay base() {
        Clay clay = walls(Ground.paved(new Clay()), Clay.STREET);
        Facade.around(clay, 1).forEach(wall -> wall.door(5, Hue.TIMBER));
        return clay;
    }

    private static Clay shaft() {
        Clay clay = walls(new Clay(), 0).square(1, 0, 0, Hue.WHITE);
        Facade.around(clay, 1).forEach(wall -> wall.recess(5, 6, 3, 7, Hue.IRON));
        return clay;
    }

    private static Clay clock() {
        Clay clay = walls(new Clay(), 0).square(0, 0, 0, Hue.WHITE);
        Facade.around(clay, 1)
                .forEach(wall -> wall.fill(3, 8, 3, 6, 0, Hue.WHITE)
                        .fill(4, 7, 2, 7, 0, Hue.WHITE)
                        .fill(5, 5, 4, 6, 0, Hue.IRON)
                        .fill(5, 7, 4, 4, 0, Hue.IRON));
        return clay;
    }

    private static Clay belfry() {
        return walls(new Clay(), 0)
                .box(0, Clay.LAST, 4, 7, 2, 7, Hue.NONE)
                .box(4, 7, 0, Clay.LAST, 2, 7, Hue.NONE)
                .square(0, 0, 1, Hue.WHITE)
                .square(5, 5, 7, Hue.GOLD)
                .square(4, 3, 4, Hue.GOLD);
    }

    private static Clay spire(int color) {
        return new Clay()
                .add(
                        0,
                        Clay.TOP,
                        (x, y, z) ->
                                Clay.inset(x, y) >= (z + 2) / 2 - (z == 0 ? 1 : 0) ? Hue.course(color, z) : Hue.NONE)
                .square(5, Clay.TOP, Clay.TOP, Hue.GOLD);
    }
}
