package dev.tilewright.learn;

import dev.tilewright.core.tiles.Flips;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable rectangle of symbols by number: an example, or a window on one. Equal if the contents are. */
final class Grid {
    /** The example shows that nothing stands here. */
    static final int EMPTY = -1;
    /** The example does not say what stands here. */
    static final int UNKNOWN = -2;
    /** Past the map's edge. */
    static final int OUTSIDE = -3;

    private final int width;
    private final int[] cells;

    private Grid(int width, int[] cells) {
        this.width = width;
        this.cells = cells;
    }

    static Grid of(int width, int height, IntBinaryOperator cellAt) {
        int[] cells = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                cells[y * width + x] = cellAt.applyAsInt(x, y);
            }
        }
        return new Grid(width, cells);
    }

    int width() {
        return width;
    }

    int height() {
        return cells.length / width;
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
        return of(windowWidth, windowHeight, (x, y) -> at(left + x, top + y));
    }

    Grid map(IntUnaryOperator change) {
        return new Grid(width, cells().map(change).toArray());
    }

    Grid flipped(Flips flips) {
        return new Grid(flips.diagonal() ? height() : width, flips.apply(width, height(), this::at));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid that && width == that.width && Arrays.equals(cells, that.cells);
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
