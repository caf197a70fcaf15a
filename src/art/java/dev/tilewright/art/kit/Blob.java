package dev.tilewright.art.kit;

import static dev.tilewright.art.kit.Sprite.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One of the 47 tiles that draw any area of cells inside those cells, so that what is painted is what is seen.
 *
 * @param closed the sides beyond which the area ends
 * @param notches the inner corners: both their sides are open, but the cell diagonally beyond is not of the area
 */
public record Blob(Set<Side> closed, Set<Corner> notches) {
    /** The norm that rounds corners. Between a diamond (1) and a circle (2), a staircase of cells reads as a slope. */
    private static final double ROUNDNESS = 1.45;

    private static final double HALF = TILE / 2.0;

    /** All 47, the interior first. */
    public static List<Blob> all() {
        List<Blob> all = new ArrayList<>();
        for (Set<Side> closed : Subsets.of(List.of(Side.values()))) {
            List<Corner> inner = Arrays.stream(Corner.values())
                    .filter(corner -> !closed.contains(corner.row()) && !closed.contains(corner.column()))
                    .toList();
            Subsets.of(inner).forEach(notches -> all.add(new Blob(closed, notches)));
        }
        return all;
    }

    public boolean isOpen(Side side) {
        return !closed.contains(side);
    }

    /** Whether all four cells round the corner are of the area. */
    public boolean isFilled(Corner corner) {
        return isOpen(corner.row()) && isOpen(corner.column()) && !notches.contains(corner);
    }

    /** Whether the area passes through the side just one cell wide. */
    public boolean isNarrow(Side side) {
        return isOpen(side) && !isFilled(side.start()) && !isFilled(side.end());
    }

    /** Whether the tile is a straight piece of a line one cell wide. */
    public boolean isStraight() {
        return closed.size() == 2 && isOpen(Side.NORTH) == isOpen(Side.SOUTH);
    }

    /** Whether the area covers a part of the tile, cut three by three: the middle, a side or a corner. */
    public boolean covers(int column, int row) {
        Side across = column == 0 ? Side.WEST : Side.EAST;
        Side down = row == 0 ? Side.NORTH : Side.SOUTH;
        if (column != 1 && row != 1) {
            return isFilled(Corner.at(across == Side.EAST, down == Side.SOUTH));
        }
        return (column == 1 || isOpen(across)) && (row == 1 || isOpen(down));
    }

    public int filledCorners() {
        return (int) Arrays.stream(Corner.values()).filter(this::isFilled).count();
    }

    /** The face on a side, given the names of the area's material and of what surrounds it. */
    public Face face(Side side, String inside, String outside) {
        Face seam = Face.of(
                isFilled(side.start()) ? inside : outside,
                isOpen(side) ? inside : outside,
                isFilled(side.end()) ? inside : outside);
        return joining(seam, side, inside);
    }

    /**
     * Adds to a face what makes neighbouring cells of a material join up, which leaves one tile for each cell of any
     * area: two closed sides never meet, nor do two notches at one corner.
     */
    public Face joining(Face face, Side side, String material) {
        Face joining = isOpen(side) ? face : face.apart(material);
        if (notches.contains(side.start())) {
            joining = joining.apart(material + " notch at start");
        }
        return notches.contains(side.end()) ? joining.apart(material + " notch at end") : joining;
    }

    /**
     * How far a pixel lies inside the area, at most a tile, and at most half a tile in a line of cells. Its level lines
     * run on across tiles that fit, so an outline may be drawn at any depth.
     */
    public double depth(double column, double row) {
        double x = column + 0.5;
        double y = row + 0.5;
        if (closed.size() >= 3) {
            return depthOfTip(x, y);
        }
        double depth = TILE;
        for (Side side : closed) {
            depth = Math.min(depth, side.distance(x, y));
        }
        for (Corner corner : Corner.values()) {
            if (notches.contains(corner)) {
                depth = Math.min(depth, distance(corner, x, y));
            } else if (!isOpen(corner.row()) && !isOpen(corner.column())) {
                depth = Math.min(depth, TILE - distance(corner.opposite(), x, y));
            }
        }
        return depth;
    }

    /** From 0 where the area is broad to 1 where it is one cell wide, running on across tiles like the depth. */
    public double narrowness(int column, int row) {
        double narrow = 0;
        double total = 0;
        for (Side side : Side.values()) {
            if (isOpen(side)) {
                double distance = side.distance(column + 0.5, row + 0.5);
                double nearness = 1 / (distance * distance);
                total += nearness;
                narrow += isNarrow(side) ? nearness : 0;
            }
        }
        return total == 0 ? 1 : narrow / total;
    }

    /** The shape as it is written in a tile's name: "north-east", "west inner south-east", "middle". */
    public String label() {
        List<String> parts = new ArrayList<>();
        if (!closed.isEmpty()) {
            parts.add(
                    closed.size() == 4
                            ? "alone"
                            : closed.stream().map(Side::label).collect(Collectors.joining("-")));
        }
        if (!notches.isEmpty()) {
            parts.add("inner " + notches.stream().map(Corner::label).collect(Collectors.joining(" ")));
        }
        return parts.isEmpty() ? "middle" : String.join(" ", parts);
    }

    /** The end of a line, or a cell on its own: a disc, drawn out toward the open side. */
    private double depthOfTip(double x, double y) {
        double dx = x - HALF;
        double dy = y - HALF;
        for (Side side : Side.values()) {
            if (isOpen(side) && side.distance(x, y) < HALF) {
                return HALF - Math.abs(side.isHorizontal() ? dx : dy);
            }
        }
        return HALF - Math.sqrt(dx * dx + dy * dy);
    }

    private static double distance(Corner corner, double x, double y) {
        double sum = StrictMath.pow(Math.abs(x - corner.x()), ROUNDNESS)
                + StrictMath.pow(Math.abs(y - corner.y()), ROUNDNESS);
        return StrictMath.pow(sum, 1 / ROUNDNESS);
    }
}
