package dev.tilewright.art.decor;

import dev.tilewright.art.kit.Sprite;

/** What lives in the sea, or is washed up by it. */
final class SeaLife {
    static final Sprite SCALLOP = Sprite.parse("""
            ..ccc..
            .cQzQc.
            cQzQzQc
            cPQPQPc
            .cPQPc~
            ..cPc~.
            """);

    static final Sprite WHELK = Sprite.parse("""
            ....ccc.
            ..cczEzc
            cczEzEEc
            .cDgDbbc
            ..~cccc~
            """);

    static final Sprite STARFISH = Sprite.parse("""
            ....D....
            ...DEC...
            DDDDEDDDC
            .CDEEEDC~
            ..CDEDC~.
            ..DDCDC..
            .DCC~CDC.
            .C~~..~C.
            """);

    static final Sprite CRAB = Sprite.parse("""
            .DC.....CD.
            DC.......CD
            CDC.#.#.CDC
            .B.BDDDB.B.
            ..BDDDDCB..
            .B.CCCCB.B.
            B.B~BBB~B.B
            ..B~~~~~B..
            """);

    static final Sprite DRIFTWOOD = Sprite.parse("""
            ........bb....
            .......bdb....
            .bbbb.bdb..bb.
            bddddbdcbbbddb
            bccbcddddddcb~
            .bbbbbcccbbb~.
            ..~~~~bbb~~~..
            """);

    static final Sprite GULL = Sprite.parse("""
            ..zzz...zzz..
            .lzmmz.zmmzl.
            hl...zzz...lh
            ......H......
            .............
            .............
            .............
            .............
            ....~~...~~..
            ...~..~~~..~.
            """);

    static final Sprite SWIMMING_GULL = Sprite.parse("""
            ......zz...
            .....zz#HH.
            hh.kkkzz...
            .zlllkzz...
            y.mmmmmm.y.
            .yy~~~~yy..
            """);

    static final Sprite FISH = Sprite.parse("""
            ~....~~~~..
            ~~.~~~~~~~.
            .~~~~~~~~~~
            ~~.~~~~~~~.
            ~.....~....
            """);

    static final Sprite FRY = Sprite.parse("""
            ~.~~~.......
            .~~~~~......
            ~.~~~.......
            ............
            ......~.~~~.
            .......~~~~~
            ......~.~~~.
            ............
            .~.~~~......
            ..~~~~~.....
            .~.~~~......
            """);

    static final Sprite FLUKE = Sprite.parse("""
            ##............##
            #j##........##i#
            #jjj###..###iih#
            .#ijjjj##jiiih#.
            .y#iiijjiiihh#y.
            ...##hijihh##...
            .y...#ijih#...y.
            .....#ijh#......
            ..z..#ijh#..z...
            .y.z#iijih#z.y..
            y.zz#ijiih#zz.y.
            y..zzzyzzzzy..y.
            .yy..~~~~~..yy..
            ...yyyy.yyyy....
            """);

    private SeaLife() {}
}
