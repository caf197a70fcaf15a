package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Numbers;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A turn or mirror by quarters, then a shift: axis i of the result is {@code signs[i] * place[sources[i]] + shift[i]}. */
final class Pose {
    static final Pose NONE = new Pose(new int[] {0, 1, 2}, new int[] {1, 1, 1}, new int[3]);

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
        return new Pose(
                sources,
                IntStream.range(4, 7).map(bit -> 1 - 2 * (bits >> bit & 1)).toArray(),
                shift);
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

    private static int[] each(IntUnaryOperator byAxis) {
        return new int[] {byAxis.applyAsInt(0), byAxis.applyAsInt(1), byAxis.applyAsInt(2)};
    }
}
