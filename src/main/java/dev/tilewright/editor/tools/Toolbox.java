package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Template;
import dev.tilewright.editor.state.Brush;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** The tools, each declared with its command, and the one in hand. */
public final class Toolbox {
    /** The tools' commands in the order of toolbar and menu, group by group. */
    public static final List<List<String>> GROUPS = Stream.of(
                    "brush line rectangle ellipse fill eraser stamp",
                    "regenerate lock weight",
                    "select lasso wand path",
                    "picker why")
            .map(group -> Stream.of(group.split(" ")).map(id -> "tool." + id).toList())
            .toList();

    /** What a tool takes notice of, and so which controls are shown with it. */
    public enum Option {
        NODE,
        SIZE,
        FIT
    }

    /** A tool in the box. */
    public record Entry(String id, Tool tool, Set<Option> options, String help) {}

    public final Value<Entry> current;

    private final Workbench bench;
    private final Actions actions;
    private final Map<String, Entry> entries = new HashMap<>();
    private Tool inHand;

    public Toolbox(Workbench bench, Actions actions) {
        this.bench = bench;
        this.actions = actions;
        Effect paint = EditEffect.painting(bench);
        inHand = new BrushTool(bench, paint);
        Entry brush = new Entry(
                "brush",
                inHand,
                EnumSet.allOf(Option.class),
                "Choose a tile on the left and drag on the map. Right-click picks, the wheel zooms, space pans.");
        current = new Value<>(brush);
        declare(brush, "Brush", "B");
        addPainters(paint);
        addAdjusters();
        addSelectors();
        add(
                "picker",
                "Picker",
                "I",
                new Picker(bench),
                "Click again to go down the cell's path; Shift takes its very tile.");
        add(
                "why",
                "Why Not Here?",
                "Q",
                new InspectTool(bench),
                "Click to ask why the chosen tile cannot stand there. Rings restrict the cell; it restricts the dots.",
                Option.NODE);

        current.onChange(entry -> {
            inHand.cancel();
            inHand = entry.tool();
            bench.notice.set(Notice.NONE);
            bench.explanation.clear();
            bench.explanation.showsInfluence.set(inHand instanceof InspectTool);
        });
        declareBrushOptions(bench.brush);
    }

    private void addPainters(Effect paint) {
        Mirror map = bench.map;
        String shapeHelp = "Drag out the shape. Shift makes it even, Alt draws from the middle, Esc cancels.";
        Tool line = new ShapeTool(
                bench, ShapeTool.between((from, to) -> Figures.line(map.topology(), bench.brush, from, to)), paint);
        Tool rectangle =
                new ShapeTool(bench, ShapeTool.boxed((from, to) -> Figures.rectangle(map.topology(), from, to)), paint);
        Tool ellipse =
                new ShapeTool(bench, ShapeTool.boxed((from, to) -> Figures.ellipse(map.topology(), from, to)), paint);
        Tool fill = new ClickTool(
                bench,
                (at, most) -> at.shift() && !bench.selection.get().isEmpty()
                        ? bench.selection.get()
                        : bench.floors.raised(Regions.connected(map, at, most)),
                paint);
        add("line", "Line", "N", line, "Drag out a line as wide as the brush. Esc cancels.", Option.values());
        add("rectangle", "Rectangle", "P", rectangle, shapeHelp, Option.NODE, Option.FIT);
        add("ellipse", "Ellipse", "O", ellipse, shapeHelp, Option.NODE, Option.FIT);
        add(
                "fill",
                "Flood Fill",
                "F",
                fill,
                "Click an area to repaint it. Shift fills the selection, Alt only equal tiles.",
                Option.NODE,
                Option.FIT);
        add(
                "eraser",
                "Eraser",
                "E",
                new BrushTool(bench, EditEffect.erasing(bench)),
                "Drag to free cells, for the generator to fill as it likes.",
                Option.SIZE);
        add(
                "stamp",
                "Stamp",
                "T",
                Stamping.tool(bench),
                "Copy a selection and paste, or click a template; then click to stamp. Z turns it, X and Y mirror it.",
                Option.FIT);
    }

