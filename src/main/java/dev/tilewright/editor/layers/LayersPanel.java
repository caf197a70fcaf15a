package dev.tilewright.editor.layers;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import net.miginfocom.swing.MigLayout;
import org.roaringbitmap.RoaringBitmap;

/** The tree of generators with its commands, or in its place the form for one of them. */
public final class LayersPanel {
    private static final String FLAT =
            "This map has one layer. Add a decoration to it, or start a layered map from a recipe in the Tileset menu.";

    private static final String FLOORS = "Layers are for flat maps, and this one has floors.";

    /** Whether the panel has a tab. It gets one by itself when a map has layers. */
    public final Value<Boolean> open = new Value<>(false);

    private final Workbench bench;
    private final JPanel overview =
            new JPanel(new MigLayout("insets 6 0 6 0, gap 0 4, wrap, fill", "[0:0, grow, fill]"));
    private final Column rows = new Column("insets 0, gap 0 0, wrap", "[0:0, grow, fill]");
    private final Pages pages = new Pages(overview);
    private final StageCommands commands;
    private final Value<Boolean> isLayered = new Value<>(false);
    private final Value<List<StageRow.Facts>> facts = new Value<>(List.of());

    public LayersPanel(Workbench bench, Toolbox tools, Actions actions, Choosers files) {
        this.bench = bench;
        commands = new StageCommands(bench, new StageForms(bench, tools, files, pages), new Value<>(""));
        tools.add(
                "rerollRegion",
                "Reroll Region",
                "U",
                RegionTool.rerolling(bench),
                "Click a region of the layer in hand to have it filled in another way.");
        tools.add(
                "lockRegion",
                "Lock Region",
                "J",
                RegionTool.locking(bench),
                "Click a region of the layer in hand to lock it, with all below it, or to unlock it.");
        declare(actions);
        layOut(actions);
        isLayered.onChange(layered -> open.set(layered || open.get()));
        facts.onChange(all -> display(actions));
        bench.floors.several.onChange(now -> display(actions));
        commands.chosen().bind(name -> refresh());
        bench.map.onChange(change -> {
            if (change.isNewGrid() || change.altersLayers()) {
                refresh();
            }
        });
        bench.feedback.queued.onChange(this::warnIfOutside);
        bench.onNewDocument(() -> {
            pages.closeAll();
            open.set(isLayered.get() || open.get());
        });
    }

    public JComponent component() {
        return pages.panel;
    }

    private void declare(Actions actions) {
        actions.add("layers.up", "Move Up", () -> commands.move(-1)).icon("up");
        actions.add("layers.down", "Move Down", () -> commands.move(1))
                .icon("down")
                .hint("Later generators win a cell, and lie on top.");
        actions.add("layers.configure", "Configure…", commands::configure).icon("rename");
        actions.add("layers.remove", "Remove", commands::remove)
                .icon("delete")
                .hint("With all generators under it.")
                .enabledBy(isLayered);
        actions.add("layers.flatten", "Flatten Layers", () -> bench.perform("Flatten", Edits.dropLayers()))
                .hint("Keeps the ground as an ordinary map, and drops the plans and decorations.")
                .enabledBy(isLayered);
        actions.add("layers.save", "Save Recipe…", () -> commands.save(pages.panel))
                .enabledBy(isLayered);
    }

    private void layOut(Actions actions) {
        JButton add = Widgets.named(new JButton("Add…", Icons.named("add")), "layers.add", "Add a generator");
        bench.floors.several.bind(now -> add.setEnabled(!now));
        add.addActionListener(event -> commands.offerAdding(add));
        overview.add(add, "split 5, growx 0, gapleft 6, gapright push");
        Stream.of("up", "down", "configure", "remove")
                .forEach(id -> overview.add(actions.button("layers." + id), "growx 0"));
        overview.add(Widgets.scrolling(rows), "grow, pushy, h 40:40");
        overview.add(Widgets.quietLabel("One region"), "split 3, growx 0, gapleft 8, gapright push");
        overview.add(captioned(actions, "tool.rerollRegion", "Reroll"), "growx 0");
        overview.add(captioned(actions, "tool.lockRegion", "Lock"), "growx 0, gapright 4");
        overview.add(new JSeparator());
        overview.add(captioned(actions, "layers.flatten", "Flatten"), "split 2, growx 0, gapleft 4, gapright push");
        overview.add(captioned(actions, "layers.save", "Save Recipe…"), "growx 0, gapright 4");
    }

    private static AbstractButton captioned(Actions actions, String id, String text) {
        AbstractButton button = actions.captionedButton(id);
        button.setText(text);
        return button;
    }

    private void warnIfOutside(RoaringBitmap edited) {
        bench.map
                .layers()
                .filter(layers -> layers.roleInHand() == Role.PLAN && !edited.isEmpty())
                .filter(layers -> !RoaringBitmap.intersects(
                        edited, layers.sheet(layers.active()).cellsOf(layers.active())))
                .ifPresent(layers -> bench.notice.set(Notice.warn(
                        "Paint on " + layers.active() + " counts only within its regions, which are tinted.")));
    }

    private void refresh() {
        Recipe recipe = commands.recipe();
        Stage chosen = commands.stage();
        isLayered.set(bench.map.layers().isPresent());
        facts.set(recipe.children(Optional.empty()).stream()
                .flatMap(recipe::subtree)
                .map(stage -> StageRow.Facts.of(stage, recipe, bench.map.layers(), stage.equals(chosen)))
                .toList());
    }

    private void display(Actions actions) {
        actions.get("layers.up").setEnabled(commands.canMove(-1));
        actions.get("layers.down").setEnabled(commands.canMove(1));
        rows.removeAll();
        facts.get().forEach(row -> rows.add(new StageRow(row, commands)));
        if (!isLayered.get()) {
            rows.add(Widgets.quietParagraph(bench.floors.several.get() ? FLOORS : FLAT), "wmin 0, gap 10 10 8");
        }
        rows.revalidate();
        rows.repaint();
    }
}
