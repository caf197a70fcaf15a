package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Numbers;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A turn or mirror by quarters, then a shift: axis i of the result is {@code signs[i] * place[sources[i]] + shift[i]}. */
final class Pose {
    static final Pose NONE = turn(1, 2, 3);

    /** Near enough that the deepest scene cannot overflow. */
    private static final int FARTHEST = 1 << 22;

    private final int[] sources;
    private final int[] signs;
    private final int[] shift;

    private Pose(int[] sources, int[] signs, int[] shift) {
        this.sources = sources;
        this.signs = signs;
        this.shift = shift;
    }

    /** For the new x, y and z, the old axis that it is: 1, 2 or 3, negated if it runs the other way. */
    static Pose turn(int... axes) {
        return new Pose(each(axis -> Math.abs(axes[axis]) - 1), each(axis -> Integer.signum(axes[axis])), new int[3]);
    }

    /** From a frame's {@code _r} and {@code _t}. */
    static Pose of(Map<String, String> frame) {
        int bits = (int) Numbers.whole(frame.getOrDefault("_r", "4"), 0, 127);
        int[] sources = {bits & 3, bits >> 2 & 3, 3 - (bits & 3) - (bits >> 2 & 3)};
        int[] shift = Stream.of(frame.getOrDefault("_t", "0 0 0").strip().split("\\s+", -1))
                .mapToInt(number -> (int) Numbers.whole(number, -FARTHEST, FARTHEST))
                .toArray();
        if (shift.length != 3 || sources[0] == sources[1] || Math.max(sources[0], sources[1]) > 2) {
            throw new BadInputException("the rotation or the position is damaged.");
        }
        return new Pose(sources, each(axis -> 1 - 2 * (bits >> (4 + axis) & 1)), shift);
    }

    /** The inner pose, then this one. */
    Pose around(Pose inner) {
        return new Pose(
                each(axis -> inner.sources[sources[axis]]),
                each(axis -> signs[axis] * inner.signs[sources[axis]]),
                each(axis -> signs[axis] * inner.shift[sources[axis]] + shift[axis]));
    }

    /** Where a voxel goes. It lies between two whole coordinates, so a mirror takes voxel 0 to voxel -1. */
    int[] apply(int... voxel) {
        return each(axis -> (signs[axis] > 0 ? voxel[sources[axis]] : -1 - voxel[sources[axis]]) + shift[axis]);
    }

    /** The model turned within its own box. */
    Voxels apply(Voxels model) {
        int[] size = {model.width(), model.height(), model.depth()};
        int[] old = new int[3];
        return Voxels.of(size[sources[0]], size[sources[1]], size[sources[2]], (x, y, z) -> {
            int[] place = {x, y, z};
            for (int axis = 0; axis < 3; axis++) {
                old[sources[axis]] = signs[axis] > 0 ? place[axis] : size[sources[axis]] - 1 - place[axis];
            }
            return model.at(old[0], old[1], old[2]);
        });
    }

    /** The {@link Side} to which the forward end of an axis is turned. */
    int side(Axis old) {
        Axis now = Stream.of(Axis.values())
                .filter(axis -> sources[axis.index()] == old.index())
                .findFirst()
                .orElseThrow();
        return signs[now.index()] > 0 ? now.forward() : Side.opposite(now.forward());
    }

    private static int[] each(IntUnaryOperator byAxis) {
        return new int[] {byAxis.applyAsInt(0), byAxis.applyAsInt(1), byAxis.applyAsInt(2)};
    }
}
