package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.editor.state.Workbench;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.roaringbitmap.RoaringBitmap;

/** An effect that edits the map, within the selection if there is one. A gesture is one undo step. */
record EditEffect(
        Workbench bench,
        Function<Pointer, String> name,
        BiFunction<Pointer, RoaringBitmap, Edit> edit,
        boolean previews)
        implements Effect {
    static EditEffect painting(Workbench bench) {
        return new EditEffect(
                bench,
                pointer -> "Paint " + bench.map.tree().name(bench.brush.node.get()),
                (pointer, cells) -> bench.brush.stroke(cells),
                true);
    }

    static EditEffect erasing(Workbench bench) {
        return new EditEffect(
                bench,
                pointer -> "Erase",
                (pointer, cells) -> new Stroke(cells, bench.map.tree().root(), Fit.FIT_IN),
                true);
    }

    static EditEffect regenerating(Workbench bench) {
        return new EditEffect(bench, pointer -> "Regenerate", (pointer, cells) -> Edits.regenerate(cells), true);
    }

    static EditEffect locking(Workbench bench) {
        return new EditEffect(
                bench,
                pointer -> pointer.menu() ? "Unlock" : "Lock",
                (pointer, cells) -> Edits.lock(cells, !pointer.menu()),
                false);
    }

    @Override
    public Consumer<RoaringBitmap> start(Pointer pointer) {
        Workbench.Gesture gesture = bench.begin(name.apply(pointer));
        return marked -> {
            RoaringBitmap cells = bench.confine(marked);
            if (!cells.isEmpty()) {
                gesture.add(edit.apply(pointer, cells), cells);
            }
        };
    }

    @Override
    public void preview(Pointer pointer, RoaringBitmap marked) {
        if (previews) {
            RoaringBitmap cells = bench.withinSelection(marked);
            bench.preview.of(edit.apply(pointer, cells), cells);
        }
    }
}