    private void addAdjusters() {
        add(
                "regenerate",
                "Regenerate Brush",
                "G",
                new BrushTool(bench, EditEffect.regenerating(bench)),
                "Drag to have cells filled in another way. What you painted stays.",
                Option.SIZE);
        add(
                "lock",
                "Lock Brush",
                "K",
                new BrushTool(bench, EditEffect.locking(bench)),
                "Drag to lock cells against any change. With Ctrl, it unlocks.",
                Option.SIZE);
        add(
                "weight",
                "Weight Brush",
                "H",
                new WeightTool(bench),
                "Drag for more of the chosen tile; with Ctrl for less, with Shift back to normal.",
                Option.NODE,
                Option.SIZE);
    }

    private void addSelectors() {
        Mirror map = bench.map;
        Effect select = new SelectEffect(bench.selection);
        String keys = " Shift adds, Ctrl takes away, Esc drops it.";
        // A click without a drag selects nothing, which is how a selection is dropped.
        ShapeTool.Figure box = ShapeTool.between((from, to) -> from.x() == to.x() && from.y() == to.y()
                ? new RoaringBitmap()
                : Figures.rectangle(map.topology(), from, to));
        add("select", "Select Rectangle", "R", new ShapeTool(bench, box, select), "Drag to select." + keys);
        add(
                "lasso",
                "Lasso",
                "L",
                new ShapeTool(bench, track -> Figures.lasso(map.topology(), track), select),
                "Drag around what you want." + keys);
        add(
                "wand",
                "Wand",
                "W",
                new ClickTool(bench, (at, most) -> bench.floors.raised(Regions.connected(map, at, most)), select),
                "Click an area to select it." + keys);
        add(
                "path",
                "Select by Path",
                "S",
                new PathSelector(bench, select),
                "Click a cell to select all that came the same way; again to narrow it." + keys);
    }

    private void declareBrushOptions(Brush brush) {
        actions.add("brush.larger", "Larger Brush", () -> brush.growBy(1)).keys("CLOSE_BRACKET");
        actions.add("brush.smaller", "Smaller Brush", () -> brush.growBy(-1)).keys("OPEN_BRACKET");
        actions.choice("brush.round", "Round Brush", brush.square, false).icon("round");
        actions.choice("brush.square", "Square Brush", brush.square, true).icon("square");
        actions.choice("brush.makeRoom", "Make Room", brush.fit, Fit.MAKE_ROOM)
                .hint("The stroke wins over what is around it.");
        actions.choice("brush.fitIn", "Fit In", brush.fit, Fit.FIT_IN).hint("Nothing outside the stroke changes.");
        actions.toggle("brush.keepInside", "Keep Inside the Stroke", brush.keepInside)
                .hint("What you paint does not spill out of the stroke.");
    }

    /** Also for panels that bring a tool of their own. */
    public void add(String id, String name, String key, Tool tool, String help, Option... options) {
        declare(new Entry(id, tool, Set.of(options), help), name, key);
    }

    private void declare(Entry entry, String name, String key) {
        entries.put(entry.id(), entry);
        actions.choice("tool." + entry.id(), name, current, entry).keys(key).icon(entry.id());
    }

    public Tool inHand() {
        return inHand;
    }

    public void choose(String id) {
        current.set(Objects.requireNonNull(entries.get(id)));
    }

    /** Takes up the stamp with a template of any tileset. The selection is dropped, since it would confine the stamp. */
    public void stampWith(Template template) {
        Template fitted = template.in(bench.map.tileset());
        bench.selection.set(new RoaringBitmap());
        bench.stamp.take(fitted);
        choose("stamp");
        if (fitted.isBlank()) {
            bench.notice.set(
                    Notice.warn("Nothing in this template has a name that this tileset knows, so it only erases."));
        }
    }

    /** Picks from the map, whichever tool is in hand. */
    public void pick(Pointer pointer) {
        Objects.requireNonNull(entries.get("picker")).tool().press(pointer);
    }

    /** Takes up the brush, unless the tool in hand already works with the chosen node. */
    public void readyToPaint() {
        if (!current.get().options().contains(Option.NODE)) {
            choose("brush");
        }
    }
}
