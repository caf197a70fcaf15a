package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Sprite;
import java.util.List;

/** Small things that lie on floors and block nobody's way. */
final class Props {
    static final Sprite BONES = Sprite.parse("""
            .lmml.......
            lmmmml......
            l#ml#l~...m.
            .lmmk~~..lml
            .k~k~...lk~~
            ......mlk~..
            ..ml..lk~...
            ...~lk.~....
            """);
    static final Sprite RIBS = Sprite.parse("""
            ..m.m.l..
            .l~l~l~..
            mllllllkl
            .l~l~k~~~
            ..k.k.k..
            """);
    static final Sprite COBWEB = at(Sprite.parse("""
            lkkklkkklk
            kl..k...k.
            k.l.k..k..
            k..lk..k..
            lkkkl.k...
            k....lk...
            k...kk.k..
            k.kk......
            lk........
            k.........
            """), 0, 0);

    private static final Sprite CRACK = Sprite.parse("""
            .....2..
            ....23..
            .2223...
            23..2...
            .....22.
            ......3.
            """);
    private static final Sprite RUBBLE = Sprite.parse("""
            .66......
            6553~....
            .332~.65.
            ......32~
            ..65.....
            ..32~....
            """);
    private static final Sprite WEEDS = Sprite.parse("""
            ....r...
            ..r.sr..
            rsrrqrr.
            .qq.rq.r
            ....q...
            """);
    private static final Sprite DRAIN = Sprite.parse("""
            hhhhhhh.
            hj#j#jh6
            hj#j#jh6
            hi#i#ih6
            hhhhhhh6
            .6666666
            """);
    private static final Sprite COINS = Sprite.parse("..IH...\n..GF~..\nIH...IH\nGF~..GF");

    /** The plainest first. */
    static final List<Sprite> LITTER = List.of(
            at(CRACK, 5, 6),
            at(RUBBLE, 5, 7),
            at(WEEDS, 5, 5),
            at(BONES, 3, 5),
            at(CRACK.mirrored(), 4, 8),
            at(RIBS, 5, 7),
            at(DRAIN, 4, 5),
            at(COINS, 6, 7));

    private Props() {}

    /** A clear tile with the thing at a place in it. */
    static Sprite at(Sprite thing, int x, int y) {
        return Sprite.filled(TILE, TILE, CLEAR).with(thing, x, y);
    }

    /** A clear tile with a pixel grid standing in it, in the middle and just off the bottom. */
    static Sprite standing(String grid) {
        Sprite thing = Sprite.parse(grid);
        return at(thing, (TILE + 1 - thing.width()) / 2, Math.max(0, TILE - 1 - thing.height()));
    }
}
