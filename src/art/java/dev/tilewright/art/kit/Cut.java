package dev.tilewright.art.kit;

import java.util.Set;
import java.util.function.Function;

/** Names and faces for the parts of a picture of several tiles, such that they only fit together as they were. */
public record Cut(String name, int columns, int rows, Sheet.Outside outside) {
    public String name(int column, int row) {
        return name + " " + (char) ('a' + column) + (row + 1);
    }

    public Function<Side, Face> faces(int column, int row) {
        Set<Side> border = Side.onBorder(column, row, columns, rows);
        return side -> border.contains(side)
                ? outside.at(side, side.isHorizontal() ? column : row)
                : Face.of(name + " " + (2 * column + side.dx()) + " " + (2 * row + side.dy()));
    }
}
