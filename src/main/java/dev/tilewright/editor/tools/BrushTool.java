package dev.tilewright.editor.tools;

import dev.tilewright.editor.state.Workbench;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Applies an effect under the brush as it moves. A click with Shift draws a line from where the last stroke ended. */
final class BrushTool implements Tool {
    private final Workbench bench;
    private final Effect effect;
    private final RoaringBitmap covered = new RoaringBitmap();
    private @Nullable Consumer<RoaringBitmap> stroke;
    private @Nullable Pointer last;

    BrushTool(Workbench bench, Effect effect) {
        this.bench = bench;
        this.effect = effect;
    }

    @Override
    public void hover(Pointer pointer) {
        RoaringBitmap cells = reach(pointer, pointer.shift());
        bench.feedback.footprint.set(cells);
        effect.preview(pointer, cells);
    }

    @Override
    public void press(Pointer pointer) {
        covered.clear();
        stroke = effect.start(pointer);
        lay(pointer, pointer.shift());
    }

    @Override
    public void drag(Pointer pointer) {
        lay(pointer, true);
    }

    private void lay(Pointer pointer, boolean joined) {
        if (stroke == null) {
            return;
        }
        RoaringBitmap fresh = RoaringBitmap.andNot(reach(pointer, joined), covered);
        covered.or(fresh);
        last = pointer;
        bench.feedback.footprint.set(reach(pointer, false));
        stroke.accept(fresh);
    }

    private RoaringBitmap reach(Pointer pointer, boolean joined) {
        return bench.floors.raised(
                Figures.line(bench.map.topology(), bench.brush, joined && last != null ? last : pointer, pointer));
    }

    @Override
    public void release(Pointer pointer) {
        stroke = null;
    }

    @Override
    public void cancel() {
        stroke = null;
        bench.clearHover();
    }
}
