package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One outer wall, to be drawn on whichever way it faces.
 *
 * @param plane the x or y of its outermost voxels
 * @param from where it starts along the other axis
 */
record Facade(Clay clay, int side, int plane, int from, int to) {
    private static final int BAY = 5;

    /** The four walls of a box, in the order of the {@link Side}s. */
    static List<Facade> around(Clay clay, int left, int right, int back, int front) {
        return List.of(
                new Facade(clay, Side.RIGHT, right, back, front),
                new Facade(clay, Side.LEFT, left, back, front),
                new Facade(clay, Side.DOWN, front, left, right),
                new Facade(clay, Side.UP, back, left, right));
    }

    /** The four walls of a {@link Clay#square}. */
    static List<Facade> around(Clay clay, int inset) {
        return around(clay, inset, Clay.LAST - inset, inset, Clay.LAST - inset);
    }

    /** @param out 0 for the wall's own voxels, 1 for those before it, -1 for those behind them */
    Facade fill(int start, int end, int bottom, int top, int out, int color) {
        int at = plane + (side == Side.RIGHT || side == Side.DOWN ? out : -out);
        if (side < Side.DOWN) {
            clay.box(at, at, start, end, bottom, top, color);
        } else {
            clay.box(start, end, at, at, bottom, top, color);
        }
        return this;
    }

    Facade recess(int start, int end, int bottom, int top, int color) {
        return fill(start, end, bottom, top, 0, Hue.NONE).fill(start, end, bottom, top, -1, color);
    }

    /** Where each of its evenly spread openings starts. They are two voxels wide. */
    List<Integer> bays() {
        int span = to - from + 1;
        int count = Math.max(1, (span + 1) / BAY - span / (2 * Clay.SIDE));
        return IntStream.range(0, count)
                .mapToObj(bay ->
                        from + (int) Math.round((bay + 0.5) * span / count - 1 + (2 * bay < count ? 0.1 : -0.1)))
                .toList();
    }

    Facade window(int at, int bottom, int top) {
        return fill(at, at + 1, bottom, top, 0, Hue.GLASS)
                .fill(at, at + 1, top + 1, top + 1, 0, Hue.WHITE)
                .fill(at, at + 1, bottom - 1, bottom - 1, 0, Hue.WHITE);
    }

    Facade flowerBox(int at, int z, int bloom) {
        return fill(at, at, z, z, 1, bloom).fill(at + 1, at + 1, z, z, 1, Hue.HEDGE);
    }

    /** Four voxels wide, in a roof that starts at that layer. */
    void dormer(int at, int eaves, int wall, int roof) {
        for (int out = -3; out < 0; out++) {
            fill(at, at + 3, eaves + 1, eaves + 4, out, wall).fill(at, at + 3, eaves + 5, eaves + 5, out, roof);
        }
        fill(at + 1, at + 2, eaves + 3, eaves + 4, -1, Hue.GLASS);
    }

    Facade door(int at, int color) {
        return fill(at - 1, at + 2, Clay.STREET, Clay.STREET + 5, 0, Hue.WHITE)
                .fill(at, at + 1, Clay.STREET, Clay.STREET + 4, 0, color);
    }
}
