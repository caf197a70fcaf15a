package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A document being edited: edits, the generation that follows them, and undo. It belongs to one thread. */
public final class Session {
    private static final String GENERATE = "Generate";
    /** A preview that takes more steps than this would come too late to be of use. */
    private static final int PREVIEW_STEPS = 20_000;

    private static final int STEPS_PER_CHECK = 64;

    private final Draft draft;
    private final History history;
    private final Winder winder;
    private final Follower follower = new Follower();
    private final RoaringBitmap changed = new RoaringBitmap();
    private Wave watched;
    private Chronicle chronicle;

    private boolean stepHasRipples;
    private @Nullable Generator generator;
    private boolean halted;

    /** Whether the map may have changed since its other layers last followed it. */
    private boolean layersLag;

    /** Whether work was cut short that would have ended by mending the rules. The whole map is then seen to later. */
    private boolean owesMending;

    /**
     * Opens the document.
     *
     * @throws BadInputException if its cells contradict each other
     */
    public Session(Document document) {
        draft = new Draft(document);
        history = new History(draft);
        winder = new Winder(draft);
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
        owesMending |= hasWork() && draft.hasRefill();
        interrupt();
        leadLayers(() -> false);
        draft.dry();
        history.begin(name);
        follower.startStep();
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
            layersLag = true;
            List<Snapshot> snapshots = draft.snapshots();
            Report report = chronicle.during(Chronicle.Mode.EDITING, () -> edit.applyTo(draft));
            // A snapshot of a halted map must not set the generator off on it.
            halted &= !draft.snapshots().equals(snapshots);
            follower.follow(draft);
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
     * gives an answer. The current undo step is closed by asking.
     */
    public Optional<States> preview(Edit edit, BooleanSupplier cancelled) {
        if (draft.wave().unfinishedCount() > 0 || hasWork()) {
            return Optional.empty();
        }
        seal();
        draft.dry();
        try {
            edit.applyTo(draft);
            boolean solved = finishesSoon(draft.newGenerator(), cancelled);
            collectChanges();
            return solved ? Optional.of(history.openChanges()) : Optional.empty();
        } finally {
            takeBack();
        }
    }

    private static boolean finishesSoon(Generator trial, BooleanSupplier cancelled) {
        Optional<Outcome> outcome = Optional.empty();
        for (int left = PREVIEW_STEPS;
                outcome.isEmpty() && left > 0 && !cancelled.getAsBoolean();
                left -= STEPS_PER_CHECK) {
            outcome = trial.run(STEPS_PER_CHECK);
        }
        trial.stop();
        return outcome.filter(end -> end instanceof Outcome.Solved || end instanceof Outcome.Broken)
                .isPresent();
    }

    private void takeBack() {
        collectChanges();
        history.rollBack();
        draft.dry();
    }

    /** How the present map came to be; or, if it was wound back and not touched since, the map that it was wound from. */
    public Timeline timeline() {
        interrupt();
        return winder.timeline(chronicle);
    }

    /** Winds the map back or forth along its {@link #timeline}, as part of the current undo step. */
    public void seek(double position) {
        interrupt();
        winder.seek(position, chronicle);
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
        owesMending = false;
        halted = true;
    }

    public void redo() {
        begin(GENERATE);
        history.redo();
        owesMending = false;
        halted = true;
    }

    public Standing standing() {
        collectChanges();
        return history.standing();
    }

    /**
     * Closes the current step, so that the revision returned stands for exactly the present document. Whatever was going on
     * goes on in a step of the same name.
     */
    public long seal() {
        interrupt();
        leadLayers(() -> false);
        history.split();
        return standing().revision();
    }

    /** Whether there are cells to generate. After an undo or a failure there are none until the next edit or resume. */
    public boolean hasWork() {
        return !halted && (draft.wave().unfinishedCount() > 0 || isMending());
    }

    /** Map-wide rules are mended when all cells are filled, so a finished map can still have work. */
    private boolean isMending() {
        return !draft.settings().rules().isEmpty() && (generator != null || draft.hasRefill() || owesMending);
    }

    /** Whether {@link #leadLayers} has anything to do. */
    public boolean layersLag() {
        return layersLag
                && Layered.of(draft.settings()).isPresent()
                && draft.wave().unfinishedCount() == 0;
    }

    /** Has the other layers follow a finished map, within the current undo step. It is slow, so it waits to be asked. */
    public void leadLayers(BooleanSupplier cancelled) {
        if (layersLag()) {
            try {
                draft.leadLayers(cancelled);
                layersLag = false;
            } catch (CancellationException overtaken) {
                layersLag = true;
            }
        }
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
        if (hasWork()) {
            winder.branch();
        }
    }

    /**
     * Takes up to this many steps, in the cells of the latest edit first. If those cannot be finished, the edit is taken
     * back. Returns any failure.
     */
    public Optional<Outcome.Failure> generate(int steps) {
        if (!hasWork()) {
            return Optional.empty();
        }
        layersLag = true;
        boolean refilling = draft.hasRefill();
        if (generator == null) {
            generator = draft.newGenerator();
        }
        Generator running = generator;
        Optional<Outcome> outcome = chronicle.during(Chronicle.Mode.GENERATING, () -> running.run(steps));
        if (outcome.isPresent() || !hasWork()) {
            interrupt();
            draft.dropRefill();
            owesMending &= refilling;
            follower.follow(draft);
        }
        if (!(outcome.orElse(null) instanceof Outcome.Failure failure)) {
            return Optional.empty();
        }
        if (failure instanceof Outcome.Broken) {
            return Optional.of(failure);
        }
        halted = true;
        if (!refilling) {
            return Optional.of(failure);
        }
        takeBack();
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
        leadLayers(() -> false);
        return failure;
    }

    /** Stops the generator, which brings the wave to rest. The next call of {@link #generate} starts it again. */
    public void interrupt() {
        if (generator != null) {
            Generator stopping = generator;
            owesMending |= !draft.hasRefill();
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
