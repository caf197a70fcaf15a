package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.layers.LayerEdits;
import java.awt.Component;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import javax.swing.Action;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import net.miginfocom.swing.MigLayout;
import org.roaringbitmap.RoaringBitmap;

/** Undo, the generator's controls, and the edits that concern the whole map. */
final class MapCommands {
    private static final int SEEDS = 100_000;
    private static final List<String> ANCHORS =
            List.of("top left", "top", "top right", "left", "middle", "right", "bottom left", "bottom", "bottom right");

    private final Component window;
    private final Workbench bench;

    MapCommands(Component window, Workbench bench) {
        this.window = window;
        this.bench = bench;
    }

    /** Short enough to read out and type. */
    static long randomSeed() {
        return ThreadLocalRandom.current().nextInt(SEEDS);
    }

    void declare(Actions actions) {

        Actions.Command undo =
                actions.add("edit.undo", "Undo", bench::undo).keys("menu Z").icon("undo");
        Actions.Command redo = actions.add("edit.redo", "Redo", bench::redo)
                .keys("menu Y", "menu shift Z")
                .icon("redo");
        bench.standing.bind(standing -> {
            undo.rename(("Undo " + standing.undo()).strip())
                    .setEnabled(!standing.undo().isEmpty());
            redo.rename(("Redo " + standing.redo()).strip())
                    .setEnabled(!standing.redo().isEmpty());
        });

        actions.choice("generator.run", "Run", bench.stopped, false, bench::run)
                .keys("F5")
                .icon("run")
                .hint("Fills in tiles as you paint.");
        actions.choice("generator.pause", "Pause", bench.stopped, true, () -> bench.running.set(false))
                .keys("shift F5")
                .icon("pause")
                .hint("Lets you paint first and fill in later.");
        actions.add("generator.step", "Step", bench::stepOnce).keys("F7").icon("step");
        actions.add("map.reseed", "New Seed", () -> bench.perform("New seed", Edits.reseed(randomSeed())))
                .keys("menu D")
                .icon("dice")
                .hint("Another world around what you painted.");
        actions.add("map.regenerate", "Regenerate", this::regenerate)
                .keys("menu R")
                .icon("regenerate")
                .hint("Fills the selection, or the map, in another way and keeps what you painted.");
        actions.add(
                        "map.clear",
                        "Clear",
                        () -> bench.erase(
                                "Clear", Edits.clear(), bench.map.topology().cells()))
                .hint("Removes everything that is not locked.");
        actions.add("map.resize", "Resize…", this::resize);
        declareSeamless(actions);
    }

    private void declareSeamless(Actions actions) {
        Actions.Command seamless = actions.add("map.seamless", "Seamless", () -> {
            Topology now = bench.map.topology();
            Set<Axis> axes = now.wrapped().isEmpty() ? Set.of(Axis.X, Axis.Y) : Set.of();
            bench.perform("Seamless", new Resize(now.wrapping(axes), 0, 0));
        });
        Runnable show = () -> seamless.putValue(
                Action.SELECTED_KEY, !bench.map.topology().wrapped().isEmpty());
        seamless.hint("Opposite edges join, so that the map can be repeated.");
        bench.map.onChange(change -> show.run());
        show.run();
    }

    private void regenerate() {
        RoaringBitmap selection = bench.selection.get();
        bench.perform(
                "Regenerate",
                selection.isEmpty()
                        ? draft -> Edits.reseed(draft.settings().seed() + 1).applyTo(draft)
                        : Edits.regenerate(selection));
    }

    private void resize() {
        Topology old = bench.map.ground().topology();
        SizeForm form = bench.map.layers().isPresent() ? SizeForm.flat(old) : SizeForm.of(old, bench.map.tileset());
        Value<Integer> anchor = new Value<>(0);
        form.add(Widgets.label("Keep the map at"), "newline, top, gaptop 10");
        form.add(anchorGrid(anchor), "span, gaptop 8");
        if (form.ask(window, "Resize Map", "Resize")) {
            Topology sized = form.topology();
            int dx = (sized.width() - old.width()) * (anchor.get() % 3) / 2;
            int dy = (sized.height() - old.height()) * (anchor.get() / 3) / 2;
            bench.perform("Resize", LayerEdits.onGround(new Resize(sized, dx, dy)));
        }
    }

    private static JPanel anchorGrid(Value<Integer> anchor) {
        JPanel grid = new JPanel(new MigLayout("insets 0, gap 2, wrap 3"));
        ButtonGroup group = new ButtonGroup();
        for (String place : ANCHORS) {
            JRadioButton button = Widgets.named(new JRadioButton(), "anchor." + place, "Keep the map at the " + place);
            button.setToolTipText(button.getAccessibleContext().getAccessibleName());
            button.setSelected(ANCHORS.indexOf(place) == anchor.get());
            button.addActionListener(event -> anchor.set(ANCHORS.indexOf(place)));
            group.add(button);
            grid.add(button);
        }
        return grid;
    }
}
