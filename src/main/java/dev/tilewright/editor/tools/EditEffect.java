package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.editor.state.Brush;
import dev.tilewright.editor.state.Workbench;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.roaringbitmap.RoaringBitmap;

/** An effect that edits the map, within the selection if there is one. A gesture is one undo step. */
record EditEffect(Workbench bench, Function<Pointer, String> name, BiFunction<Pointer, RoaringBitmap, Edit> edit)
        implements Effect {
    static EditEffect painting(Workbench bench) {
        Brush brush = bench.brush;
        return new EditEffect(
                bench,
                pointer -> "Paint " + bench.map.tree().name(brush.node.get()),
                (pointer, cells) -> new Stroke(cells, brush.node.get(), brush.mix.get(), brush.fit.get()));
    }

    static EditEffect erasing(Workbench bench) {
        return new EditEffect(
                bench,
                pointer -> "Erase",
                (pointer, cells) -> new Stroke(cells, bench.map.tree().root(), Fit.FIT_IN));
    }

    @Override
    public Consumer<RoaringBitmap> start(Pointer pointer) {
        Workbench.Gesture gesture = bench.begin(name.apply(pointer));
        return marked -> {
            RoaringBitmap cells = bench.withinSelection(marked);
            if (!cells.isEmpty() && !gesture.isOver()) {
                gesture.add(edit.apply(pointer, cells), cells);
            }
        };
    }
}
