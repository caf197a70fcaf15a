package dev.tilewright.art.town;

/** Small things that stand on the ground, on a deck or on a roof. */
final class Props {
    private static final int FOOT = Clay.STREET;

    private Props() {}

    static Clay lamp(Clay clay, int x, int y) {
        return clay.post(x, y, FOOT, FOOT + 4, Hue.IRON).post(x, y, FOOT + 5, FOOT + 6, Hue.GOLD);
    }

    static Clay bench(Clay clay, int x, int y) {
        return clay.box(x, x + 3, y, y + 1, FOOT, FOOT, Hue.WOOD).box(x, x + 3, y, y, FOOT + 1, FOOT + 1, Hue.WOOD);
    }

    static Clay walker(Clay clay, int x, int y, int coat) {
        return clay.post(x, y, FOOT, FOOT, Hue.IRON)
                .post(x, y, FOOT + 1, FOOT + 2, coat)
                .post(x, y, FOOT + 3, FOOT + 3, Hue.PEACH);
    }

    static Clay chimney(Clay clay, int x, int y, int eaves) {
        return clay.box(x, x + 1, y, y + 1, eaves, eaves + 7, Hue.BRICK)
                .box(x, x + 1, y, y + 1, eaves + 8, eaves + 8, Hue.STONE);
    }

    static Clay planter(Clay clay, int bloom) {
        return clay.square(4, FOOT, FOOT, Hue.BRICK)
                .square(4, FOOT + 1, FOOT + 2, Hue.HEDGE)
                .square(5, FOOT + 3, FOOT + 3, bloom);
    }

    static Clay parasol(Clay clay, int color) {
        return clay.square(5, FOOT, FOOT + 1, Hue.WHITE)
                .post(5, 5, FOOT, FOOT + 4, Hue.TIMBER)
                .square(3, FOOT + 5, FOOT + 5, color)
                .square(4, FOOT + 6, FOOT + 6, Hue.WHITE);
    }

    static Clay stall(Clay clay, int stripe) {
        for (int x : new int[] {2, 9}) {
            clay.post(x, 3, FOOT, FOOT + 4, Hue.TIMBER).post(x, 8, FOOT, FOOT + 4, Hue.TIMBER);
        }
        return clay.box(3, 8, 6, 8, FOOT, FOOT + 1, Hue.WOOD)
                .box(3, 8, 7, 8, FOOT + 2, FOOT + 2, (x, y, z) -> x < 5 ? Hue.RED : x < 7 ? Hue.GOLD : Hue.HEDGE)
                .box(2, 9, 3, 8, FOOT + 5, FOOT + 5, (x, y, z) -> x / 2 % 2 == 0 ? stripe : Hue.WHITE)
                .box(2, 9, 5, 6, FOOT + 6, FOOT + 6, (x, y, z) -> x / 2 % 2 == 0 ? stripe : Hue.WHITE);
    }

    static Clay fountain(Clay clay) {
        return clay.add(FOOT, FOOT + 1, (x, y, z) -> {
                    double radius = Clay.radius(x, y);
                    return radius > 5.2 ? Hue.NONE : radius > 4 ? Hue.WHITE : z == FOOT ? Hue.WATER : Hue.NONE;
                })
                .square(5, FOOT, FOOT + 3, Hue.WHITE)
                .square(4, FOOT + 4, FOOT + 4, Hue.WHITE)
                .square(5, FOOT + 4, FOOT + 6, Hue.RIPPLE);
    }
}
