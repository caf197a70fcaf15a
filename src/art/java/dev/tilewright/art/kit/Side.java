package dev.tilewright.art.kit;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** A side of a tile. It runs from its {@link #start} corner to its {@link #end}: rightward or downward. */
public enum Side {
    NORTH(0, -1),
    SOUTH(0, 1),
    WEST(-1, 0),
    EAST(1, 0);

    private final int dx;
    private final int dy;

    Side(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** The sides of a cell that lie on the border of a rectangle of so many columns and rows. */
    public static Set<Side> onBorder(int column, int row, int columns, int rows) {
        Set<Side> sides = EnumSet.allOf(Side.class);
        sides.removeIf(side ->
                column + side.dx >= 0 && column + side.dx < columns && row + side.dy >= 0 && row + side.dy < rows);
        return sides;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    /** Whether the side itself runs from left to right, as north and south do. */
    public boolean isHorizontal() {
        return dx == 0;
    }

    public Side opposite() {
        return switch (this) {
            case NORTH -> SOUTH;
            case SOUTH -> NORTH;
            case WEST -> EAST;
            case EAST -> WEST;
        };
    }

    public Corner start() {
        return Corner.at(dx > 0, dy > 0);
    }

    public Corner end() {
        return Corner.at(dx >= 0, dy >= 0);
    }

    /** How far a point of the tile is from this side, in pixels. */
    public double distance(double x, double y) {
        double along = isHorizontal() ? y : x;
        return dx + dy < 0 ? along : Sprite.TILE - along;
    }

    /** The side as it is written in a tile's name. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
