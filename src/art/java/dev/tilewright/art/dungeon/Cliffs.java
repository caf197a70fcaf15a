package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the natural walls of caverns: a lip of boulders, and a slope down to the floor that is tallest to the south. */
final class Cliffs {
    private static final double ROUNDNESS = 1.6;
    private static final Contour LIP = new Contour(2.5, 10.5, 4, 5, 4);
    private static final Contour FOOT = new Contour(1.5, 2, 2, 3, 8);

    /** Two rows of boulders that repeat with the tile: the x and y of each one's middle. */
    private static final int[][] BOULDERS = {{2, 2}, {8, 3}, {13, 1}, {4, 8}, {12, 7}, {0, 12}, {7, 13}, {12, 12}};

    /** An outline that keeps so many pixels from each closed side. In a thin wall its ends turn at row {@code waist}. */
    private record Contour(double north, double south, double west, double east, double waist) {
        double inset(Side side) {
            return switch (side) {
                case NORTH -> north;
                case SOUTH -> south;
                case WEST -> west;
                case EAST -> east;
            };
        }

        /** About how many pixels a point is inside the outline. */
        double depth(Blob blob, double x, double y) {
            double depth = TILE;
            for (Side side : blob.closed()) {
                depth = Math.min(depth, side.distance(x, y) - inset(side));
            }
            for (Corner corner : Corner.values()) {
                double across = corner.column().distance(x, y);
                double down = corner.row().distance(x, y);
                double insetX = inset(corner.column());
                double insetY = inset(corner.row());
                if (blob.notches().contains(corner)) {
                    depth = Math.min(depth, outside(across, down, insetX, insetY));
                } else if (!blob.isOpen(corner.row()) && !blob.isOpen(corner.column())) {
                    double reachX = blob.isOpen(corner.opposite().column()) ? TILE : TILE / 2.0;
                    double reachY = blob.isOpen(corner.opposite().row())
                            ? TILE
                            : corner.row().distance(0, waist);
                    if (across < reachX && down < reachY) {
                        depth = Math.min(
                                depth, -outside(reachX - across, reachY - down, reachX - insetX, reachY - insetY));
                    }
                }
            }
            return depth;
        }

        /** About how far a point is outside a rounded shape of these radii round the origin. */
        private static double outside(double x, double y, double radiusX, double radiusY) {
            double u = StrictMath.pow(Math.abs(x) / radiusX, ROUNDNESS);
            double v = StrictMath.pow(Math.abs(y) / radiusY, ROUNDNESS);
            return (StrictMath.pow(u + v, 1 / ROUNDNESS) - 1) * (u * radiusX + v * radiusY) / (u + v);
        }
    }

    private Cliffs() {}

    static List<Look> looks(Blob blob) {
        return Tint.SOIL.series(blob.closed().size() + blob.notches().size() <= 2 ? 4 : 1, seed -> picture(blob, seed));
    }

    private static Sprite picture(Blob blob, int seed) {
        return Caverns.soil(0).with((x, y) -> {
            double wobble = 0.7 * Grain.tiled(3, 4, x, y) + 2.2 * Grain.inner(seed + 9, 8, x, y);
            double lip = LIP.depth(blob, x + 0.5, y + 0.5) + wobble;
            double foot = FOOT.depth(blob, x + 0.5, y + 0.5) + wobble;
            if (lip > 0) {
                return top(lip, x, y);
            }
            if (foot > 0) {
                return foot < 1 ? Tint.ROCK : slope(-lip, x, y, seed);
            }
            return FOOT.depth(blob, x - 1.5, y - 2) + wobble > 0 ? SHADE : CLEAR;
        });
    }

    /** Boulders that fade into the dark away from the lip. */
    private static Ink top(double depth, int x, int y) {
        int boulder = boulder(x, y);
        int light = depth < 1.4 ? 6 : depth < 3 ? 5 : depth < 4.6 ? 3 : depth < 6.5 ? 2 : depth < 9 ? 1 : 0;
        boolean crack = boulder != boulder(x + 1, y) || boulder != boulder(x, y + 1);
        return Tint.ROCK.step(crack ? light - 2 : light);
    }

    /** Upright ribs of rock, each lit on its left. */
    private static Ink slope(double belowLip, int x, int y, int seed) {
        int rib = Math.floorMod(
                x + (int) Math.round(1.2 * Grain.tiled(6, 8, x, y) + 2 * Grain.inner(seed, 4, x, y)), TILE);
        int light = "4332143214433221".charAt(rib) - '0';
        return Tint.ROCK.step(Math.max(1, belowLip < 1 || belowLip > 6 ? light - 1 : light));
    }

    private static int boulder(int x, int y) {
        return IntStream.range(0, BOULDERS.length)
                .boxed()
                .min(Comparator.comparingInt(
                        i -> wrappedSquare(x - BOULDERS[i][0]) + wrappedSquare(y - BOULDERS[i][1])))
                .orElseThrow();
    }

    private static int wrappedSquare(int offset) {
        int nearest = Math.floorMod(offset + TILE / 2, TILE) - TILE / 2;
        return nearest * nearest;
    }
}
