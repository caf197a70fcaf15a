package dev.tilewright.editor.rules;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.tools.Tool;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JTextArea;
import org.roaringbitmap.RoaringBitmap;

/** The points of a rule, and the tool with which they are picked on the map. */
final class PointsBlank implements Tool {
    private static final String HELP = "Click the map to set a point, and click a point to take it away.";

    private final Workbench bench;
    private final Toolbox tools;
    private final Value<Optional<List<Point>>> drafted;
    private final Toolbox.Entry entry = new Toolbox.Entry("points", this, Set.of(), HELP);
    private final JTextArea listed = Widgets.named(Widgets.quietParagraph(""), "rule.points", "Points");
    private Toolbox.Entry before;

    PointsBlank(Workbench bench, Toolbox tools, Value<Optional<List<Point>>> drafted) {
        this.bench = bench;
        this.tools = tools;
        this.drafted = drafted;
        before = tools.current.get();
        set(List.of());
    }

    /** Adds its lines to the form. A new rule takes the tool up at once, as a click on the map would otherwise paint. */
    Supplier<List<Point>> layOut(Blanks blanks, String lead, Optional<List<Point>> old) {
        set(old.orElse(List.of()));
        blanks.line(lead, Blanks.button("rule.pick", "Pick on the Map", this::takeUp));
        blanks.column.add(listed, "wmin 0");
        if (old.isEmpty()) {
            takeUp();
        }
        return this::points;
    }

    private void takeUp() {
        if (!tools.current.get().equals(entry)) {
            before = tools.current.get();
            tools.current.set(entry);
        }
    }

    private List<Point> points() {
        return drafted.get().orElse(List.of());
    }

    private void set(List<Point> points) {
        drafted.set(Optional.of(points));
        listed.setText(
                points.isEmpty()
                        ? "No points yet."
                        : points.stream().map(Point::toString).collect(Collectors.joining(" and ")));
    }

    @Override
    public void hover(Pointer pointer) {
        int cell = pointer.cell(bench.map.topology());
        bench.feedback.footprint.set(cell == Topology.NONE ? new RoaringBitmap() : RoaringBitmap.bitmapOf(cell));
    }

    @Override
    public void press(Pointer pointer) {
        Point point = new Point(pointer.x(), pointer.y(), pointer.floor());
        List<Point> points = new ArrayList<>(points());
        if (!points.remove(point) && pointer.cell(bench.map.topology()) != Topology.NONE) {
            points.add(point);
        }
        set(points);
    }

    @Override
    public void cancel() {
        bench.clearHover();
    }

    void close() {
        drafted.set(Optional.empty());
        if (tools.current.get().equals(entry)) {
            tools.current.set(before);
        }
    }
}
