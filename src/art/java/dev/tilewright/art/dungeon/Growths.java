package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.STONE1;

import dev.tilewright.art.kit.Sprite;
import java.util.List;
import java.util.stream.Stream;

/** What forms or grows on the floor of a cave. */
final class Growths {
    private static final Sprite SPIRE = Props.standing("""
            ....1........
            ...1d1.......
            ...1d1.......
            ...1d51......
            ..1d651......
            ..1d641...1..
            ..1d6431.1d1.
            .1d66431.161.
            .1d654311d631
            .1665432166421
            1d6554321654321
            16554332154321~
            .1143221~1111~~
            ..~1111~~~~~~~.
            """);
    private static final Sprite SPIKES = Props.standing("""
            ........1....
            .......1d1...
            ..1....1d41..
            .1d1..1d641..
            .1631.166431.
            1d6421d65431~
            165321654321~
            .1111~11221~~
            ..~~~~.~11~~.
            .............
            """);
    private static final Sprite BOULDER = Props.standing("""
            ...11111....
            ..1dd6651...
            .1d6666541..
            1d666554431.
            16655544321~
            15544433221~
            .143332221~~
            ..1111111~~.
            ...~~~~~~...
            """);
    private static final Sprite CLUSTER = Props.standing("""
            ......#.......
            .....#z#......
            ....#zyx#.....
            ....#zyw#..#..
            .#..#zyw#.#y#.
            #z#.#yyw##zxv#
            #yx##yxw#zxwv#
            #yxw#yxv#ywv#.
            .#xw#yxv#xv#..
            .#xwv#wu#wu#~.
            ..#vu#vu#u#~~.
            ...#######~~..
            """);
    private static final Sprite SHARDS = Props.standing("""
            ...#......
            ..#z#.....
            .#zyw#.#..
            .#yxw##y#.
            .#yxv#zxv#
            .#xwv#ywu#
            ..#vu#vu#~
            ...#####~~
            ..........
            """);
    private static final Sprite CAPS = Sprite.parse("""
            ..AAAA.....
            .ADgDCA....
            ADDDCgBA...
            ACgCBBBA...
            .AAfeAA.AA.
            ..~fd~.ADCA
            ..~ed~..fd~
            ...~~...e~.
            """);
    private static final Sprite GLOWCAPS = Sprite.parse("""
            .....yy..
            ....yzyx.
            .yy..tr..
            yzxx.t~..
            .tr....yx
            .t~....t~
            """);
    private static final Sprite FERN = Sprite.parse("...t...\nt..s..t\n.s.s.s.\n..rsr..\n..ppp..");
    private static final Sprite PEBBLES = Sprite.parse(".66.....\n6542....\n.222.65.\n.....322");
    private static final Sprite FISSURE = Sprite.parse("22.......\n.522..2..\n...5222..\n......522");

    private static final Sprite NUBS = Sprite.parse("""
            ..1.......
            .1d1...1..
            .1631.161.
            1d6421d531
            165321542~
            .1111~111~
            """);
    private static final Sprite STONES = Sprite.parse("""
            ..2222....
            .2d6652...
            2665542.22
            255433226d2
            .22222~2542
            ..~~~~..22~
            """);

    static final List<Sprite> STALAGMITES = List.of(SPIRE, SPIRE, SPIKES, BOULDER);
    static final List<Sprite> CRYSTALS = Stream.of(
                    CLUSTER,
                    SHARDS,
                    CLUSTER.recoloured("yxwvu", "QQPPA"),
                    SHARDS.with(SHARDS.mirrored(), 3, 2),
                    Props.at(SHARDS, -3, -3).with(SHARDS, 2, 1),
                    SHARDS.recoloured("yxwvu", "QQPPA"))
            .map(Growths::glowing)
            .toList();
    static final List<Sprite> MUSHROOMS = List.of(
            Props.at(GLOWCAPS, 3, 5),
            Props.at(FERN, 5, 6),
            Props.at(CAPS, 2, 4),
            Props.at(GLOWCAPS.mirrored(), 6, 8),
            Props.at(FERN, 2, 9),
            Props.at(CAPS.recoloured("DCB", "HGF"), 4, 7));
    static final List<Sprite> RUBBLE = List.of(
            Props.at(PEBBLES, 2, 3),
            Props.at(PEBBLES.mirrored(), 7, 10),
            Props.at(STONES, 1, 8),
            Props.at(STONES, 4, 2),
            Props.at(PEBBLES, 5, 7),
            Props.at(Props.BONES.recoloured("ml", "lk"), 2, 4));
    static final List<Sprite> UNDERFOOT = List.of(
            Props.at(PEBBLES, 7, 10),
            Props.at(PEBBLES.mirrored(), 6, 2),
            Props.at(FISSURE, 3, 9),
            Props.at(FISSURE.mirrored(), 5, 3),
            Props.at(FISSURE, 6, 5));
    static final List<Sprite> BY_WALLS = List.of(
            Props.at(NUBS, 1, 2),
            Props.at(NUBS, 5, 8),
            Props.at(STONES, 2, 3),
            Props.at(STONES, 4, 9),
            Props.at(PEBBLES, 1, 9),
            Props.at(PEBBLES.mirrored(), 7, 2),
            Props.at(FISSURE, 2, 6),
            Props.at(GLOWCAPS, 4, 4));

    private Growths() {}

    /** The crystal in a pool of its own light. */
    private static Sprite glowing(Sprite crystal) {
        return Sprite.tile((x, y) -> StrictMath.hypot(x - 7.5, 1.6 * (y - 11)) + (x + y) % 2 * 2 < 8.5 ? STONE1 : CLEAR)
                .with(crystal, 0, 0);
    }
}
