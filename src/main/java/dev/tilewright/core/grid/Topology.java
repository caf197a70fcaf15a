package dev.tilewright.core.grid;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A 2D or 3D grid with wrap per axis and an optional mask. Cells are numbered row by row, then floor by floor. */
public final class Topology {
    /** The neighbour beyond an edge or inside a hole of the mask. */
    public static final int NONE = -1;

    private final int width;
    private final int height;
    private final int depth;
    private final int sides;
    private final Set<Axis> wrapped;
    private final RoaringBitmap cells;
    private final int[] strides;
    /** Per cell, a bit for each side whose neighbour is not simply one stride away. Spares the solver a division. */
    private final byte[] irregular;

    private final Frame frame;

    /** The grid that this one was cut from, if any, and the place in it of the first cell. */
    private record Frame(@Nullable Topology whole, int left, int top) {
        static final Frame OWN = new Frame(null, 0, 0);
    }

    private Topology(int width, int height, int depth, Set<Axis> wrapped, @Nullable RoaringBitmap mask, Frame frame) {
        checkSize(width, height, depth);
        this.frame = frame;
        this.width = width;
        this.height = height;
        this.depth = depth;
        this.sides = depth > 1 || wrapped.contains(Axis.Z) ? Side.SOLID : Side.FLAT;
        this.wrapped = Set.copyOf(wrapped);
        this.strides = new int[] {1, -1, width, -width, width * height, -width * height};
        this.cells = RoaringBitmap.bitmapOfRange(0, size());
        if (mask != null) {
            cells.and(mask);
        }
        this.irregular = findIrregularSides();
    }

    public static Topology flat(int width, int height) {
        return solid(width, height, 1);
    }

    public static Topology solid(int width, int height, int depth) {
        return new Topology(width, height, depth, Set.of(), null, Frame.OWN);
    }

    /** The same grid, its opposite edges joined along exactly these axes. */
    public Topology wrapping(Set<Axis> axes) {
        return new Topology(width, height, depth, axes, cells, frame);
    }

    /** The same grid with only these cells in it. */
    public Topology maskedTo(RoaringBitmap mask) {
        return new Topology(width, height, depth, wrapped, mask, frame);
    }

    /** The part of an unwrapped grid within the box, on every floor, as a grid that knows where it lies in this one. */
    public Topology window(Box box) {
        int left = Math.max(0, box.x());
        int top = Math.max(0, box.y());
        Topology full = new Topology(
                Math.min(width, box.x() + box.width()) - left,
                Math.min(height, box.y() + box.height()) - top,
                depth,
                Set.of(),
                null,
                new Frame(this, left, top));
        return cells.getCardinality() == size()
                ? full
                : full.maskedTo(Cells.where(full.cells, cell -> contains(full.inWhole(cell))));
    }

    /** The grid that this is a {@link #window} on, or else itself. */
    public Topology whole() {
        return frame.whole() == null ? this : frame.whole();
    }

    public int inWhole(int cell) {
        return frame.whole() == null ? cell : frame.whole().cell(wholeX(cell), wholeY(cell), z(cell));
    }

    public int wholeX(int cell) {
        return frame.left() + x(cell);
    }

    public int wholeY(int cell) {
        return frame.top() + y(cell);
    }

    private static void checkSize(int width, int height, int depth) {
        String size = width + "x" + height + (depth == 1 ? "" : "x" + depth);
        if (width < 1 || height < 1 || depth < 1) {
            throw new BadInputException("A map of " + size + " is empty: each side must be at least 1.");
        }
        if ((double) width * height * depth > Limits.CELLS) {
            throw new BadInputException("A map of " + size + " is past the limit of 4096x4096 cells.");
        }
    }

    private byte[] findIrregularSides() {
        byte[] flags = new byte[size()];
        for (int row = 0; row < height * depth; row++) {
            int y = row % height;
            int z = row / height;
            int rim = bit(y == height - 1, Side.DOWN)
                    | bit(y == 0, Side.UP)
                    | bit(z == depth - 1, Side.ABOVE)
                    | bit(z == 0, Side.BELOW);
            Arrays.fill(flags, row * width, (row + 1) * width, (byte) rim);
            flags[row * width] |= (byte) (1 << Side.LEFT);
            flags[(row + 1) * width - 1] |= (byte) (1 << Side.RIGHT);
        }
        for (int hole : RoaringBitmap.flip(cells, 0L, (long) size())) {
            for (int side = 0; side < Side.SOLID; side++) {
                int next = step(hole, side);
                if (next != NONE) {
                    flags[next] |= (byte) (1 << Side.opposite(side));
                }
            }
        }
        return flags;
    }

