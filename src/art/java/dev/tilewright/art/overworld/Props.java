package dev.tilewright.art.overworld;

import dev.tilewright.art.kit.Sprite;

/** Small things that lie about. */
final class Props {
    static final Sprite PEBBLES = Sprite.parse("""
            .ml.....
            lkkj~...
            .jj~.lk.
            .....jj~
            """);
    static final Sprite ROCK = Sprite.parse("""
            ...iiii.....
            ..immlli....
            .imllllkih..
            .illllkkjjh.
            illkkkkjjjh.
            ikkkjkjjiih~
            ikjjjjjiiih~
            .hjjiiiihh~~
            ..hhhhhh~~~.
            ....~~~~~...
            """);
    static final Sprite SHELL = Sprite.parse("""
            ..D..
            DDEDD
            .DDC~
            .C~C~
            """);
    static final Sprite STUMP = Sprite.parse("""
            ..bbbb...
            .bfeefb..
            .bedefa..
            .bcffba..
            .bdcbba~.
            bdcbcbba~
            .aa~aaa~~
            """);
    static final Sprite LOG = Sprite.parse("""
            ..bbbbbbbbb..
            .bdd55dddbfb.
            .bcc34ccbfdfa
            .abcbbcbbfefa~
            ..aaaaaaaaaa~~
            ...~~~~~~~~~~
            """);
    static final Sprite MUSHROOMS = Sprite.parse("""
            .DDC.....
            DzCCB....
            CCBzB.DC.
            .~g~~DCzB
            ..f~..f~.
            """);
    static final Sprite FERN = Sprite.parse("""
            ...5....
            .5.3.53.
            53232322
            .232121.
            2.2111~2
            ..~~~~..
            """);
    static final Sprite BARREL = Sprite.parse("""
            .aaaaa..
            aeddeca.
            acbbbba.
            adecbba.
            akljiia~
            adecbba~
            akljiia~
            .aaaaa~~
            ..~~~~~.
            """);
    static final Sprite HAYSTACK = Sprite.parse("""
            .....FF......
            ...FFIIFb....
            ..FIIHIHGb...
            .FIIHIHHGGb..
            .FIHHHHGHGb..
            FIHIHGHGGFGb.
            FHHHHHGGGGFb~
            FHGHGHGFGFFb~
            FGGFGGFGFFFb~
            .bbbbbbbbbb~~
            ...~~~~~~~~~.
            """);
    static final Sprite WELL = Sprite.parse("""
            ..AAAAAAAAAAA...
            .AEEDEEDEDDCBA..
            ADDCDDCDDCCBBBA.
            ACCBCCBCCBBBBBA.
            .AAAAAAAAAAAAA..
            ..ad...e...ca...
            ..adiiieiiica...
            .ildhhhehhhcki..
            .imcuuvdcuubkh~.
            .imlwvvbbvukkh~~
            .ilmmlmllklkjh~~
            .ikjkkjkjjijih~~
            .ijkkjkjjijiih~~
            ..hjjijiiiiih~~.
            ...hhhhhhhhh~~..
            .....~~~~~~~~...
            """);

    static final Sprite SHEEP = Sprite.parse("""
            ..jjjjjj....
            .jzzzzzmjhh.
            jzzmzzmmhiih
            jzzzzmmlhizh
            jmzmmmllhiih
            .jllllkkjhh~
            ..hjjjjhj~~~
            ..h~~~~h~~..
            """);
    static final Sprite BOAT = Sprite.parse("""
            ........a.......
            .......zaCC.....
            ......zza.......
            .....zzmaz......
            .....zzmazm.....
            ....zzzmazm.....
            ...DDDCCazml....
            ...zzzmmazml....
            ..zzzmmlazmll...
            ........a.......
            .aeeeeeeeeeeeda.
            ..adddccccccba..
            .yyabbbbbbbbayy.
            ...yy~~~~~~yy...
            """);

    private Props() {}
}
