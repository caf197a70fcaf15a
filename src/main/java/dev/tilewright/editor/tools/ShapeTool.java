package dev.tilewright.editor.tools;

import dev.tilewright.editor.state.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.roaringbitmap.RoaringBitmap;

/** Marks out a shape while the button is down, and applies an effect to it on release. */
final class ShapeTool implements Tool {
    private final Workbench bench;
    private final Figure figure;
    private final Effect effect;
    private final List<Pointer> track = new ArrayList<>();

    /** The cells for the places that the pointer has passed, from the press on. */
    @FunctionalInterface
    interface Figure {
        RoaringBitmap cells(List<Pointer> track);
    }

    ShapeTool(Workbench bench, Figure figure, Effect effect) {
        this.bench = bench;
        this.figure = figure;
        this.effect = effect;
    }

    /** A figure that depends only on where the drag began and where it is. */
    static Figure between(BiFunction<Pointer, Pointer, RoaringBitmap> figure) {
        return track -> figure.apply(track.get(0), track.get(track.size() - 1));
    }

    /** The same, but Shift makes it as wide as high, and Alt draws it from its middle. */
    static Figure boxed(BiFunction<Pointer, Pointer, RoaringBitmap> figure) {
        return between((from, to) -> {
            int dx = to.x() - from.x();
            int dy = to.y() - from.y();
            if (to.shift()) {
                int side = Math.max(Math.abs(dx), Math.abs(dy));
                dx = dx < 0 ? -side : side;
                dy = dy < 0 ? -side : side;
            }
            return figure.apply(
                    to.alt() ? from.at(from.x() - dx, from.y() - dy) : from, to.at(from.x() + dx, from.y() + dy));
        });
    }

    @Override
    public void hover(Pointer pointer) {
        bench.feedback.footprint.set(Figures.rectangle(bench.map.topology(), pointer, pointer));
    }

    @Override
    public void press(Pointer pointer) {
        bench.clearHover();
        track.clear();
        track.add(pointer);
        drag(pointer);
    }

    @Override
    public void drag(Pointer pointer) {
        if (!track.isEmpty()) {
            track.add(pointer);
            RoaringBitmap cells = cells();
            bench.feedback.planned.set(cells);
            effect.preview(pointer, cells);
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (!track.isEmpty()) {
            effect.start(track.get(0)).accept(cells());
        }
        cancel();
    }

    @Override
    public void cancel() {
        track.clear();
        bench.clearHover();
    }

    private RoaringBitmap cells() {
        return bench.floors.raised(figure.cells(track));
    }
}
