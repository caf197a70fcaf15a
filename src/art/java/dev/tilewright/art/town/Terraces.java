package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;

/** Streets above the ground: decks within parapets, and the stairs that lead up to them. */
final class Terraces {
    private static final String DECK = "deck";
    private static final String FLIGHT = "flight:0";

    private Terraces() {}

    static void define(Catalogue town) {
        // Two walkable cells, one on the other, count as joined. So only a stair may be that, and no arcade bears a
        // deck.
        Joinery borne = Catalogue.between(Catalogue.LOAD, Catalogue.SKY).excluding(Side.BELOW, List.of("arcade"));
        MetaTile deck = MetaTile.named(DECK);
        for (Outline outline : Outline.bySides()) {
            Joinery joinery = outline.join(borne, DECK, List.of(DECK));
            town.module(
                    outline.name(DECK),
                    joinery,
                    7,
                    look -> Streets.furnished(deck(outline), look).cell());
            deck = deck.child(outline.name(DECK), outline.snugWeight());
        }
        town.add(deck);
        town.add(MetaTile.named("pavement").child("paving", 1).child(DECK, 1));
        town.module("podium", Catalogue.grounded(""), Arches.vault());
        town.allowOnTop("podium", DECK);
        town.module(
                "pier",
                Catalogue.between(Catalogue.LOAD, Catalogue.LOAD),
                new Clay().add(0, Clay.TOP, Ground::masonry));

        Clay flight = flight();
        Joinery climbing = Catalogue.grounded(FLIGHT).excluding(Side.DOWN, Streets.OBSTACLES);
        town.module("stair", climbing.turning(true), flight);
        Joinery onward = borne.withSocket(Side.ABOVE, FLIGHT)
                .withSocket(Side.DOWN, DECK)
                .excluding(Side.DOWN, List.of("stairs"));
        town.module("high stair", onward.turning(true), flight);
        Joinery arriving = Catalogue.between(FLIGHT, Catalogue.SKY)
                .withSocket(Side.UP, DECK)
                .excluding(Side.UP, List.of("stairs"));
        town.module("stair head", arriving.turning(true), 1, look -> flight.cell(0, 0, 1));
        town.add(MetaTile.named("stairs")
                .colored(Hue.WHITE)
                .child("stair", 1)
                .child("high stair", 1)
                .child("stair head", 1));
        town.add(MetaTile.named("terrace").colored(Hue.STONE).child("podium", 1).child("stair", 1));
    }

    private static Clay deck(Outline outline) {
        return new Clay().add(0, Clay.STREET + 1, (x, y, z) -> {
            if (outline.fromSides(x, y) > 0) {
                return z < Ground.SURFACE ? Hue.STONE : z == Ground.SURFACE ? Ground.flagstone(x, y) : Hue.NONE;
            }
            boolean betweenBalusters = z == Clay.STREET && (x + y) % 2 == 1;
            return z < Ground.SURFACE ? Hue.STONE : betweenBalusters ? Hue.NONE : Hue.WHITE;
        });
    }

    /** Two cells high, since it ends level with a deck. It climbs from the front to the back. */
    private static Clay flight() {
        Clay clay = Ground.paved(new Clay(1, 1, 2));
        for (int y = 0; y < Clay.SIDE; y++) {
            int tread = Ground.SURFACE + Math.min(Clay.STOREY, Clay.LAST - y);
            clay.box(0, Clay.LAST, y, y, Clay.STREET, tread, Ground::masonry)
                    .box(0, Clay.LAST, y, y, tread, tread + 1, Hue.WHITE)
                    .box(1, Clay.LAST - 1, y, y, tread + 1, tread + 1, Hue.NONE)
                    .box(1, Clay.LAST - 1, y, y, tread, tread, Hue.FLAG);
        }
        return clay;
    }
}
