package dev.tilewright.art.kit;

/** A corner of a tile, in the order in which things that stand on corners overlap: from the back to the front. */
public enum Corner {
    NORTH_WEST(Side.NORTH, Side.WEST),
    NORTH_EAST(Side.NORTH, Side.EAST),
    SOUTH_WEST(Side.SOUTH, Side.WEST),
    SOUTH_EAST(Side.SOUTH, Side.EAST);

    private final Side row;
    private final Side column;

    Corner(Side row, Side column) {
        this.row = row;
        this.column = column;
    }

    public static Corner at(boolean east, boolean south) {
        if (south) {
            return east ? SOUTH_EAST : SOUTH_WEST;
        }
        return east ? NORTH_EAST : NORTH_WEST;
    }

    /** North or south. */
    public Side row() {
        return row;
    }

    /** West or east. */
    public Side column() {
        return column;
    }

    public Corner opposite() {
        return at(column == Side.WEST, row == Side.NORTH);
    }

    public int x() {
        return column == Side.WEST ? 0 : Sprite.TILE;
    }

    public int y() {
        return row == Side.NORTH ? 0 : Sprite.TILE;
    }

    /** The corner as it is written in a tile's name. */
    public String label() {
        return row.label() + "-" + column.label();
    }
}
