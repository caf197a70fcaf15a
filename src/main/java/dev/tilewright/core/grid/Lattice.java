package dev.tilewright.core.grid;

import static dev.tilewright.core.grid.Topology.NONE;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** The arithmetic between coordinates and cell numbers on a full grid, wrapped or not. It knows of no holes. */
record Lattice(int width, int height, int depth, Set<Axis> wrapped) {
    Lattice {
        String size = width + "x" + height + (depth == 1 ? "" : "x" + depth);
        if (width < 1 || height < 1 || depth < 1) {
            throw new BadInputException("A map of " + size + " is empty: each side must be at least 1.");
        }
        if ((double) width * height * depth > Limits.CELLS) {
            throw new BadInputException("A map of " + size + " is past the limit of 4096x4096 cells.");
        }
        wrapped = Set.copyOf(wrapped);
    }

    int size() {
        return width * height * depth;
    }

    int cell(int x, int y, int z) {
        return (z * height + y) * width + x;
    }

    int x(int cell) {
        return cell % width;
    }

    int y(int cell) {
        return depth == 1 ? cell / width : cell / width % height;
    }

    int z(int cell) {
        return depth == 1 ? 0 : cell / width / height;
    }

    int step(int cell, int side) {
        int by = side % 2 == 0 ? 1 : -1;
        int axis = side / 2;
        return locate(x(cell) + (axis == 0 ? by : 0), y(cell) + (axis == 1 ? by : 0), z(cell) + (axis == 2 ? by : 0));
    }

    /** The cell at any coordinates, taken round the wrapped axes; {@link Topology#NONE} off the grid. */
    int locate(int x, int y, int z) {
        int column = fold(x, width, Axis.X);
        int row = fold(y, height, Axis.Y);
        int floor = fold(z, depth, Axis.Z);
        return (column | row | floor) < 0 ? NONE : cell(column, row, floor);
    }

    private int fold(int coordinate, int length, Axis axis) {
        if (coordinate >= 0 && coordinate < length) {
            return coordinate;
        }
        return wrapped.contains(axis) ? Math.floorMod(coordinate, length) : NONE;
    }

    RoaringBitmap box(int x, int y, int z, int radius) {
        RoaringBitmap box = new RoaringBitmap();
        int[] columns = span(x, radius, width, Axis.X);
        for (int floor : span(z, radius, depth, Axis.Z)) {
            for (int row : span(y, radius, height, Axis.Y)) {
                for (int column : columns) {
                    box.add(cell(column, row, floor));
                }
            }
        }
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

    /** Per cell, a bit for each side on which it lies at the edge or faces one of the holes. */
    byte[] irregularSides(RoaringBitmap holes) {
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
        for (int hole : holes) {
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
}
