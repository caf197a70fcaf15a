package dev.tilewright.editor.state;

import dev.tilewright.editor.widgets.Value;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** What the canvas marks to explain the solver: influences on a cell, a chain of rules, and an edit's waves. */
public final class Explanation {
    public final Value<RoaringBitmap> restrictors = new Value<>(new RoaringBitmap());
    public final Value<RoaringBitmap> restricted = new Value<>(new RoaringBitmap());
    public final Value<RoaringBitmap> reopened = new Value<>(new RoaringBitmap());
    public final Value<RoaringBitmap> narrowed = new Value<>(new RoaringBitmap());
    /** From a cell that refuses a tile to the cell that is to blame. */
    public final Value<List<Integer>> chain = new Value<>(List.of());
    /** The answer to "Why not here?" in words; empty if none was asked. */
    public final Value<String> answer = new Value<>("");
    /** Whether the influences on the cell under the pointer are to be marked. */
    public final Value<Boolean> showsInfluence = new Value<>(false);

    public List<Value<RoaringBitmap>> all() {
        return List.of(restrictors, restricted, reopened, narrowed);
    }

    public void clear() {
        all().forEach(cells -> cells.set(new RoaringBitmap()));
        chain.set(List.of());
        answer.set("");
    }
}
