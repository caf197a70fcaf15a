package dev.tilewright.editor.canvas;

import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.util.ArrayList;
import java.util.List;

/** The canvas's layers in order, each with the command that switches it. */
final class Layers {
    private record Switchable(Layer layer, Value<Boolean> shown) {}

    private final List<Switchable> layers = new ArrayList<>();
    private final Actions actions;
    private final Runnable repaint;

    Layers(Workbench bench, Actions actions, Runnable repaint) {
        this.actions = actions;
        this.repaint = repaint;
        Mirror map = bench.map;
        Layer tiles =
                new TileLayer(map, toggle("tiles", "Tiles", true), toggle("unfinished", "Unfinished Cells", true));
        layers.add(new Switchable(tiles, new Value<>(true)));
        add(new PaintLayer(map), toggle("painted", "What Was Painted", false));
        Value<Boolean> entropy = toggle("entropy", "Entropy", false);
        entropy.onChange(bench.worker::publishEntropy);
        add(new EntropyLayer(map), entropy);
        add(new GridLayer(map), toggle("grid", "Grid", false));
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
        layers.stream()
                .filter(each -> each.shown().get())
                .forEach(each -> each.layer().paint(raster));
    }
}
