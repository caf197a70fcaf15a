package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.art.kit.Subsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Railed plank decks of any shape that stand in water, and the straight pieces by which they reach a road on a bank. */
final class Bridges {
    private static final String MATERIAL = "deck";
    private static final List<Side> NORTH_SOUTH = List.of(Side.NORTH, Side.SOUTH);
    private static final List<Side> WEST_EAST = List.of(Side.WEST, Side.EAST);

    private static final Sprite ACROSS = Sprite.parse("""
            ..ea....
            eedaeeee
            bbcabbbb
            eebbeeec
            dddcdddc
            dddcdedc
            dddcdddc
            dcdcdddc
            dddcdddc
            ddeaddcc
            eedaeeee
            bbcabbbb
            aabaaaaa
            ~~ba~~~~
            ~~aa~~~~
            """);
    private static final Sprite ALONG = Sprite.parse("""
            .aebdeeeeeeeba~~
            .aebcddddddeba~~
            affacdddcddffa~~
            adcabccccccdca~~
            acbadeeeeeecba~~
            .aabcddddddaaa~~
            .aebcdcddddeba~~
            .aebbcccccceba~~
            """);

    private Bridges() {}

    static Node define(Sheet sheet) {
        List<Node> tiles = new ArrayList<>();
        Blob.all().forEach(deck -> tiles.add(piece(sheet, deck, Set.of())));
        for (List<Side> ends : List.of(NORTH_SOUTH, WEST_EAST)) {
            for (Set<Side> rails : Subsets.of(ends.equals(WEST_EAST) ? NORTH_SOUTH : WEST_EAST)) {
                Subsets.of(ends).stream()
                        .filter(banks -> !banks.isEmpty())
                        .forEach(banks -> tiles.add(piece(sheet, new Blob(rails, Set.of()), banks)));
            }
        }
        return sheet.group("bridge", 0x6e4634, tiles);
    }

    /** A deck in one shape, with a bank on these of its open sides. */
    private static Node piece(Sheet sheet, Blob deck, Set<Side> banks) {
        Blob water = new Blob(banks, Set.of());
        String name = "bridge " + deck.label() + (banks.isEmpty() ? "" : " to bank " + water.label());
        return sheet.tile(name, side -> face(deck, water, side), Looks.only(picture(deck, water)))
                .weighing((banks.isEmpty() ? 1 : 10) * (1 + deck.filledCorners()));
    }

    private static Face face(Blob deck, Blob water, Side side) {
        if (!water.isOpen(side)) {
            return Roads.face(deck, side);
        }
        if (!deck.isOpen(side)) {
            return water.face(side, Water.MATERIAL, Grass.MATERIAL).apart(MATERIAL);
        }
        boolean alongBank = !water.isFilled(side.start()) || !water.isFilled(side.end());
        return alongBank ? Face.of(MATERIAL + " by bank " + water.label()) : deck.face(side, MATERIAL, Water.MATERIAL);
    }

    /** Planks, and over them the rails of {@link #ALONG} and {@link #ACROSS} wherever the deck ends. */
    private static Sprite picture(Blob deck, Blob water) {
        Sprite along = Sprite.tile((x, y) -> ALONG.at(x, y % ALONG.height()));
        Sprite across = Sprite.tile((x, y) -> ACROSS.at(x % ACROSS.width(), y - 1));
        Sprite planks = deck.isStraight() && deck.isOpen(Side.NORTH)
                ? along
                : Sprite.tile((x, y) -> across.at(x, y >= 4 && y <= 10 ? y : 5 + y % 4));
        return Water.picture(water, water, 0)
                .with((x, y) -> deck.covers(column(x), row(y)) ? planks.at(x, y) : CLEAR)
                .with((x, y) -> {
                    boolean ends = deck.covers(1, row(y)) && !deck.covers(x < 8 ? 0 : 2, row(y));
                    return ends && (x < 4 || x > 10) ? along.at(x, y) : CLEAR;
                })
                .with((x, y) -> {
                    boolean ends = deck.covers(column(x), 1) && !deck.covers(column(x), y < 8 ? 0 : 2);
                    return ends && (y < 4 || y > 10) ? across.at(x, y) : CLEAR;
                });
    }

    private static int column(int x) {
        return x < 2 ? 0 : x < 14 ? 1 : 2;
    }

    private static int row(int y) {
        return y < 3 ? 0 : y < 13 ? 1 : 2;
    }
}
