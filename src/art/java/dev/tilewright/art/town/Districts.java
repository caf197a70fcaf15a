package dev.tilewright.art.town;

import dev.tilewright.art.town.House.Livery;
import dev.tilewright.core.tiles.MetaTile;
import java.util.List;

/** The built-up parts of an unpainted town. They share their lanes and canals, and differ in their houses. */
final class Districts {
    private static final List<Livery> WARM = List.of(
            new Livery(Hue.CREAM, Hue.TERRACOTTA, Hue.GREEN),
            new Livery(Hue.OCHRE, Hue.WINE, Hue.BLUE),
            new Livery(Hue.WHITE, Hue.CLAY, Hue.RED),
            new Livery(Hue.PEACH, Hue.TERRACOTTA, Hue.TIMBER),
            new Livery(Hue.WHITE, Hue.WINE, Hue.BLUE),
            new Livery(Hue.OCHRE, Hue.TERRACOTTA, Hue.GREEN));
    private static final List<Livery> COOL = List.of(
            new Livery(Hue.WHITE, Hue.SLATE, Hue.RED),
            new Livery(Hue.BRICK, Hue.DARK_SLATE, Hue.GREEN),
            new Livery(Hue.CREAM, Hue.SLATE, Hue.BLUE),
            new Livery(Hue.SKY, Hue.DARK_SLATE, Hue.RED),
            new Livery(Hue.MINT, Hue.SLATE, Hue.GREEN),
            new Livery(Hue.OCHRE, Hue.DARK_SLATE, Hue.TIMBER));
    private static final List<Livery> RUSTIC = List.of(
            new Livery(Hue.WHITE, Hue.THATCH, Hue.GREEN),
            new Livery(Hue.CREAM, Hue.WINE, Hue.BLUE),
            new Livery(Hue.WHITE, Hue.THATCH, Hue.RED),
            new Livery(Hue.PEACH, Hue.THATCH, Hue.TIMBER));

    private final Catalogue town;
    private MetaTile houses = MetaTile.named("house").colored(Hue.PEACH);

    private Districts(Catalogue town) {
        this.town = town;
    }

    static void define(Catalogue town) {
        new Districts(town).define();
    }

    private void define() {
        MetaTile oldTown = MetaTile.named("old town houses")
                .child(
                        kind(
                                "low old houses",
                                new House("shop", 1, 1, 0, false, WARM),
                                new House("bakery", 2, 1, 0, false, WARM.subList(1, 2))),
                        32)
                .child(
                        kind(
                                "middling old houses",
                                new House("town house", 1, 1, 1, false, WARM),
                                new House("inn", 2, 1, 1, false, WARM.subList(0, 1)),
                                new House("guildhall", 2, 2, 1, true, WARM.subList(2, 3))),
                        60)
                .child(kind("high old houses", new House("tall house", 1, 1, 2, false, WARM)), 10);
        MetaTile harbour = MetaTile.named("harbour houses")
                .child(kind("low harbour houses", new House("boathouse", 1, 1, 0, false, COOL)), 26)
                .child(
                        kind(
                                "middling harbour houses",
                                new House("canal house", 1, 1, 1, false, COOL),
                                new House("warehouse", 2, 1, 1, false, COOL.subList(2, 3)),
                                new House(
                                        "mansion", 2, 2, 1, true, List.of(new Livery(Hue.CREAM, Hue.COPPER, Hue.RED)))),
                        60)
                .child(kind("high harbour houses", new House("merchant house", 1, 1, 2, false, COOL)), 14);
        MetaTile village = MetaTile.named("village houses")
                .child(plot(new House("cottage", 1, 1, 0, true, RUSTIC)), 3)
                .child(plot(new House("farmhouse", 2, 1, 0, true, RUSTIC.subList(0, 1))), 2);
        town.add(district("old town", Hue.CLAY, oldTown, 12, 0.1).child("tower base", 0.6));
        town.add(district("harbour", Hue.SLATE, harbour, 12, 2).child("tower base", 0.3));
        town.add(district("village", Hue.THATCH, village, 45, 0.1));
        town.add(houses);
    }

    /**
     * Houses of one height, of which the smaller are the more common. The height is a choice of its own, with so little
     * entropy that it is made before the cells overhead would settle for sky.
     */
    private String kind(String name, House... sizes) {
        MetaTile kind = MetaTile.named(name);
        for (House house : sizes) {
            kind = kind.child(plot(house), 4.0 / (house.columns() * house.rows()));
        }
        town.add(kind);
        return name;
    }

    private String plot(House house) {
        String plot = house.define(town);
        houses = houses.child(plot, 1).child(house.name(), 0);
        return plot;
    }

    private MetaTile district(String name, int color, MetaTile plots, double green, double canals) {
        town.add(plots);
        return MetaTile.named(name)
                .colored(color)
                .child(plots.name(), 60)
                .child("lane", 12)
                .child("canal", canals)
                .child("garden", green / 2)
                .child("oak", green / 2);
    }
}
