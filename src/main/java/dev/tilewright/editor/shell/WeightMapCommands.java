package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Reweighing;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.formats.png.WeightPng;
import java.awt.Component;

/** The weight map of the brush's node as a greyscale picture, in and out. */
final class WeightMapCommands {
    private final Component window;
    private final Workbench bench;
    private final FileDialogs dialogs;

    WeightMapCommands(Component window, Workbench bench, FileDialogs dialogs) {
        this.window = window;
        this.bench = bench;
        this.dialogs = dialogs;
    }

    void declare(Actions actions) {
        actions.add("weightMap.import", "Import Weight Map…", this::importMap)
                .hint("For the chosen tile: black is none, mid grey as usual, white much more.");
        actions.add("weightMap.export", "Export Weight Map…", this::exportMap);
        actions.add("weightMap.clear", "Clear Weight Map", this::clear);
    }

    private String node() {
        return bench.map.tree().name(bench.brush.node.get());
    }

    private void clear() {
        boolean hadOne = bench.map.settings().weightMap(bench.brush.node.get()).isPresent();
        set("Clear", WeightMap.neutral(bench.map.topology()));
        if (!hadOne) {
            bench.notice.set(Notice.noWeightMap(node()));
        }
    }

    private void importMap() {
        Topology topology = bench.map.topology();
        dialogs.open("Import the Weight Map of " + node(), "Pictures", "png")
                .ifPresent(path -> Background.run(
                        window,
                        "Reading " + path.getFileName(),
                        progress -> WeightPng.read(path, topology),
                        map -> set("Import", map)));
    }

    private void set(String verb, WeightMap map) {
        bench.perform(
                verb + " weight map of " + node(),
                new Reweighing(bench.brush.node.get(), bench.map.topology().cells(), (cell, old) -> map.level(cell)));
    }

    private void exportMap() {
        Topology topology = bench.map.topology();
        WeightMap map =
                bench.map.settings().weightMap(bench.brush.node.get()).orElseGet(() -> WeightMap.neutral(topology));
        int floor = bench.floors.current.get();
        dialogs.save("Export the Weight Map of " + node(), "Pictures", node() + " weights", "png")
                .ifPresent(path -> Background.export(
                        window, path, progress -> WeightPng.write(map, topology, floor, path), bench::announceExport));
    }
}
