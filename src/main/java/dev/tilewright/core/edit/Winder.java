package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.wave.Wave;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Winds a draft back and forth along the way that it came to be. */
final class Winder {
    private final Draft draft;
    private @Nullable Timeline timeline;
    private double position;

    Winder(Draft draft) {
        this.draft = draft;
    }

    /** The draft's timeline; or, if it was wound back and not touched since, that of the map it was wound from. */
    Timeline timeline(Chronicle chronicle) {
        if (timeline == null || !timeline.passesThrough(draft.wave(), position)) {
            timeline = new Timeline(draft.map(), chronicle::finishedAt);
            position = 1;
        }
        return timeline;
    }

    void seek(double target, Chronicle chronicle) {
        Timeline line = timeline(chronicle);
        Wave wave = draft.wave();
        draft.restore(
                Cells.where(wave.topology().cells(), cell -> wave.state(cell) != line.stateAt(cell, target)),
                cell -> line.stateAt(cell, target));
        position = target;
    }

    /** If the draft is wound back, has generation take a new way from there rather than repeat the old one. */
    void branch() {
        if (timeline != null
                && position < 1
                && timeline.isPastPatches(position)
                && timeline.passesThrough(draft.wave(), position)) {
            RoaringBitmap all = draft.wave().topology().cells();
            draft.setSettings(draft.settings().rolledAgain(1));
            draft.refill(all, all, draft.settings().rolls());
        }
        timeline = null;
    }
}