    private static int bit(boolean set, int side) {
        return set ? 1 << side : 0;
    }

    /** The cell on that side, or {@link #NONE}. On a wrapped axis of length 1 a cell is its own neighbour. */
    public int neighbour(int cell, int side) {
        if ((irregular[cell] >> side & 1) == 0) {
            return cell + strides[side];
        }
        int next = step(cell, side);
        return next != NONE && cells.contains(next) ? next : NONE;
    }

    private int step(int cell, int side) {
        int by = side % 2 == 0 ? 1 : -1;
        int axis = side / 2;
        return locate(x(cell) + (axis == 0 ? by : 0), y(cell) + (axis == 1 ? by : 0), z(cell) + (axis == 2 ? by : 0));
    }

    /** The cell at any coordinates, taken round the wrapped axes; {@link #NONE} off the map or in a hole. */
    public int find(int x, int y, int z) {
        int cell = locate(x, y, z);
        return cell != NONE && cells.contains(cell) ? cell : NONE;
    }

    private int locate(int x, int y, int z) {
        int column = fold(x, width, Axis.X);
        int row = fold(y, height, Axis.Y);
        int floor = fold(z, depth, Axis.Z);
        return (column | row | floor) < 0 ? NONE : cell(column, row, floor);
    }

    private int fold(int coordinate, int length, Axis axis) {
        if (coordinate >= 0 && coordinate < length) {
            return coordinate;
        }
        return wraps(axis) ? Math.floorMod(coordinate, length) : NONE;
    }

    /** The cells at most {@code radius} from a point along every axis. */
    public RoaringBitmap box(int x, int y, int z, int radius) {
        RoaringBitmap box = new RoaringBitmap();
        int[] columns = span(x, radius, width, Axis.X);
        for (int floor : span(z, radius, depth, Axis.Z)) {
            for (int row : span(y, radius, height, Axis.Y)) {
                for (int column : columns) {
                    box.add(cell(column, row, floor));
                }
            }
        }
        box.and(cells);
        return box;
    }

    private int[] span(int centre, int radius, int length, Axis axis) {
        int reach = Math.min(radius, length);
        return IntStream.rangeClosed(centre - reach, centre + reach)
                .map(coordinate -> fold(coordinate, length, axis))
                .filter(coordinate -> coordinate != NONE)
                .distinct()
                .toArray();
    }

    public int cell(int x, int y) {
        return y * width + x;
    }

    public int cell(int x, int y, int z) {
        return (z * height + y) * width + x;
    }

    public int x(int cell) {
        return cell % width;
    }

    public int y(int cell) {
        return depth == 1 ? cell / width : cell / width % height;
    }

    public int z(int cell) {
        return depth == 1 ? 0 : cell / width / height;
    }

    /** Whether the cell is among the last on that side of the whole grid, wrapped or not. */
    public boolean isAtEdge(int cell, int side) {
        return switch (side) {
            case Side.RIGHT -> wholeX(cell) == whole().width - 1;
            case Side.LEFT -> wholeX(cell) == 0;
            case Side.DOWN -> wholeY(cell) == whole().height - 1;
            case Side.UP -> wholeY(cell) == 0;
            case Side.ABOVE -> z(cell) == depth - 1;
            default -> z(cell) == 0;
        };
    }

    /** The cell as messages name it: "12,7", counted from 0. */
    public String describe(int cell) {
        return x(cell) + "," + y(cell) + (depth == 1 ? "" : "," + z(cell));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int depth() {
        return depth;
    }

    /** One more than the highest cell number; holes count. */
    public int size() {
        return width * height * depth;
    }

    /** How many sides can have a neighbour. */
    public int sides() {
        return sides;
    }

    public boolean wraps(Axis axis) {
        return wrapped.contains(axis);
    }

    public Set<Axis> wrapped() {
        return wrapped;
    }

    public boolean contains(int cell) {
        return cells.contains(cell);
    }

    /** Every cell inside the mask, as a set that the caller may change. */
    public RoaringBitmap cells() {
        return cells.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Topology that
                && width == that.width
                && height == that.height
                && depth == that.depth
                && wrapped.equals(that.wrapped)
                && cells.equals(that.cells);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, height, depth, wrapped);
    }
}
