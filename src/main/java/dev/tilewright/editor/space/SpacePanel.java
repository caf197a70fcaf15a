package dev.tilewright.editor.space;

import dev.tilewright.editor.canvas.MapCanvas;
import dev.tilewright.editor.state.Floors;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JSplitPane;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;

/** The canvas, under the choice of floor if the map has floors, and beside the isometric view if it has voxels. */
public final class SpacePanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final double PLAN_SHARE = 0.42;
    private static final String BAR = "insets 2 8 2 6, gap 4, fillx";

    /** The isometric view's quarter turns, counter-clockwise, from 0 to 3. */
    public final transient Value<Integer> turn = new Value<>(0);

    public SpacePanel(Workbench bench, MapCanvas canvas, Actions actions) {
        super(new BorderLayout());
        JPanel plan = under(floorBar(bench.floors, actions), canvas);
        Value<Boolean> cut = new Value<>(false);
        IsoCanvas view = new IsoCanvas(bench, turn, cut, canvas::reveal);
        JPanel space = under(viewBar(bench.floors, view, cut, actions), view);
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, plan, null);
        split.setResizeWeight(PLAN_SHARE);
        int divider = split.getDividerSize();
        bench.floors.voxels.bind(on -> {
            split.setRightComponent(on ? space : null);
            split.setDividerSize(on ? divider : 0);
            split.resetToPreferredSizes();
        });
        add(split);
    }

    /** With no size of its own, so that the split's weight alone shares the room out. */
    private static JPanel under(JComponent bar, JComponent content) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(bar, BorderLayout.NORTH);
        panel.add(content, BorderLayout.CENTER);
        panel.setMinimumSize(new Dimension());
        panel.setPreferredSize(new Dimension());
        return panel;
    }

    private static JPanel floorBar(Floors floors, Actions actions) {
        actions.add("floor.up", "Floor Up", () -> floors.climb(1))
                .keys("PAGE_UP")
                .enabledBy(floors.several);
        actions.add("floor.down", "Floor Down", () -> floors.climb(-1))
                .keys("PAGE_DOWN")
                .enabledBy(floors.several);
        actions.add("brush.higher", "Higher Brush", () -> floors.reachFurther(1))
                .keys("shift PAGE_UP")
                .enabledBy(floors.several);
        actions.add("brush.lower", "Lower Brush", () -> floors.reachFurther(-1))
                .keys("shift PAGE_DOWN")
                .enabledBy(floors.several);
        JPanel bar = new JPanel(new MigLayout(BAR, "[][60!]12[][60!]push", "[26!]"));
        bar.add(Widgets.quietLabel("Floor"));
        bar.add(spinner(
                "floor",
                "The floor that is shown and painted (Page Up and Page Down)",
                floors.current,
                0,
                floors.count));
        bar.add(Widgets.quietLabel("Brush height"));
        bar.add(spinner(
                "brush.height",
                "How many floors a stroke covers, upward (Shift with Page Up and Page Down)",
                floors.reach,
                1,
                floors.count));
        floors.several.bind(bar::setVisible);
        return bar;
    }

    /** Chooses one of {@code count} numbers from {@code first} on. */
    private static JSpinner spinner(String id, String purpose, Value<Integer> value, int first, Value<Integer> count) {
        JSpinner spinner = Widgets.live(Widgets.spinner(id, purpose, value.get(), first, value.get()));
        spinner.setToolTipText(purpose);
        count.bind(now -> ((SpinnerNumberModel) spinner.getModel()).setMaximum(first + now - 1));
        spinner.addChangeListener(event -> value.set((Integer) spinner.getValue()));
        value.onChange(spinner::setValue);
        return spinner;
    }

    private JPanel viewBar(Floors floors, IsoCanvas view, Value<Boolean> cut, Actions actions) {
        actions.add("iso.left", "Turn Left", () -> turnBy(-1))
                .keys("shift LEFT")
                .icon("turnLeft")
                .enabledBy(floors.voxels);
        actions.add("iso.right", "Turn Right", () -> turnBy(1))
                .keys("shift RIGHT")
                .icon("turnRight")
                .enabledBy(floors.voxels);
        actions.toggle("iso.cut", "Cut Away Floors Above", cut).keys("C").enabledBy(floors.voxels);
        JPanel bar = new JPanel(new MigLayout(BAR, "[]0[]0[]10[]push", "[26!]"));
        bar.add(actions.button("iso.left"));
        bar.add(actions.button("iso.right"));
        bar.add(Widgets.iconButton("iso.fit", "Show the whole map", "fit", view::fit));
        JCheckBox cutAway = Widgets.checkBox("iso.cut", "Cut away above this floor", cut);
        cutAway.setToolTipText("Hides the floors above the current one (C).");
        bar.add(cutAway);
        return bar;
    }

    private void turnBy(int quarters) {
        turn.set(Math.floorMod(turn.get() + quarters, 4));
    }
}
