package dev.tilewright.art.town;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;

/** Water within quays: lakes, canals and their bridges, and what painted water needs under a house or off the ground. */
final class Waters {
    private static final int LEVEL = Ground.SURFACE - 1;
    private static final String SOCKET = "water";

    private Waters() {}

    static void define(Catalogue town) {
        MetaTile lake = MetaTile.named("lake").colored(Hue.WATER);
        MetaTile canal = MetaTile.named("canal").colored(Hue.RIPPLE).child("bridge", 14);
        MetaTile piles = MetaTile.named("piles");
        MetaTile basin = MetaTile.named("basin");
        List<String> wet = List.of("lake", "piles");
        for (Outline outline : Outline.bySides()) {
            String name = outline.name("water");
            Joinery open = outline.join(Catalogue.grounded(Catalogue.SKY), SOCKET, wet);
            town.module(
                    name,
                    open,
                    outline.sides() == 4 ? 16 : 8,
                    look -> afloat(outline, look).cell());
            lake = lake.child(name, outline.snugWeight());
            if (outline.sides() == 1 || outline.sides() == 2) {
                canal = canal.child(name, outline.equals(Outline.STRAIGHT) ? 30 : outline.sides() == 2 ? 1 : 0.01);
            }

            Joinery bearing = outline.join(Catalogue.grounded(Catalogue.LOAD), SOCKET, wet);
            town.module(outline.name("piles"), bearing, Arches.over(pool(outline, 0), 0));
            piles = piles.child(outline.name("piles"), outline.snugWeight());

            Joinery raised = outline.join(Catalogue.between(Catalogue.LOAD, Catalogue.SKY), "basin", List.of("basin"));
            town.module(outline.name("basin"), raised, pool(outline, 0));
            basin = basin.child(outline.name("basin"), outline.snugWeight());
        }
        List.of(lake, canal, piles, basin).forEach(town::add);
        town.add(MetaTile.named("surface").child("lake", 1).child("basin", 1));

        Joinery crossing = Outline.STRAIGHT
                .join(Catalogue.grounded(Catalogue.SKY), SOCKET, List.of())
                .withSocket(Side.UP, "lane")
                .withSocket(Side.DOWN, "lane");
        town.module("bridge", crossing.withExclusions(names -> List.of("bridge")), bridge());
        Clay tank = new Clay().add(0, Clay.TOP, Ground::masonry).square(1, 1, Clay.TOP, Hue.WATER);
        town.module("tank", Catalogue.between(Catalogue.LOAD, Catalogue.LOAD), tank);
    }

    private static Clay pool(Outline outline, int look) {
        return new Clay().add(0, Clay.STREET, (x, y, z) -> {
            if (outline.fromSides(x, y) == 0) {
                return z == Clay.STREET ? Hue.WHITE : Hue.DARK_STONE;
            }
            boolean ripple = z == LEVEL && Grain.chance(look, x / 3, y) < 0.06;
            return z > LEVEL ? Hue.NONE : ripple ? Hue.RIPPLE : Hue.WATER;
        });
    }

    private static Clay afloat(Outline outline, int look) {
        Clay clay = pool(outline, look);
        if (look > 0 || outline.sides() < 2) {
            return clay;
        }
        int deck = LEVEL + 1;
        clay.box(3, 8, 4, 7, deck, deck, Hue.TIMBER)
                .box(2, 9, 5, 6, deck, deck, Hue.TIMBER)
                .box(3, 8, 5, 6, deck, deck, Hue.WOOD);
        return outline.sides() < 4
                ? clay
                : clay.box(3, 7, 5, 5, deck + 2, Clay.TOP, (x, y, z) -> 7 - x <= Clay.TOP - z ? Hue.WHITE : Hue.NONE)
                        .post(8, 5, deck, Clay.TOP, Hue.TIMBER);
    }

    /** The water runs along x, under a hump. */
    private static Clay bridge() {
        Clay clay = pool(Outline.STRAIGHT, 1);
        for (int y = 0; y < Clay.SIDE; y++) {
            int fromBank = Math.min(y, Clay.LAST - y);
            int deck = Clay.STREET + Math.min(2, fromBank / 2);
            int underside = fromBank < 2 ? 0 : deck - 1;
            clay.box(1, Clay.LAST - 1, y, y, underside, deck + 1, Hue.WHITE)
                    .box(2, Clay.LAST - 2, y, y, deck, deck + 1, Hue.NONE)
                    .box(2, Clay.LAST - 2, y, y, deck, deck, Streets::cobble);
        }
        return clay;
    }
}
