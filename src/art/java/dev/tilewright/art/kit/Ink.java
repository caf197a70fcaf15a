package dev.tilewright.art.kit;

import java.util.Arrays;

/** The one palette of all bundled art: ramps from dark to light, each colour with its letter in text pixel grids. */
public enum Ink {
    /** Leaves what is beneath. */
    CLEAR('.', 0),
    /** Darkens what is beneath by one step of its ramp. */
    SHADE('~', 0),
    OUTLINE('#', 0x2a2233),

    LEAF0('0', 0x1d3b36),
    LEAF1('1', 0x28573c),
    LEAF2('2', 0x387842),
    LEAF3('3', 0x529a47),
    LEAF4('4', 0x72b44f),
    LEAF5('5', 0x92ca5a),
    LEAF6('6', 0xc2e27a),

    PINE0('p', 0x172f38),
    PINE1('q', 0x1e4848),
    PINE2('r', 0x296654),
    PINE3('s', 0x3c8860),
    PINE4('t', 0x68b072),

    WATER0('u', 0x2a4a86),
    WATER1('v', 0x3470b4),
    WATER2('w', 0x3c86c6),
    WATER3('x', 0x52a6d6),
    WATER4('y', 0x88d0e2),
    WATER5('z', 0xe6f8f4),

    EARTH0('a', 0x482e2c),
    EARTH1('b', 0x6e4634),
    EARTH2('c', 0x96663e),
    EARTH3('d', 0xba8c56),
    EARTH4('e', 0xd6b074),
    EARTH5('f', 0xead294),
    EARTH6('g', 0xf8eabc),

    STONE0('h', 0x3c3a4c),
    STONE1('i', 0x585668),
    STONE2('j', 0x7a7682),
    STONE3('k', 0x9e989a),
    STONE4('l', 0xc2bcb2),
    STONE5('m', 0xe8e2d2),

    RED0('A', 0x5e2632),
    RED1('B', 0x8e3638),
    RED2('C', 0xba4e3e),
    RED3('D', 0xda7448),
    RED4('E', 0xf0a26a),

    GOLD0('F', 0xa8722e),
    GOLD1('G', 0xd09c38),
    GOLD2('H', 0xeac24c),
    GOLD3('I', 0xfae484),

    PINK0('P', 0xc86890),
    PINK1('Q', 0xf4a6bc);

    private static final Ink[] ALL = values();

    private final char letter;
    private final int rgb;

    Ink(char letter, int rgb) {
        this.letter = letter;
        this.rgb = rgb;
    }

    /** The ink that a letter of a text pixel grid stands for. */
    public static Ink of(char letter) {
        return Arrays.stream(ALL)
                .filter(ink -> ink.letter == letter)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No ink has the letter '" + letter + "'"));
    }

    /** The colour with its alpha: opaque, except for {@link #CLEAR} and {@link #SHADE}. */
    public int argb() {
        return isOpaque() ? 0xff000000 | rgb : 0;
    }

    public boolean isOpaque() {
        return this != CLEAR && this != SHADE;
    }

    /** The ink so many steps lighter (darker if negative), stopping at the end of its ramp. */
    public Ink step(int steps) {
        String name = name();
        char last = name.charAt(name.length() - 1);
        if (!Character.isDigit(last)) {
            return this;
        }
        String ramp = name.substring(0, name.length() - 1);
        Ink[] inks =
                Arrays.stream(ALL).filter(ink -> ink.name().startsWith(ramp)).toArray(Ink[]::new);
        return inks[Math.max(0, Math.min(inks.length - 1, last - '0' + steps))];
    }
}
