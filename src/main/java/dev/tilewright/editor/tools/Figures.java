package dev.tilewright.editor.tools;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Brush;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** The cells that shapes cover. They run round a wrapped map's edges, and are cut off at any other's. */
final class Figures {
    private Figures() {}

    /** The brush's footprint at a point. */
    static RoaringBitmap dab(Topology topology, Brush brush, Pointer at) {
        int size = brush.size.get();
        Pointer corner = at.at(at.x() - (size - 1) / 2, at.y() - (size - 1) / 2);
        Pointer opposite = at.at(corner.x() + size - 1, corner.y() + size - 1);
        return brush.square.get() ? rectangle(topology, corner, opposite) : ellipse(topology, corner, opposite);
    }

    /** The brush drawn along a line. */
    static RoaringBitmap line(Topology topology, Brush brush, Pointer from, Pointer to) {
        RoaringBitmap cells = new RoaringBitmap();
        steps(from, to).forEach(step -> cells.or(dab(topology, brush, step)));
        return cells;
    }

    /** The points of a line, both ends included. No step is diagonal, so that a thin road or river stays joined. */
    static List<Pointer> steps(Pointer from, Pointer to) {
        long across = Math.abs(to.x() - from.x());
        long down = Math.abs(to.y() - from.y());
        List<Pointer> steps = new ArrayList<>(List.of(from));
        for (int x = 0, y = 0; x < across || y < down; ) {
            if ((1 + 2L * x) * down < (1 + 2L * y) * across) {
                x++;
            } else {
                y++;
            }
            steps.add(from.at(
                    from.x() + x * Integer.signum(to.x() - from.x()),
                    from.y() + y * Integer.signum(to.y() - from.y())));
        }
        return steps;
    }

    /** The cells inside the loop that the pointer drew, and those that it passed over. */
    static RoaringBitmap lasso(Topology topology, List<Pointer> track) {
        Path2D loop = new Path2D.Double();
        loop.moveTo(track.get(0).x() + 0.5, track.get(0).y() + 0.5);
        track.forEach(point -> loop.lineTo(point.x() + 0.5, point.y() + 0.5));
        RoaringBitmap cells = inside(topology, loop.getBounds(), loop);
        for (int i = 1; i < track.size(); i++) {
            steps(track.get(i - 1), track.get(i)).forEach(step -> cells.or(rectangle(topology, step, step)));
        }
        return cells;
    }

    static RoaringBitmap rectangle(Topology topology, Pointer from, Pointer to) {
        Rectangle box = box(from, to);
        return inside(topology, box, box);
    }

    static RoaringBitmap ellipse(Topology topology, Pointer from, Pointer to) {
        Rectangle box = box(from, to);
        // A little smaller than the box, or three cells across would be a square.
        return inside(topology, box, new Ellipse2D.Double(box.x + 0.1, box.y + 0.1, box.width - 0.2, box.height - 0.2));
    }

    private static Rectangle box(Pointer from, Pointer to) {
        return new Rectangle(
                Math.min(from.x(), to.x()),
                Math.min(from.y(), to.y()),
                Math.abs(to.x() - from.x()) + 1,
                Math.abs(to.y() - from.y()) + 1);
    }

    /** The cells of the box whose centres lie in the shape. */
    private static RoaringBitmap inside(Topology topology, Rectangle box, Shape shape) {
        Rectangle reach = box.intersection(
                new Rectangle(-topology.width(), -topology.height(), 3 * topology.width(), 3 * topology.height()));
        RoaringBitmap cells = new RoaringBitmap();
        for (int y = reach.y; y < reach.y + reach.height; y++) {
            for (int x = reach.x; x < reach.x + reach.width; x++) {
                int cell = topology.find(x, y, 0);
                if (cell != Topology.NONE && shape.contains(x + 0.5, y + 0.5)) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }
}
