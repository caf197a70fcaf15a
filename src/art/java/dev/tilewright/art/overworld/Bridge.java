package dev.tilewright.art.overworld;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Sprite;

/** The picture of a plank bridge with rails. */
final class Bridge {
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

    private Bridge() {}

    static Sprite picture(Blob water, boolean northSouth) {
        Sprite deck = northSouth ? ALONG : ACROSS;
        return Water.picture(water, water, 0)
                .with((x, y) -> northSouth ? deck.at(x, y % deck.height()) : deck.at(x % deck.width(), y - 1));
    }
}
