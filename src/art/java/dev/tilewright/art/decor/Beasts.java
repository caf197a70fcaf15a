package dev.tilewright.art.decor;

import dev.tilewright.art.kit.Sprite;

/** Animals of the pasture. All face right. */
final class Beasts {
    static final Sprite SHEEP = Sprite.parse("""
            ...##.###.....
            ..#zz#zzz####.
            .#zzzzzzzmzzz#
            #zzzmzzzzhiii#
            #mzzzzmzmiizi#
            #mmzmmzmmlhih#
            .#lmmlmmll###.
            ..#llllll#....
            .~#h####h#~...
            ..~#~~~~#~....
            """);

    static final Sprite GRAZING_SHEEP = Sprite.parse("""
            ...##.###.....
            ..#zz#zzz#....
            .#zzzzzzzz#...
            #zzzmzzzzmm##.
            #mzzzzmzmmzzz#
            #mmzmmzmmhiii#
            .#lmmlmmliizi#
            ..#llllll#hih#
            .~#h####h####.
            ..~#~~~~#~~~..
            """);

    static final Sprite LAMB = Sprite.parse("""
            ......###.
            ..####zzz#
            .#zzzzhii#
            #zzmzmiih#
            .#lmmll##.
            .#h###h#..
            .~#~~~#~..
            """);

    static final Sprite COW = Sprite.parse("""
            ..........g...g.
            ..#########g#g#.
            .#mmhhmmm#hmmmh#
            #mmhhhmmmmlmmm#.
            #mmmhmmmhhl#m##.
            #lmmmmmhhhlmmm#.
            #llhmmmmhlQQQQ#.
            .#lhhlllll#PP#..
            .#l#QQ##ll###...
            .#l###.#l#......
            ~#h#~~~#h#~~....
            .~#~~~~~#~~.....
            """);

    static final Sprite RABBIT = Sprite.parse("""
            ....#.#..
            ...#e#e#.
            ...#e#d#.
            ..##eee#.
            .#eeee#e#
            #zeeeddQ#
            .#dddd##.
            .~####~~.
            """);

    static final Sprite BUTTERFLY = Sprite.parse("""
            II...II
            IHI#IHI
            .HH#HH.
            .IH.HI.
            .......
            .......
            ..~~~..
            """);

    static final Sprite STAG = Sprite.parse("""
            .......f.f.f.f
            ........ff.ff.
            ........#f#f..
            .......#dddd#.
            ........#d#dd#
            .#......#dddca
            #g######ddg##.
            #gdddddddcg#..
            .#dgdgddccg#..
            .#ccdccccc#...
            .#cc####cb#...
            .#b#....#b#...
            .#b#....#b#...
            ~~#~~~~~~#~~..
            """);

    private Beasts() {}
}
