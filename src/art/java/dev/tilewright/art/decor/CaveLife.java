package dev.tilewright.art.decor;

import dev.tilewright.art.kit.Sprite;

/** What lives in the dungeon. */
final class CaveLife {
    static final Sprite RAT = Sprite.parse("""
            .......#.#...
            ....###Q#j#..
            ...#jjjjjjj#.
            P.#jjjjijDjj#
            P.#iiiiiii##Q
            .PP#Q###Q#~..
            ...~~~~~~~...
            """);

    static final Sprite BAT = Sprite.parse("""
            .##.........##.
            #jj#..#.#..#jj#
            #jij##j#j##jij#
            #iiij#DiD#jiii#
            #i#iiiiiiiii#i#
            .#.#i#iii#i#.#.
            ....#.###.#....
            ...............
            ...............
            .....~~~~~.....
            """);

    static final Sprite GLIDING_BAT = Sprite.parse("""
            ......#.#......
            ...###j#j###...
            ..#jjjDiDjjj#..
            .#jiiiiiiiiij#.
            #ji#i#iii#i#ij#
            #i#.#.###.#.#i#
            .#...........#.
            ...............
            ...............
            ....~~~~~~~....
            """);

    static final Sprite MUSHROOMS = Sprite.parse("""
            .y........y..
            ....xxxx.....
            ...xyzyyx....
            ..xyyyyzyx...
            ..wxxxxxxw..y
            .....ml......
            .xx..ml..xxx.
            xzyx.ml.xyzyx
            wxxw.lk.wxxxw
            .ml.~~~~..m..
            ~lk~.....~l~.
            """);

    static final Sprite WEB = Sprite.parse("""
            k.....k.....k
            .k...jkj...k.
            ..kjj.k.jjk..
            ..jk..k..kj..
            ..j.kjkjk.j..
            .j..jlklj..j.
            kkkkkklkkkkkk
            .j..jlklj..j.
            ..j.kjkjk.j..
            ..jk..k..kj..
            ..kjj.k.jjk..
            .k...jkj...k.
            k.....k.....k
            """);

    static final Sprite SPIDER = Sprite.parse("""
            #.....#
            .#####.
            #.#C#.#
            .#####.
            #..#..#
            """);

    private CaveLife() {}
}
