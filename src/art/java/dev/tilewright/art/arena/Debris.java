package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Sprite;
import java.util.List;

/** Small things that lie in the ruins, too low to block the way or the view. */
final class Debris {
    static final Sprite CRACK = Sprite.parse("""
            ..........~~...
            .........~~....
            ~~.....~~~.....
            .~~~~~~~.~~....
            ....~~....~~~..
            ....~.......~~~
            ...~~..........
            """);

    static final Sprite TUFT = Sprite.parse("""
            ....t.....
            .t..s..t..
            ..s.st.s..
            t.srsrs..t
            .ssrrrsss.
            ..~rqqr~~.
            ...~~~~~..
            """);

    private static final Sprite POT = Sprite.parse("""
            ...AAAAA.......
            ..AEEDDDA.AA...
            .AEExDDCCAEaA..
            .ADDwDCCCCDaA~.
            .ACCwCCBBABaA~.
            ..ABBBBBA~AA~..
            ...AAAAA~~..DC.
            ....~~~~~.C..~~
            """);

    private static final Sprite RUBBLE = Sprite.parse("""
            ..bbbbb.........
            .bgggffb........
            .bgfffeb~..bbb..
            .bdddccb~.bgfeb.
            .bddcccb~.bddcb~
            ..bbbbb~~..bbb~~
            ...~~~~~.fe.~~~.
            .........cc~....
            """);

    private static final Sprite COLUMN = Sprite.parse("""
            .bbbbbbbbbbb..bbbb..
            bfgggggggggb.bggggb.
            bgeffffffffgb.bfffeb
            bfeggggggggb~bggggfb
            bfdeeeeeeeeeb~beeedb
            bedddddddddb~bddddb~
            .bbbbbbbbbbb~~bbbb~~
            ..~~~~~~~~~~~..~~~~.
            """);

    static final List<Sprite> ON_SAND = List.of(TUFT, POT, RUBBLE, COLUMN);

    private Debris() {}
}
