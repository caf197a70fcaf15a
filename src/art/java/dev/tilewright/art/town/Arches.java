package dev.tilewright.art.town;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.workshop.modules.Joinery;

/** What stands beneath anything that is painted off the ground. */
final class Arches {
    private static final int PIER = 2;

    private Arches() {}

    static void define(Catalogue town) {
        Joinery grounded = Catalogue.grounded(Catalogue.LOAD);
        town.module("arcade", grounded, over(Ground.paved(new Clay()), Clay.STREET));
        town.module("high arch", Catalogue.between(Catalogue.LOAD, Catalogue.LOAD), over(new Clay(), 0));
        town.module("vault", grounded, vault());
        town.add(MetaTile.named("arch")
                .colored(Hue.DARK_STONE)
                .child("arcade", 1)
                .child("high arch", 1)
                .child("vault", 0.001));
    }

    /** Four piers from that layer up, and a cross vault on them. */
    static Clay over(Clay clay, int foot) {
        return clay.add(foot, Clay.TOP, (x, y, z) -> isOpen(x, z) || isOpen(y, z) ? Hue.NONE : Ground.masonry(x, y, z));
    }

    /** A solid block with a blind arch in each side. */
    static Clay vault() {
        return Ground.paved(new Clay())
                .add(
                        Clay.STREET,
                        Clay.TOP,
                        (x, y, z) -> Clay.inset(x, y) == 0 && (isOpen(x, z) || isOpen(y, z))
                                ? Hue.NONE
                                : Ground.masonry(x, y, z));
    }

    private static boolean isOpen(int along, int z) {
        int fromPier = Math.min(along, Clay.LAST - along) - PIER;
        return fromPier >= 0 && z < Clay.TOP - Math.max(0, 2 - fromPier);
    }
}
