package dev.tilewright.learn;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Flips;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable rectangle or box of symbols by number: an example, or a window on one. Equal if the contents are. */
final class Grid {
    /** The example shows that nothing stands here. */
    static final int EMPTY = -1;
    /** The example does not say what stands here. */
    static final int UNKNOWN = -2;
    /** Past the map's edge. */
    static final int OUTSIDE = -3;

    private final int width;
    private final int height;
    private final int[] cells;

    @FunctionalInterface
    interface Contents {
        int at(int x, int y, int z);
    }

    private Grid(int width, int height, int[] cells) {
        this.width = width;
        this.height = height;
        this.cells = cells;
    }

    static Grid of(int width, int height, IntBinaryOperator cellAt) {
        return of(width, height, 1, (x, y, z) -> cellAt.applyAsInt(x, y));
    }

    static Grid of(int width, int height, int floors, Contents contents) {
        int[] cells = new int[width * height * floors];
        for (int z = 0; z < floors; z++) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    cells[(z * height + y) * width + x] = contents.at(x, y, z);
                }
            }
        }
        return new Grid(width, height, cells);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int floors() {
        return cells.length / width / height;
    }

    /** The same cells, their rows shared out among this many floors. */
    Grid inFloors(int floors) {
        return new Grid(width, cells.length / width / floors, cells);
    }

    int length(Axis axis) {
        return axis == Axis.X ? width : axis == Axis.Y ? height : floors();
    }

    int at(int x, int y, int z) {
        return cells[(z * height + y) * width + x];
    }

    int at(int x, int y) {
        return cells[y * width + x];
    }

    IntStream cells() {
        return Arrays.stream(cells);
    }

    boolean holds(int symbol) {
        for (int cell : cells) {
            if (cell == symbol) {
                return true;
            }
        }
        return false;
    }

    /** Whether the known cells of the other lie somewhere within this one. */
    boolean contains(Grid other) {
        for (int top = 0; top + other.height() <= height(); top++) {
            for (int left = 0; left + other.width <= width; left++) {
                int[] seen = window(left, top, other.width, other.height()).cells;
                if (IntStream.range(0, seen.length)
                        .allMatch(i -> other.cells[i] == UNKNOWN || other.cells[i] == seen[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    Grid window(int left, int top, int windowWidth, int windowHeight) {
        return window(left, top, 0, windowWidth, windowHeight, 1);
    }

    Grid window(int left, int top, int floor, int windowWidth, int windowHeight, int windowFloors) {
        return of(windowWidth, windowHeight, windowFloors, (x, y, z) -> at(left + x, top + y, floor + z));
    }

    /** Without its last slice along an axis. */
    Grid front(Axis axis) {
        return shortened(axis, 0);
    }

    /** Without its first. */
    Grid back(Axis axis) {
        return shortened(axis, 1);
    }

    private Grid shortened(Axis axis, int start) {
        int dx = axis == Axis.X ? 1 : 0;
        int dy = axis == Axis.Y ? 1 : 0;
        int dz = 1 - dx - dy;
        return of(
                width - dx,
                height - dy,
                floors() - dz,
                (x, y, z) -> at(x + start * dx, y + start * dy, z + start * dz));
    }

    Grid map(IntUnaryOperator change) {
        return new Grid(width, height, cells().map(change).toArray());
    }

    Grid flipped(Flips flips) {
        int[] sources = flips.apply(width, height, (x, y) -> y * width + x);
        int across = flips.diagonal() ? height : width;
        return of(
                across,
                sources.length / across,
                floors(),
                (x, y, z) -> cells[z * sources.length + sources[y * across + x]]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid that
                && width == that.width
                && height == that.height
                && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        // The usual multiplier of 31 makes windows of small numbers collide by the thousand.
        long hash = width;
        for (int cell : cells) {
            hash = (hash + cell) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }
}
