package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Fit;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import java.util.HashSet;
import java.util.Set;

/** The tools, each declared with its command, and the one in hand. */
public final class Toolbox {
    public final Value<Tool> current;

    private final Actions actions;
    private final Tool brush;
    private final Tool picker;
    private final Set<Tool> usingNode = new HashSet<>();
    private Tool inHand;

    public Toolbox(Workbench bench, Actions actions) {
        this.actions = actions;
        brush = new BrushTool(bench, EditEffect.painting(bench));
        picker = new Picker(bench);
        current = new Value<>(brush);
        inHand = brush;
        current.onChange(tool -> {
            inHand.cancel();
            inHand = tool;
        });
        usingNode.add(brush);

        add("brush", "Brush", "B", brush).hint("Shift-click draws a line; right-click picks from the map.");
        add("eraser", "Eraser", "E", new BrushTool(bench, EditEffect.erasing(bench)))
                .hint("Frees cells, for the generator to fill as it likes.");
        add("picker", "Picker", "I", picker).hint("Click again to go down the cell's path.");

        actions.add("brush.larger", "Larger Brush", () -> bench.brush.growBy(1)).keys("CLOSE_BRACKET");
        actions.add("brush.smaller", "Smaller Brush", () -> bench.brush.growBy(-1))
                .keys("OPEN_BRACKET");
        actions.choice("brush.round", "Round Brush", bench.brush.square, false).icon("round");
        actions.choice("brush.square", "Square Brush", bench.brush.square, true).icon("square");
        actions.choice("brush.makeRoom", "Make Room", bench.brush.fit, Fit.MAKE_ROOM)
                .hint("The stroke wins over what is around it.");
        actions.choice("brush.fitIn", "Fit In", bench.brush.fit, Fit.FIT_IN)
                .hint("Nothing outside the stroke changes.");
    }

    private Actions.Command add(String id, String name, String key, Tool tool) {
        return actions.choice("tool." + id, name, current, tool).keys(key).icon(id);
    }

    /** Picks from the map, whichever tool is in hand. */
    public void pick(Pointer pointer) {
        picker.press(pointer);
    }

    /** Takes up the brush, unless the tool in hand already works with the chosen node. */
    public void readyToPaint() {
        if (!usingNode.contains(current.get())) {
            current.set(brush);
        }
    }
}
