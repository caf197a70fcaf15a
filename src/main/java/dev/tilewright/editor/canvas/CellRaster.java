package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.render.Images;
import java.awt.image.BufferedImage;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * The pixels of one floor's cells that are being repainted, which the layers draw into one after another. Working on plain ints costs by
 * the pixel on screen, whatever the map's size or the zoom.
 */
final class CellRaster {
    private static final int DASH = 0xFF14213D;

    private final Topology topology;
    private final int floor;
    private final Lanes columns;
    private final Lanes rows;
    private final BufferedImage buffer;
    private final int[] pixels;
    private final int stride;
    private final int cellWidth;
    private final int cellHeight;

    /** The colour that a cell lays over one of its pixels, as ARGB. */
    @FunctionalInterface
    interface Shader {
        int argb(int x, int y);
    }

    @FunctionalInterface
    interface Visitor {
        /** {@code offset} is the index of the cell's first pixel. */
        void visit(int cell, int offset);
    }

    CellRaster(Topology topology, int floor, Lanes columns, Lanes rows, BufferedImage buffer) {
        this.topology = topology;
        this.floor = floor;
        this.columns = columns;
        this.rows = rows;
        this.buffer = buffer;
        this.pixels = Images.pixels(buffer);
        this.stride = buffer.getWidth();
        this.cellWidth = columns.start(1);
        this.cellHeight = rows.start(1);
    }

    /** The same pixels as cells of a grid that is {@code scale} times finer. */
    CellRaster finer(Topology fine, int scale) {
        return scale == 1
                ? this
                : new CellRaster(
                        fine,
                        floor,
                        new Lanes(columns, scale, fine.width()),
                        new Lanes(rows, scale, fine.height()),
                        buffer);
    }

    int cellWidth() {
        return cellWidth;
    }

    int cellHeight() {
        return cellHeight;
    }

    /** The shorter side of a cell; layers leave out detail that would not fit. */
    int cellSize() {
        return Math.min(cellWidth, cellHeight);
    }

    void forEachCell(Visitor visitor) {
        for (int row = 0; row < rows.count(); row++) {
            forEachCellOf(row, visitor);
        }
    }

    void forEachCell(RoaringBitmap cells, Visitor visitor) {
        for (int row = 0; row < rows.count() && !cells.isEmpty(); row++) {
            int first = topology.cell(0, rows.coordinate(row), floor);
            if (cells.intersects(first, (long) first + topology.width())) {
                forEachCellOf(row, (cell, offset) -> {
                    if (cells.contains(cell)) {
                        visitor.visit(cell, offset);
                    }
                });
            }
        }
    }

    private void forEachCellOf(int row, Visitor visitor) {
        int first = topology.cell(0, rows.coordinate(row), floor);
        int offset = rows.start(row) * stride;
        for (int column = 0; column < columns.count(); column++, offset += cellWidth) {
            visitor.visit(first + columns.coordinate(column), offset);
        }
    }

    /** Gives every cell one opaque colour.  */
    void fillCells(IntUnaryOperator rgbAt) {
        int width = columns.start(columns.count());
        int[] across =
                IntStream.range(0, columns.count()).map(columns::coordinate).toArray();
        for (int row = 0; row < rows.count(); row++) {
            int first = topology.cell(0, rows.coordinate(row), floor);
            int start = rows.start(row) * stride;
            fillLine(start, first, across, rgbAt);
            for (int y = 1; y < cellHeight; y++) {
                System.arraycopy(pixels, start, pixels, start + y * stride, width);
            }
        }
    }

    /** A pixel for each cell, and then the others as copies: two flat loops are much quicker than a short one in a long one. */
    private void fillLine(int start, int firstCell, int[] across, IntUnaryOperator rgbAt) {
        int step = cellWidth;
        for (int column = 0; column < across.length; column++) {
            pixels[start + column * step] = rgbAt.applyAsInt(firstCell + across[column]);
        }
        for (int x = 1; x < step; x++) {
            for (int column = 0, at = start; column < across.length; column++, at += step) {
                pixels[at + x] = pixels[at];
            }
        }
    }

    /** Draws an opaque picture of exactly a cell's size. */
    void draw(int offset, Picture picture) {
        for (int y = 0; y < cellHeight; y++) {
            picture.copyRow(y, pixels, offset + y * stride);
        }
    }

    void tint(int offset, int argb) {
        tint(offset, 0, 0, cellWidth, cellHeight, argb);
    }

    void tint(int offset, int left, int top, int width, int height, int argb) {
        for (int y = top; y < top + height && argb != 0; y++) {
            for (int at = offset + y * stride + left, end = at + width; at < end; at++) {
                pixels[at] = Images.over(argb, pixels[at]);
            }
        }
    }

    void shade(int offset, Shader shader) {
        for (int y = 0; y < cellHeight; y++) {
            for (int x = 0, at = offset + y * stride; x < cellWidth; x++, at++) {
                pixels[at] = Images.over(shader.argb(x, y), pixels[at]);
            }
        }
    }

    /** Draws a light line, with a dark one inside it, on each side of the cell where its area ends. */
    void outline(int cell, int offset, IntPredicate sameArea, int argb) {
        int line = 1 + cellSize() / 24;
        for (int side = 0; side < Side.FLAT; side++) {
            if (endsAt(cell, side, sameArea)) {
                if (cellSize() >= 6) {
                    edge(offset, side, line + 1, 0x70000000);
                }
                edge(offset, side, line, argb);
            }
        }
    }

    /** The same in dashes of black and white, which show on any art. */
    void dashedOutline(int cell, int offset, IntPredicate sameArea) {
        int line = cellSize() < 6 ? 1 : 2 + cellSize() / 32;
        for (int side = 0; side < Side.FLAT; side++) {
            if (endsAt(cell, side, sameArea)) {
                edge(offset, side, line, 0xFFFFFFFF);
                if (side == Side.LEFT || side == Side.RIGHT) {
                    tint(offset, side == Side.LEFT ? 0 : cellWidth - line, cellHeight / 4, line, cellHeight / 2, DASH);
                } else {
                    tint(offset, cellWidth / 4, side == Side.UP ? 0 : cellHeight - line, cellWidth / 2, line, DASH);
                }
            }
        }
    }

    private boolean endsAt(int cell, int side, IntPredicate sameArea) {
        int neighbour = topology.neighbour(cell, side);
        return neighbour == Topology.NONE || !sameArea.test(neighbour);
    }

    /** Tints a strip from the middle of a cell to one of its sides. */
    void spoke(int offset, int side, int thickness, int argb) {
        int left = (cellWidth - thickness) / 2;
        int top = (cellHeight - thickness) / 2;
        switch (side) {
            case Side.RIGHT -> tint(offset, left, top, cellWidth - left, thickness, argb);
            case Side.LEFT -> tint(offset, 0, top, left + thickness, thickness, argb);
            case Side.DOWN -> tint(offset, left, top, thickness, cellHeight - top, argb);
            default -> tint(offset, left, 0, thickness, top + thickness, argb);
        }
    }

    /** Tints a strip along one side of a cell. */
    void edge(int offset, int side, int thickness, int argb) {
        switch (side) {
            case Side.RIGHT -> tint(offset, cellWidth - thickness, 0, thickness, cellHeight, argb);
            case Side.LEFT -> tint(offset, 0, 0, thickness, cellHeight, argb);
            case Side.DOWN -> tint(offset, 0, cellHeight - thickness, cellWidth, thickness, argb);
            default -> tint(offset, 0, 0, cellWidth, thickness, argb);
        }
    }
}
