package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Sprite;
import java.util.List;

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

    static final List<Sprite> STALAGMITES = List.of(SPIRE, SPIKES, BOULDER);
    static final List<Sprite> CRYSTALS = List.of(
            CLUSTER, SHARDS, CLUSTER, SHARDS.recoloured("yxwvu", "QQPPA"), CLUSTER.recoloured("yxwvu", "QQPPA"));
    static final List<Sprite> MUSHROOMS = List.of(
            Props.at(GLOWCAPS, 3, 5),
            Props.at(FERN, 5, 6),
            Props.at(CAPS, 2, 4),
            Props.at(GLOWCAPS.mirrored(), 6, 8),
            Props.at(FERN, 2, 9),
            Props.at(CAPS.recoloured("DCB", "HGF"), 4, 7));
    static final List<Sprite> UNDERFOOT = List.of(
            Props.at(PEBBLES, 2, 3),
            Props.at(PEBBLES, 7, 10),
            Props.at(PEBBLES.mirrored(), 3, 8),
            Props.at(PEBBLES.mirrored(), 6, 2),
            Props.at(FISSURE, 3, 9),
            Props.at(FISSURE.mirrored(), 5, 3),
            Props.at(FISSURE, 6, 5),
            Props.at(Props.BONES.recoloured("ml", "lk"), 2, 4));

    private Growths() {}
}
