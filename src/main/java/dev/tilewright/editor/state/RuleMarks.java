package dev.tilewright.editor.state;

import dev.tilewright.editor.widgets.Value;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** What the canvas marks of the map-wide rules. */
public final class RuleMarks {
    /** All cells in which the chosen rule is broken. */
    public final Value<RoaringBitmap> broken = none();

    /** The one breach that is pointed out. The canvas frames it. */
    public final Value<RoaringBitmap> framed = none();

    /** Where the chosen rule holds, unless that is everywhere. */
    public final Value<RoaringBitmap> zone = none();

    /** The points that the chosen rule joins. */
    public final Value<RoaringBitmap> points = none();

    public final Value<Boolean> showsReach = new Value<>(false);
    public final Value<Reach> reach = new Value<>(Reach.UNKNOWN);

    /** The largest area of some tiles, and the others, which cannot be reached from it. */
    public record Reach(List<String> tiles, RoaringBitmap main, RoaringBitmap cutOff, int areas) {
        public static final Reach UNKNOWN = new Reach(List.of(), new RoaringBitmap(), new RoaringBitmap(), 0);
    }

    private static Value<RoaringBitmap> none() {
        return new Value<>(new RoaringBitmap());
    }

    public List<Value<RoaringBitmap>> all() {
        return List.of(broken, framed, zone, points);
    }
}
