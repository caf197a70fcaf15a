package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Sprite;
import java.util.List;

/** What is fixed to the faces of walls, or has worn them. */
final class Hangings {
    static final Sprite TORCH = Props.standing("""
            ...D..
            ..DH..
            ..HID.
            .DIIH.
            .DHgHD
            .CHIHC
            .#hh##
            ..#c#.
            ..#b#.
            ..#a#.
            ...#..
            """);

    private static final Sprite BANNER = Props.standing("""
            FHGGGGGGF
            .ACCCCBA~
            .ACCHCBA~
            .ACHIHBA~
            .ACCHCBA~
            .ACCCCBA~
            .ACBABBA~
            .ABA~ABA~
            .AA~..AA~
            """);
    private static final Sprite CHAINS = Props.standing("""
            .k#...k#
            .j....j.
            .k#...k#
            .j....j.
            .k#..k.k
            k.k#..j#
            .j#.....
            """);
    private static final Sprite VENT = Props.standing("""
            ..6665..
            .600005.
            60j00j04
            50j00j03
            50i00i03
            50i00i03
            """);
    private static final Sprite IVY = Props.standing("""
            rsrqsrr.rsr
            qrs.rsq..rq
            .qr.qr...s.
            .s...r...q.
            .q...sr....
            .....q.....
            .....r.....
            ...........
            ...........
            ...........
            """);
    private static final Sprite BREACH = Props.standing("""
            ....1...
            ...11...
            .11001..
            1000001.
            .5510011
            ...555.1
            ........
            """);

    static final List<Sprite> ALL = List.of(BANNER, CHAINS, VENT, IVY, IVY.mirrored(), BREACH, BREACH.mirrored());

    private Hangings() {}
}
