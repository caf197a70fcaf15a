package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Report;
import dev.tilewright.editor.widgets.Value;
import java.util.List;
import javax.swing.Timer;
import org.roaringbitmap.RoaringBitmap;

/** The cells that the canvas marks to show what the brush is doing. */
public final class Feedback {
    private static final int LINGER_MILLIS = 3000;

    /** Under the pointer. */
    public final Value<RoaringBitmap> footprint = none();
    /** To be drawn when the button is released. */
    public final Value<RoaringBitmap> planned = none();
    /** Sent to the worker and not yet back. */
    public final Value<RoaringBitmap> queued = none();

    public final Value<RoaringBitmap> refused = none();
    /** Older paint that gave way. */
    public final Value<RoaringBitmap> loosened = none();

    private final Timer fade = new Timer(LINGER_MILLIS, event -> clearReports());

    Feedback() {
        fade.setRepeats(false);
    }

    private static Value<RoaringBitmap> none() {
        return new Value<>(new RoaringBitmap());
    }

    public List<Value<RoaringBitmap>> all() {
        return List.of(footprint, planned, queued, refused, loosened);
    }

    void enqueue(RoaringBitmap cells) {
        queued.set(RoaringBitmap.or(queued.get(), cells));
    }

    /** A later dab of a drag can mend what an earlier one was refused. */
    void settle(RoaringBitmap cells, Report report) {
        queued.set(RoaringBitmap.andNot(queued.get(), cells));
        refused.set(RoaringBitmap.or(RoaringBitmap.andNot(refused.get(), cells), report.refused()));
        loosened.set(RoaringBitmap.or(RoaringBitmap.andNot(loosened.get(), cells), report.loosened()));
        if (!report.message().isEmpty()) {
            fade.restart();
        }
    }

    void clearReports() {
        fade.stop();
        refused.set(new RoaringBitmap());
        loosened.set(new RoaringBitmap());
    }

    void clear() {
        all().forEach(cells -> cells.set(new RoaringBitmap()));
    }
}
