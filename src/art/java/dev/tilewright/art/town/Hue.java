package dev.tilewright.art.town;

/** The town's colours, as RGB. The renderer adds light and shade. */
final class Hue {
    static final int NONE = 0;

    static final int EARTH = 0x8A6B4C;
    static final int GRASS = 0x86BC5A;
    static final int DARK_GRASS = 0x7BB253;
    static final int HEDGE = 0x4C8C48;
    static final int WATER = 0x4BA6CF;
    static final int RIPPLE = 0x74C0E0;
    static final int FLAG = 0xE2D5B8;
    static final int DARK_FLAG = 0xD8C9A9;
    static final int COBBLE = 0xB3A99E;
    static final int DARK_COBBLE = 0xA89E94;
    static final int STONE = 0xCFC3AB;
    static final int DARK_STONE = 0xB5A890;
    static final int WHITE = 0xFAF4E6;
    static final int WOOD = 0xA8764A;
    static final int TIMBER = 0x74503A;
    static final int IRON = 0x444A56;
    static final int GLASS = 0x46688C;
    static final int GOLD = 0xF6CD58;
    static final int RED = 0xD9534A;
    static final int PINK = 0xF3A9BE;
    static final int BLUE = 0x3F7DB8;
    static final int GREEN = 0x3E8468;
    static final int BRICK = 0xB4654A;

    static final int CREAM = 0xF6E7C4;
    static final int OCHRE = 0xF1C878;
    static final int PEACH = 0xF2B596;
    static final int MINT = 0xBADBC0;
    static final int SKY = 0xB5D2E8;

    static final int TERRACOTTA = 0xD9683F;
    static final int CLAY = 0xE58A4E;
    static final int WINE = 0xB5483E;
    static final int SLATE = 0x5C7699;
    static final int DARK_SLATE = 0x5D6479;
    static final int COPPER = 0x5BA896;
    static final int LEAD = 0x98A0AA;
    static final int THATCH = 0xD9B25F;

    private Hue() {}

    /** A tenth darker, for every other course of tiles or clump of leaves. */
    static int darker(int rgb) {
        int dark = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            dark |= (((rgb >> shift) & 0xFF) * 9 / 10) << shift;
        }
        return dark;
    }

    static int course(int rgb, int z) {
        return z % 2 == 0 ? darker(rgb) : rgb;
    }
}
