package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A document being edited: edits, the generation that follows them, and undo. It belongs to one thread. */
public final class Session {
    private static final String GENERATE = "Generate";
    /** A preview that takes more steps than this would come too late to be of use. */
    private static final int PREVIEW_STEPS = 20_000;

    private final Draft draft;
    private final History history;
    private final RoaringBitmap changed = new RoaringBitmap();
    private Wave watched;
    private Chronicle chronicle;
    private @Nullable Timeline timeline;
    private double timelinePosition;
    private boolean wound;
    private boolean stepHasRipples;
    private @Nullable Generator generator;
    private boolean halted;

    /**
     * Opens the document.
     *
     * @throws BadInputException if its cells contradict each other
     */
    public Session(Document document) {
        draft = new Draft(document);
        history = new History(draft);
        watched = draft.wave();
        chronicle = new Chronicle(watched);
        begin(GENERATE);
    }

    /** The present state, to be read only. */
    public Draft draft() {
        return draft;
    }

    /** Starts an undo step, which takes in every edit and all that is generated until the next one starts. */
    public void begin(String name) {
        interrupt();
        draft.dry();
        history.begin(name);
        wound = false;
        stepHasRipples = false;
    }

    /** Adds an edit to the current undo step. If it throws, the whole step is taken back. */
    public Report apply(Edit edit) {
        interrupt();
        if (!stepHasRipples) {
            chronicle.forgetRipples();
            stepHasRipples = true;
        }
        try {
            Report report = chronicle.during(Chronicle.Mode.EDITING, () -> edit.applyTo(draft));
            halted = false;
            return report;
        } catch (RuntimeException | OutOfMemoryError e) {
            recover();
            throw e;
        }
    }

    /** An edit that is an undo step by itself. */
    public Report perform(String name, Edit edit) {
        begin(name);
        return apply(edit);
    }

    /**
     * What an edit and the generation after it would change, worked out for real and then taken back. Only a finished map
     * gives an answer, and the current undo step is closed by asking.
     */
    public Optional<States> preview(Edit edit) {
        if (draft.wave().unfinishedCount() > 0) {
            return Optional.empty();
        }
        begin(GENERATE);
        edit.applyTo(draft);
        Generator trial = new Generator(
                draft.wave(), draft.settings(), draft.pendingRefill().orElse(Job.wholeMap(Order.AUTO)));
        boolean solved = trial.run(PREVIEW_STEPS).orElse(null) instanceof Outcome.Solved;
        trial.stop();
        collectChanges();
        States outcome = history.openChanges();
        history.rollBack();
        draft.dry();
        return solved ? Optional.of(outcome) : Optional.empty();
    }

    /** How the present map came to be; or, if it was wound back and not touched since, the map that it was wound from. */
    public Timeline timeline() {
        interrupt();
        if (timeline == null || !timeline.passesThrough(draft.wave(), timelinePosition)) {
            timeline = new Timeline(draft.map(), chronicle::finishedAt);
            timelinePosition = 1;
        }
        return timeline;
    }

    /** Winds the map back or forth along its {@link #timeline}, as part of the current undo step. */
    public void seek(double position) {
        Timeline line = timeline();
        Wave wave = draft.wave();
        draft.restore(
                Cells.where(wave.topology().cells(), cell -> wave.state(cell) != line.stateAt(cell, position)),
                cell -> line.stateAt(cell, position));
        timelinePosition = position;
        wound = true;
        halted = true;
    }

    /** The changes of domain that the latest edit made, in order. */
    public List<Ripple> ripples() {
        return chronicle.ripples();
    }

    /** Returns to the start of the current step and rebuilds the wave, trusting nothing that a fault left behind. */
    public void recover() {
        generator = null;
        history.abandon();
        halted = true;
    }

    public void undo() {
        begin(GENERATE);
        history.undo();
        halted = true;
    }

    public void redo() {
        begin(GENERATE);
        history.redo();
        halted = true;
    }

    public Standing standing() {
        collectChanges();
        return history.standing();
    }

    /** Closes the current step, so that the revision returned stands for exactly the present document. */
    public long seal() {
        begin(GENERATE);
        return standing().revision();
    }

    /** Whether there are cells to generate. After an undo or a failure there are none until the next edit or resume. */
    public boolean hasWork() {
        return !halted && draft.wave().unfinishedCount() > 0;
    }

    public void halt() {
        halted = true;
    }

    /** Makes the present state the start of history, as for a new map's first filling. */
    public void forgetHistory() {
        begin(GENERATE);
        history.forget();
    }

    /** Lets generation go on. From a point on the timeline it takes a new way, rather than repeat the old one. */
    public void resume() {
        halted = false;
        if (wound && hasWork() && timeline != null && timeline.isPastPatches(timelinePosition)) {
            RoaringBitmap all = draft.wave().topology().cells();
            draft.setSettings(draft.settings().rolledAgain(1));
            draft.refill(all, all, draft.settings().rolls());
        }
        wound = false;
    }

    /**
     * Takes up to this many steps, in the cells of the latest edit first. If those cannot be finished, the edit is taken
     * back. Returns any failure.
     */
    public Optional<Outcome.Failure> generate(int steps) {
        if (!hasWork()) {
            return Optional.empty();
        }
        Optional<Job> refill = draft.pendingRefill();
        if (generator == null) {
            generator = new Generator(draft.wave(), draft.settings(), refill.orElse(Job.wholeMap(Order.AUTO)));
        }
        Generator running = generator;
        Optional<Outcome> outcome = chronicle.during(Chronicle.Mode.GENERATING, () -> running.run(steps));
        if (outcome.isPresent() || draft.wave().unfinishedCount() == 0) {
            interrupt();
            draft.dropRefill();
        }
        if (!(outcome.orElse(null) instanceof Outcome.Failure failure)) {
            return Optional.empty();
        }
        halted = true;
        if (refill.isEmpty()) {
            return Optional.of(failure);
        }
        history.rollBack();
        draft.dry();
        return Optional.of(new Outcome.GaveUp(
                failure.cell(),
                "The edit was taken back: no tiles were found that fit around "
                        + draft.wave().topology().describe(failure.cell()) + "."));
    }

    /** Generates until there is nothing left to do. */
    public Optional<Outcome.Failure> finish() {
        Optional<Outcome.Failure> failure = Optional.empty();
        while (hasWork()) {
            failure = generate(Integer.MAX_VALUE);
        }
        return failure;
    }

    /** Stops the generator, which brings the wave to rest. The next call of {@link #generate} starts it again. */
    public void interrupt() {
        if (generator != null) {
            Generator stopping = generator;
            generator = null;
            chronicle.during(Chronicle.Mode.GENERATING, () -> {
                stopping.stop();
                return true;
            });
        }
        collectChanges();
    }

    /** The cells whose state or domain may have changed since the last call. */
    public RoaringBitmap drainChanged() {
        collectChanges();
        RoaringBitmap cells = changed.clone();
        changed.clear();
        return cells;
    }

    private void collectChanges() {
        RoaringBitmap cells = draft.wave().drainChanged();
        if (!watched.equals(draft.wave())) {
            watched = draft.wave();
            chronicle = new Chronicle(watched);
            changed.clear();
            cells = watched.topology().cells();
        }
        changed.or(cells);
        history.touch(cells);
    }
}
