package dev.tilewright.formats.gltf;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Voxels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rectangle of voxel faces in one colour. Its numbers are in voxels, by axis of the map.
 *
 * @param side the {@link Side} that it faces
 * @param layer the voxels that it lies on, counted along that side's axis
 * @param u where it starts along the axis after that one, and {@code v} along the next
 */
record Quad(int side, int layer, int u, int v, int width, int height, int color) {
    /** The faces of a model that no voxel of its own covers, joined into few rectangles. */
    static List<Quad> surface(Voxels model) {
        int[] size = {model.width(), model.height(), model.depth()};
        List<Quad> quads = new ArrayList<>();
        for (int side = 0; side < Side.SOLID; side++) {
            int axis = Side.axis(side).index();
            int across = size[(axis + 1) % 3];
            for (int layer = 0; layer < size[axis]; layer++) {
                int[] colors = new int[across * size[(axis + 2) % 3]];
                for (int i = 0; i < colors.length; i++) {
                    boolean bare = colorAt(model, side, layer + step(side), i % across, i / across) == Voxels.EMPTY;
                    colors[i] = bare ? colorAt(model, side, layer, i % across, i / across) : Voxels.EMPTY;
                }
                join(side, layer, colors, across, quads);
            }
        }
        return quads;
    }

    /** Greedily: as far as a colour runs along its row, then over as many rows as do the same. */
    private static void join(int side, int layer, int[] colors, int across, List<Quad> quads) {
        for (int start = 0; start < colors.length; start++) {
            int color = colors[start];
            if (color != Voxels.EMPTY) {
                int width = run(colors, start, across - start % across, color);
                int height = 0;
                for (int row = start; row < colors.length && run(colors, row, width, color) == width; row += across) {
                    Arrays.fill(colors, row, row + width, Voxels.EMPTY);
                    height++;
                }
                quads.add(new Quad(side, layer, start % across, start / across, width, height, color));
            }
        }
    }

    private static int run(int[] colors, int start, int most, int color) {
        int length = 0;
        while (length < most && colors[start + length] == color) {
            length++;
        }
        return length;
    }

    /** 1 if the side lies where the coordinate grows, else -1. */
    static int step(int side) {
        return side == Side.axis(side).forward() ? 1 : -1;
    }

    private static int colorAt(Voxels model, int side, int layer, int u, int v) {
        int[] place = place(side, layer, u, v);
        return model.at(place[0], place[1], place[2]);
    }

    private static int[] place(int side, int layer, int u, int v) {
        return switch (Side.axis(side)) {
            case X -> new int[] {layer, u, v};
            case Y -> new int[] {v, layer, u};
            case Z -> new int[] {u, v, layer};
        };
    }

    /** Whether it lies on the model's box, where a neighbour can hide it. */
    boolean isOutermost(Voxels model) {
        return layer == outermost(model, side);
    }

    /** Whether the model in the next cell hides all of it. It must be outermost. */
    boolean isHiddenBy(Voxels neighbour) {
        int facing = outermost(neighbour, Side.opposite(side));
        return IntStream.range(0, width * height)
                .allMatch(i -> colorAt(neighbour, side, facing, u + i % width, v + i / width) != Voxels.EMPTY);
    }

    private static int outermost(Voxels model, int side) {
        int[] size = {model.width(), model.height(), model.depth()};
        return step(side) < 0 ? 0 : size[Side.axis(side).index()] - 1;
    }

    /** Counter-clockwise as seen from outside. A map's axes are left-handed. */
    List<int[]> corners() {
        int plane = layer + Math.max(0, step(side));
        int[] alongU = place(side, plane, u + width, v);
        int[] alongV = place(side, plane, u, v + height);
        boolean forward = step(side) > 0;
        return List.of(
                place(side, plane, u, v),
                forward ? alongV : alongU,
                place(side, plane, u + width, v + height),
                forward ? alongU : alongV);
    }

    int[] normal() {
        return place(side, step(side), 0, 0);
    }
}
