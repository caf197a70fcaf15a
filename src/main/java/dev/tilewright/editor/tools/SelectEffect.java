package dev.tilewright.editor.tools;

import dev.tilewright.editor.widgets.Value;
import java.util.function.Consumer;
import org.roaringbitmap.RoaringBitmap;

/** Selects the cells. Shift adds them to the selection, Ctrl takes them from it, and both keep what the two share. */
record SelectEffect(Value<RoaringBitmap> selection) implements Effect {
    @Override
    public Consumer<RoaringBitmap> start(Pointer pointer) {
        RoaringBitmap before = selection.get();
        if (pointer.shift()) {
            return cells ->
                    selection.set(pointer.menu() ? RoaringBitmap.and(before, cells) : RoaringBitmap.or(before, cells));
        }
        return cells -> selection.set(pointer.menu() ? RoaringBitmap.andNot(before, cells) : cells);
    }
}
