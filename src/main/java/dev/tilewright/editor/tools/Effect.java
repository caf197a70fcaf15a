package dev.tilewright.editor.tools;

import java.util.function.Consumer;
import org.roaringbitmap.RoaringBitmap;

/** What happens to the cells that a tool marks out: they are painted, erased, selected and so on. */
public interface Effect {
    /** Starts a gesture, and returns what takes its cells, in one or many helpings. */
    Consumer<RoaringBitmap> start(Pointer pointer);

    /** Shows what would come of these cells, if there is more to show than the cells themselves. */
    default void preview(Pointer pointer, RoaringBitmap cells) {}
}
