package dev.tilewright.editor.space;

import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;

/** Lines over the isometric view. */
final class Wireframe {
    /** More cells than this are shown as the box around them. */
    private static final int MOST_CELLS = 6000;

    private final Shot shot;
    private final Topology grid;
    private final Path2D lines = new Path2D.Double();

    private Wireframe(Shot shot) {
        this.shot = shot;
        this.grid = shot.grid();
    }

    /** The edges of the solid that the cells make. */
    static Shape around(Shot shot, RoaringBitmap cells) {
        Wireframe frame = new Wireframe(shot);
        if (cells.getCardinality() > MOST_CELLS) {
            Box box = Box.around(frame.grid, cells);
            frame.addBox(box, frame.grid.z(cells.first()), frame.grid.z(cells.last()) + 1);
        } else {
            cells.forEach((int cell) -> frame.addEdges(cells, cell));
        }
        return frame.lines;
    }

    /** Where the top of a floor meets the map's two near sides, which nothing can hide. */
    static Shape level(Shot shot, int floor) {
        List<Point2D> corners = new Wireframe(shot)
                .corners(new Box(0, 0, shot.grid().width(), shot.grid().height()), floor + 1);
        int nearest = corners.indexOf(Collections.max(corners, Comparator.comparingDouble(Point2D::getY)));
        Path2D line = new Path2D.Double(new Line2D.Double(corners.get((nearest + 3) % 4), corners.get(nearest)));
        line.append(new Line2D.Double(corners.get(nearest), corners.get((nearest + 1) % 4)), true);
        return line;
    }

    private List<Point2D> corners(Box box, int z) {
        int right = box.x() + box.width();
        int bottom = box.y() + box.height();
        return List.of(
                shot.pixel(box.x(), box.y(), z),
                shot.pixel(right, box.y(), z),
                shot.pixel(right, bottom, z),
                shot.pixel(box.x(), bottom, z));
    }

    private void addBox(Box box, int low, int high) {
        List<Point2D> lower = corners(box, low);
        List<Point2D> upper = corners(box, high);
        for (int i = 0; i < 4; i++) {
            add(lower.get(i), lower.get((i + 1) % 4));
            add(upper.get(i), upper.get((i + 1) % 4));
            add(lower.get(i), upper.get(i));
        }
    }

    /** An edge of a cell is one of the solid if both faces that meet there are open. */
    private void addEdges(RoaringBitmap cells, int cell) {
        IntPredicate open = side ->
                side >= grid.sides() || grid.isAtEdge(cell, side) || !cells.contains(grid.neighbour(cell, side));
        Box box = new Box(grid.x(cell), grid.y(cell), 1, 1);
        List<Point2D> lower = corners(box, grid.z(cell));
        List<Point2D> upper = corners(box, grid.z(cell) + 1);
        for (int i = 0; i < 4; i++) {
            // From each corner to the next runs the side that is one more turn clockwise.
            if (open.test(Side.turned(Side.UP, -i))) {
                if (open.test(Side.BELOW)) {
                    add(lower.get(i), lower.get((i + 1) % 4));
                }
                if (open.test(Side.ABOVE)) {
                    add(upper.get(i), upper.get((i + 1) % 4));
                }
                if (open.test(Side.turned(Side.UP, 1 - i))) {
                    add(lower.get(i), upper.get(i));
                }
            }
        }
    }

    private void add(Point2D from, Point2D to) {
        lines.append(new Line2D.Double(from, to), false);
    }
}
