package dev.tilewright.core.grid;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A 2D or 3D grid with wrap per axis and an optional mask. Cells are numbered row by row, then floor by floor. */
public final class Topology {
    /** The neighbour beyond an edge or inside a hole of the mask. */
    public static final int NONE = -1;

    private final Lattice lattice;
    private final int sides;
    private final RoaringBitmap cells;
    private final int[] strides;
    /** Per cell, a bit for each side whose neighbour is not simply one stride away. Spares the solver a division. */
    private final byte[] irregular;

    private final Frame frame;

    /** The grid that this one was cut from, if any, and the place in it of the first cell. */
    private record Frame(@Nullable Topology whole, int left, int top) {
        static final Frame OWN = new Frame(null, 0, 0);
    }

    private Topology(Lattice lattice, @Nullable RoaringBitmap mask, Frame frame) {
        this.lattice = lattice;
        this.frame = frame;
        this.sides = depth() > 1 || wraps(Axis.Z) ? Side.SOLID : Side.FLAT;
        this.strides = new int[] {1, -1, width(), -width(), width() * height(), -width() * height()};
        this.cells = RoaringBitmap.bitmapOfRange(0, size());
        if (mask != null) {
            cells.and(mask);
        }
        this.irregular = lattice.irregularSides(RoaringBitmap.flip(cells, 0L, (long) size()));
    }

    public static Topology flat(int width, int height) {
        return solid(width, height, 1);
    }

    public static Topology solid(int width, int height, int depth) {
        return new Topology(new Lattice(width, height, depth, Set.of()), null, Frame.OWN);
    }

    /** The same grid, its opposite edges joined along exactly these axes. */
    public Topology wrapping(Set<Axis> axes) {
        return new Topology(new Lattice(width(), height(), depth(), axes), cells, frame);
    }

    /** The same grid with only these cells in it. */
    public Topology maskedTo(RoaringBitmap mask) {
        return new Topology(lattice, mask, frame);
    }

    /** The part of an unwrapped grid within the box, on every floor, as a grid that knows where it lies in this one. */
    public Topology window(Box box) {
        int left = Math.max(0, box.x());
        int top = Math.max(0, box.y());
        int right = Math.min(width(), box.x() + box.width());
        int bottom = Math.min(height(), box.y() + box.height());
        Topology full = new Topology(
                new Lattice(right - left, bottom - top, depth(), Set.of()), null, new Frame(this, left, top));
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

    /** The cell on that side, or {@link #NONE}. On a wrapped axis of length 1 a cell is its own neighbour. */
    public int neighbour(int cell, int side) {
        if ((irregular[cell] >> side & 1) == 0) {
            return cell + strides[side];
        }
        int next = lattice.step(cell, side);
        return next != NONE && cells.contains(next) ? next : NONE;
    }

    /** The cell at any coordinates, taken round the wrapped axes; {@link #NONE} off the map or in a hole. */
    public int find(int x, int y, int z) {
        int cell = lattice.locate(x, y, z);
        return cell != NONE && cells.contains(cell) ? cell : NONE;
    }

    /** The cells at most {@code radius} from a point along every axis. */
    public RoaringBitmap box(int x, int y, int z, int radius) {
        RoaringBitmap box = lattice.box(x, y, z, radius);
        box.and(cells);
        return box;
    }

    public int cell(int x, int y) {
        return y * width() + x;
    }

    public int cell(int x, int y, int z) {
        return lattice.cell(x, y, z);
    }

    public int x(int cell) {
        return lattice.x(cell);
    }

    public int y(int cell) {
        return lattice.y(cell);
    }

    public int z(int cell) {
        return lattice.z(cell);
    }

    /** Whether the cell is among the last on that side of the whole grid, wrapped or not. */
    public boolean isAtEdge(int cell, int side) {
        return switch (side) {
            case Side.RIGHT -> wholeX(cell) == whole().width() - 1;
            case Side.LEFT -> wholeX(cell) == 0;
            case Side.DOWN -> wholeY(cell) == whole().height() - 1;
            case Side.UP -> wholeY(cell) == 0;
            case Side.ABOVE -> z(cell) == depth() - 1;
            default -> z(cell) == 0;
        };
    }

    /** The cell as messages name it: "12,7", counted from 0. */
    public String describe(int cell) {
        return x(cell) + "," + y(cell) + (depth() == 1 ? "" : "," + z(cell));
    }

    public int width() {
        return lattice.width();
    }

    public int height() {
        return lattice.height();
    }

    public int depth() {
        return lattice.depth();
    }

    /** One more than the highest cell number; holes count. */
    public int size() {
        return lattice.size();
    }

    /** How many sides can have a neighbour. */
    public int sides() {
        return sides;
    }

    public boolean wraps(Axis axis) {
        return wrapped().contains(axis);
    }

    public Set<Axis> wrapped() {
        return lattice.wrapped();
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
        return other instanceof Topology that && lattice.equals(that.lattice) && cells.equals(that.cells);
    }

    @Override
    public int hashCode() {
        return lattice.hashCode();
    }
}
