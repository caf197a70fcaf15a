package dev.tilewright.editor.canvas;

import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The canvas's layers in order, each with the command that switches it. */
final class Layers {
    private record Switchable(Layer layer, Value<Boolean> shown) {}

    private final List<Switchable> layers = new ArrayList<>();
    private final Actions actions;
    private final Runnable repaint;

    Layers(Workbench bench, Toolbox tools, Actions actions, Runnable repaint) {
        this.actions = actions;
        this.repaint = repaint;
        Mirror map = bench.map;
        TileLayer tiles =
                new TileLayer(map, toggle("tiles", "Tiles", true), toggle("unfinished", "Unfinished Cells", true));
        add(tiles, new Value<>(true));
        add(new SheetLayer(map), new Value<>(true));
        actions.toggle("view.preview", "Preview under the Pointer", bench.preview.wanted);
        add(new PreviewLayer(map, bench.preview, tiles), bench.preview.wanted);
        add(new GhostLayer(map, bench.preview), toggle("ghost", "Floors Below", true));
        actions.get("view.ghost").enabledBy(bench.floors.several);
        add(new PaintLayer(map), toggle("painted", "What Was Painted", false));
        Value<Boolean> entropy = toggle("entropy", "Entropy", false);
        entropy.onChange(bench.worker::publishEntropy);
        add(new EntropyLayer(map), entropy);
        Value<Boolean> weights = toggle("weights", "Weight Map of the Chosen Tile", false);
        tools.current.onChange(tool -> weights.set(tool.id().equals("weight")));
        weights.onChange(on -> {
            int node = bench.brush.node.get();
            boolean byMenu = !tools.current.get().id().equals("weight");
            if (on && byMenu && map.settings().weightMap(node).isEmpty()) {
                bench.notice.set(Notice.noWeightMap(map.tree().name(node)));
            }
        });
        add(new WeightLayer(map, bench.brush.node), weights);
        actions.toggle("view.reach", "What Is Reachable", bench.ruleMarks.showsReach)
                .hint("Sets the main area of a connected rule, or of the chosen tile, against those that are cut off.");
        bench.ruleMarks.showsReach.onChange(on -> repaint.run());
        add(new ReachLayer(bench.ruleMarks.reach), bench.ruleMarks.showsReach);
        actions.toggle("view.route", "The Player's Route", bench.footprints.shown)
                .hint("Where a simulated player walks on the map, and how often.");
        bench.footprints.shown.onChange(on -> repaint.run());
        bench.footprints.latest.onChange(walk -> repaint.run());
        add(new RouteLayer(map, bench.footprints.latest), bench.footprints.shown);
        add(new GridLayer(map), toggle("grid", "Grid", false));
        add(new MaskLayer(map, bench.selection), toggle("masks", "Selection and Locks", true));
        add(new RuleLayer(map, bench.ruleMarks), new Value<>(true));
        add(
                new MarkerLayer(
                        map,
                        bench.floors.current,
                        () -> tools.current.get().id().equals("objects")),
                toggle("objects", "Objects", true));
        tools.current.onChange(tool -> repaint.run());
        add(new ExplanationLayer(map, bench.explanation), new Value<>(true));
        add(new FeedbackLayer(bench.feedback), toggle("feedback", "Brush Feedback", true));

        actions.get("view.grid").keys("menu G").icon("grid");
        actions.get("view.painted").keys("menu I").icon("painted");
        actions.get("view.entropy").keys("menu U").hint("Shows how open the choice is in each unfinished cell.");
    }

    private void add(Layer layer, Value<Boolean> shown) {
        layers.add(new Switchable(layer, shown));
    }

    private Value<Boolean> toggle(String id, String name, boolean on) {
        Value<Boolean> shown = new Value<>(on);
        shown.onChange(now -> repaint.run());
        actions.toggle("view." + id, name, shown);
        return shown;
    }

    void paint(CellRaster raster) {
        shown().forEach(layer -> layer.paint(raster));
    }

    void paintOver(Graphics2D g, Viewport viewport) {
        shown().forEach(layer -> layer.paintOver(g, viewport));
    }

    private Stream<Layer> shown() {
        return layers.stream().filter(each -> each.shown().get()).map(Switchable::layer);
    }
}
