package dev.tilewright.editor.layers;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.tools.Tool;
import dev.tilewright.layers.LayerEdits;
import dev.tilewright.layers.Parcel;
import dev.tilewright.layers.Stage;
import java.util.Optional;
import java.util.function.Consumer;
import org.roaringbitmap.RoaringBitmap;

/** Outlines the region under the pointer on the sheet in hand, and does something to it at a click. */
final class RegionTool implements Tool {
    private final Workbench bench;
    private final Consumer<Pointed> action;

    /** A region of a stage, and whether all of it is locked. */
    private record Pointed(Stage stage, Parcel parcel, boolean locked) {}

    private RegionTool(Workbench bench, Consumer<Pointed> action) {
        this.bench = bench;
        this.action = action;
    }

    static Tool rerolling(Workbench bench) {
        return new RegionTool(bench, region -> {
            String stage = region.stage().name();
            if (region.locked()) {
                bench.notice.set(Notice.warn("This region is locked. Unlock it first."));
            } else {
                bench.perform(
                        "Reroll " + stage,
                        LayerEdits.reroll(stage, region.parcel().cells()));
            }
        });
    }

    static Tool locking(Workbench bench) {
        return new RegionTool(
                bench,
                region -> bench.perform(
                        (region.locked() ? "Unlock " : "Lock ") + region.stage().name(),
                        LayerEdits.lock(region.stage().name(), region.parcel().first(), !region.locked())));
    }

    private Optional<Pointed> at(Pointer pointer) {
        int cell = pointer.cell(bench.map.topology());
        return bench.map.layers().filter(layers -> cell != Topology.NONE).stream()
                .flatMap(layers -> layers.recipe().stagesOn(layers.active()).stream()
                        .flatMap(stage -> layers.sheet(layers.active()).parcelAt(stage.name(), cell).stream()
                                .map(parcel -> new Pointed(
                                        stage, parcel, parcel.cells().stream().allMatch(bench.map::isLocked)))))
                .findFirst();
    }

    @Override
    public void hover(Pointer pointer) {
        Optional<Pointed> found = at(pointer);
        bench.feedback.footprint.set(
                found.map(region -> region.parcel().cells()).orElseGet(RoaringBitmap::new));
        bench.notice.set(found.map(RegionTool::describe).orElse(Notice.NONE));
    }

    private static Notice describe(Pointed region) {
        return Notice.info("A" + (region.locked() ? " locked" : "") + " region of "
                + region.stage().name() + ", "
                + Sentences.count(region.parcel().size(), "cell") + "."
                + (region.parcel().fellBack() ? " It was too small or too odd, and holds the fallback." : ""));
    }

    @Override
    public void press(Pointer pointer) {
        at(pointer)
                .ifPresentOrElse(
                        action,
                        () -> bench.notice.set(Notice.warn(
                                bench.map.layers().isPresent()
                                        ? "The layer in hand has no region here."
                                        : "Only a layered map has regions. Start one from the Tileset menu.")));
    }

    @Override
    public void cancel() {
        bench.clearHover();
    }
}
