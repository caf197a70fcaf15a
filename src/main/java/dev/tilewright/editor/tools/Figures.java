package dev.tilewright.editor.tools;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Brush;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** The cells that shapes cover, on the floor of their last point. They run round a wrapped map's edges, and are cut off at any other's. */
public final class Figures {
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
    public static List<Pointer> steps(Pointer from, Pointer to) {
        long across = Math.abs(to.x() - from.x());
        long down = Math.abs(to.y() - from.y());
        List<Pointer> steps = new ArrayList<>(List.of(from.on(to.floor())));
        for (int x = 0, y = 0; x < across || y < down; ) {
            if ((1 + 2L * x) * down < (1 + 2L * y) * across) {
                x++;
            } else {
                y++;
            }
            steps.add(to.at(
                    from.x() + x * Integer.signum(to.x() - from.x()),
                    from.y() + y * Integer.signum(to.y() - from.y())));
        }
        return steps;
    }

    /** The cells that the pointer's loop winds around, and those that it passed over. */
    static RoaringBitmap lasso(Topology topology, List<Pointer> track) {
        record Crossing(double x, int direction) {}
        Map<Integer, List<Crossing>> byRow = new HashMap<>();
        RoaringBitmap cells = new RoaringBitmap();
        for (int i = 0; i < track.size(); i++) {
            Pointer from = track.get(i);
            Pointer to = track.get((i + 1) % track.size());
            int down = to.y() - from.y();
            for (int y = Math.min(from.y(), to.y()); y < Math.max(from.y(), to.y()); y++) {
                double x = from.x() + (double) (y - from.y()) * (to.x() - from.x()) / down;
                byRow.computeIfAbsent(y, row -> new ArrayList<>()).add(new Crossing(x, Integer.signum(down)));
            }
            steps(from, to).forEach(step -> addRun(cells, topology, step.y(), step.x(), step.x()));
        }
        byRow.forEach((y, crossings) -> {
            crossings.sort(Comparator.comparingDouble(Crossing::x));
            for (int i = 0, winding = 0; i + 1 < crossings.size(); i++) {
                winding += crossings.get(i).direction();
                if (winding != 0) {
                    addRun(
                            cells,
                            topology,
                            y,
                            crossings.get(i).x(),
                            crossings.get(i + 1).x());
                }
            }
        });
        return onMap(topology, cells, track.get(track.size() - 1).floor());
    }

    static RoaringBitmap rectangle(Topology topology, Pointer from, Pointer to) {
        return symmetric(topology, from, to, (width, offCentre) -> width);
    }

    static RoaringBitmap ellipse(Topology topology, Pointer from, Pointer to) {
        // A little smaller than the box, or three cells across would be a square.
        double radius = (Math.abs(to.y() - from.y()) + 0.8) / 2;
        return symmetric(
                topology,
                from,
                to,
                (width, offCentre) -> Math.max(1, (width - 0.2) * Math.sqrt(1 - Math.pow(offCentre / radius, 2))));
    }

    /** A figure in a box, given as the width of each row from the box's width and the row's distance from the middle. */
    private static RoaringBitmap symmetric(Topology topology, Pointer from, Pointer to, DoubleBinaryOperator rowWidth) {
        double middleX = (from.x() + to.x()) / 2.0;
        double middleY = (from.y() + to.y()) / 2.0;
        RoaringBitmap cells = new RoaringBitmap();
        for (int y = Math.min(from.y(), to.y()); y <= Math.max(from.y(), to.y()); y++) {
            double half = rowWidth.applyAsDouble(Math.abs(to.x() - from.x()) + 1, y - middleY) / 2;
            addRun(cells, topology, y, middleX - half, middleX + half);
        }
        return onMap(topology, cells, to.floor());
    }

    /** Adds a row's cells from one column to another, at a cost that does not follow their number. */
    private static void addRun(RoaringBitmap cells, Topology topology, int y, double from, double to) {
        int width = topology.width();
        int row = topology.wraps(Axis.Y) ? Math.floorMod(y, topology.height()) : y;
        int left = (int) Math.ceil(from);
        int right = (int) Math.floor(to);
        if (topology.wraps(Axis.X)) {
            right += Math.floorMod(left, width) - left;
            left = Math.floorMod(left, width);
        }
        if (row < 0 || row >= topology.height() || left > right || right < 0 || left >= width) {
            return;
        }
        long start = topology.cell(0, row);
        cells.add(start + Math.max(0, left), start + Math.min(width, right + 1));
        if (topology.wraps(Axis.X) && right >= width) {
            cells.add(start, start + Math.min(width, right + 1 - width));
        }
    }

    private static RoaringBitmap onMap(Topology topology, RoaringBitmap plan, int floor) {
        return RoaringBitmap.and(RoaringBitmap.addOffset(plan, topology.cell(0, 0, floor)), topology.cells());
    }
}
