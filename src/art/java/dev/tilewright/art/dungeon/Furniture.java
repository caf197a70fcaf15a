package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;

import dev.tilewright.art.kit.Sprite;
import java.util.List;

/** Things that take up a cell of a room. */
final class Furniture {
    static final Sprite STAIRS = Sprite.parse("""
            llllllllllllllk#
            l#############j#
            l#0000000000#kj#
            l#0000000000#kj#
            l#0hhhhhhhhh#kj#
            l#0#########0kj#
            l#hhiiiiiiii#kj#
            l#hhiiiiiiii#kj#
            l##hhhhhhhhh#kj#
            l#iijjjjjjjj#kj#
            l#ijjjjjjjjj#kj#
            l#hiiiiiiiii#kj#
            l#jkkkkkkkkk#kj#
            l#kkkkkkkkkk#kj#
            k#jjjjjjjjjj#ji#
            ##llllllllll####
            """);

    private static final Sprite BARREL = Props.standing("""
            ...#####....
            .##deedc##..
            #dcbbbbbcb#.
            #dbcdcdcbb#.
            #jdeddccbh#.
            #dkkjjiiha#~
            #ddcdcbcba#~
            #ddcdcbcba#~
            #jdcdcbcbh#~
            #ckkjjiiha#~
            .#ccbcbba#~~
            ..#######~~.
            """);
    private static final Sprite CRATE = Props.standing("""
            ############.
            #eeeeeeeeed#.
            #eddcddcddc#~
            #eddcddcddc#~
            #dccccccccb#~
            #cbbbbbbbbb#~
            #dadcbbbbac#~
            #dabbdcbbac#~
            #dabbbbdcac#~
            #dccccccccb#~
            ############~
            .~~~~~~~~~~~~
            """);
    private static final Sprite CHEST = Props.standing("""
            .###########..
            #HIDDDDDDDHG#.
            #HGCCCCCCCGF#~
            #GFBBBBBBBGF#~
            #GGGGHIHGGGF#~
            #####G#F#####~
            #GFBBGGFBBGF#~
            #GFBBBBBBAGF#~
            #FFAAAAAAAFF#~
            #############~
            .~~~~~~~~~~~~~
            """);
    private static final Sprite URNS = Props.standing("""
            ..####........
            .#EaaD#.......
            ..#DC#........
            .#EDDC#..###..
            #EEDDCB##eac#.
            #EDgDgB#~#db#.
            #DDCCCB##eddb#
            .#CCBB#~#ddcb#
            ..####~~#dcbb#
            ...~~~~..####~
            ..........~~~~
            """);
    private static final Sprite SHELVES = Props.standing("""
            ###############.
            #ddddddddddddc#.
            #caaaaaaaaaaab#~
            #cCaveaHsaaCab#~
            #cCBveaGsrvCab#~
            #cBBudaGrruBab#~
            #ddddddddddddb#~
            #caaaaaaaaaaab#~
            #csaaCHavaeaab#~
            #csreCGavBeCab#~
            #crrdBGauBdBBb#~
            #ccccccccccccb#~
            ###############~
            .~~~~~~~~~~~~~~~
            ................
            """);
    private static final Sprite RACK = Props.standing("""
            ..m...m...ml..
            .#m#.#l#.#mlk.
            ##l###l###ck##
            #dldddlddcc#b#~
            ##l###k###c###~
            #bl~.HGF~.c~b#~
            #HGF~.b~..c~b#~
            #bb~..G~..b~b#~
            #dddddddddddb#~
            ##############~
            .~~~~~~~~~~~~~~
            ..............
            ..............
            """);
    private static final Sprite TABLE = Props.standing("""
            ....I..........
            .###H#########.
            #eeegeeeeeeeed#
            #eddmddddlmldc#~
            #edFGFddlCDCkc#~
            #edddddddkkkdc#~
            #dcccccccccccb#~
            ###############~
            .#cb#~~~~~#ba#~~
            .#ba#~~~~~#ba#~
            ..##~......##~
            """);
    static final Sprite BRAZIER = Props.standing("""
            .....D.....
            ....DH..D..
            ..D.HID....
            ..DDIIHD...
            .CDHIgIHC..
            #kCHIIHDCi#
            #lkkjjjiih#
            .#jjiiihh#~
            ..##jih##~~
            ...#ji#~~~.
            ..#kjiih#~.
            ..#######~~
            """);
    private static final Sprite STATUE = Props.standing("""
            ....####....
            ...#mllk#...
            ...#l##j#...
            ..##llkj##..
            .#mlkmkjkj#.
            .#lklmkjji#.
            .#lkmmlkji#.
            ..#klmkji#..
            ..#lkmjki#..
            .##lklijj##.
            #mllllllllk#
            #kkjjjjjjii#~
            #kjjjjjjiii#~
            ############~
            .~~~~~~~~~~~~
            """);
    private static final Sprite PILLAR = Sprite.parse("""
            ..###########
            ..#mmmmmmmll#
            ..#mllllllkk#
            ..#kkjjjjjii#
            ...##iihhh##
            ....#mlkji#
            ....#mlkji#
            ....#mlkji#~
            ....#mlkji#~~
            ....#mlkji#~~~
            ....#mlkji#~~~~
            ...#lmlkjii#~~~~
            ..#mllllkkkj#~~~
            ..#kkjjjjjii#~~~
            ..###########~~~
            ....~~~~~~~~~~~
            """);
    private static final Sprite STUMP =
            Sprite.tile((x, y) -> y < 8 ? CLEAR : PILLAR.at(x, y)).with(Sprite.parse(".##\n#ml####\n#lklmk#"), 4, 5);
    private static final Sprite TOMB = Props.standing("""
            ..#######...
            .#mmmmmll#..
            #mlllkllkk#.
            #mlllGllkk#~
            #mlGGHGFkk#~
            #mlllGllkk#~
            #mlllGllkk#~
            #mlllFllkk#~
            .#llllllk#~~
            .#llllllk#~~
            .#lkkkkkk#~~
            .#jjiiiih#~.
            .#jiiiihh#~.
            .#########~.
            ..~~~~~~~~~.
            """);

    static final List<Sprite> IN_CORNERS = List.of(BARREL, BARREL, CRATE, CRATE, URNS, CHEST, BRAZIER);
    static final List<Sprite> ALONG_WALLS = List.of(SHELVES, SHELVES, RACK, CHEST, BARREL, STATUE, TABLE);
    static final List<Sprite> FREE_STANDING = List.of(TABLE, STATUE, BRAZIER, CHEST);
    static final List<Sprite> PILLARS = List.of(PILLAR, PILLAR, PILLAR, PILLAR, PILLAR, STUMP);
    static final List<Sprite> TOMBS = List.of(TOMB, TOMB.recoloured("GHF", "jjj"));

    private Furniture() {}
}
