package dev.tilewright.core.generate;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Fence;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * One generation run over a wave: patches first, then the search, with repairs where it sticks and a fresh start if those
 * do not help, and last the mending of map-wide rules. Budgets count steps, never time, so how the run is sliced changes nothing.
 */
public final class Generator {
    /** The {@link Search#waste} that any attempt is allowed. */
    private static final int LEAST_WASTE = 500_000;
    /** What the first attempt earns on top with each cell that it finishes. Each later one earns four times more. */
    private static final int WASTE_PER_CELL = 8;
    /** Unfinished cells this near a part also get their patches, or the part's edge would dictate them. */
    private static final int PATCH_MARGIN = 4;

    /** After so many attempts the rules no longer guide the search, but are left to mending. */
    private static final int GUIDED_ATTEMPTS = 2;

    private static final int SLICE = 1 << 14;

    private final Wave wave;
    private final Job job;
    private final Propagator propagator;
    private final Chooser chooser;
    private Area area;
    private final Choices choices;
    private final Watch watch;
    private final Rulebook rulebook;
    /** One for each attempt. */
    private final List<Integer> blockSides;

    private long seed;
    private @Nullable Mender mender;
    /** Only a run that made the whole map may throw it away. */
    private boolean mayTurnStrict;

    /** Runs that come in thousands do without the guidance of rules that can be mended. */
    private boolean restarted;

    private PatchPass patchPass;
    private Search search;
    private Repair repair;
    private int attempt;
    private int unfinishedAtStart;
    private int mostFinished;
    private int earlierContradictions;
    /** Whether the search began with nothing generated, so that its failure is a proof. */
    private boolean exhaustive;

    /** The wave must be at rest, and be left to this run until it ends or is {@link #stop stopped}. */
    public Generator(Wave wave, Settings settings, Job job) {
        this.wave = wave;
        this.job = job;
        this.propagator = new Propagator(wave);
        this.chooser = new Chooser(wave, settings, job);
        this.area = new Area(wave, job.cells());
        this.choices = new Choices(wave);
        this.watch = new Watch(wave, propagator, choices);
        this.rulebook = new Rulebook(wave, settings.rules(), watch, choices);
        this.blockSides = job.order().blockSides(wave.tileset(), wave.topology());
        this.seed = Chance.mix(settings.seed(), job.roll());
        this.mayTurnStrict = job.isWholeMap() && choices.areNone();
        beginAttempt();
    }

    /**
     * Drops the run, ended or not, and begins another from a wave that is as this one was at the start. It goes as a new generator's
     * would, but keeps all that was worked out about the tileset, which on a small map is most of the work.
     */
    public void restart(Wave start, long newSeed) {
        propagator.skipCellsWiderThan(Integer.MAX_VALUE);
        wave.copyFrom(start);
        watch.drainPruned();
        seed = Chance.mix(newSeed, job.roll());
        chooser.reseed(seed);
        area = new Area(wave, job.cells());
        mender = null;
        attempt = 0;
        earlierContradictions = 0;
        // A keeper that turned strict would stay so for the next run.
        mayTurnStrict = false;
        restarted = true;
        beginAttempt();
    }

    private void beginAttempt() {
        int side = blockSides.get(attempt);
        CellOrder order = side == 1
                ? new ScanlineOrder(area)
                : new EntropyOrder(area, chooser, new Blocks(wave.topology(), side));
        patchPass = new PatchPass(wave, propagator, chooser, area.widened(PATCH_MARGIN), watch);
        search = new Search(wave, propagator, chooser, order, watch, choices);
        repair = new Repair(wave.topology(), choices, rulebook, job.scope());
        unfinishedAtStart = wave.unfinishedCount();
        mostFinished = 0;
        exhaustive = patchPass.isDone() && choices.areNone();
        if (attempt < GUIDED_ATTEMPTS) {
            rulebook.guide(search, area, restarted);
        } else {
            watch.end();
        }
        raiseFences();
        // Coming to rest afterwards may take releasing cells anywhere.
        if (attempt == 0 && job.isWholeMap()) {
            WideCells.skip(propagator, wave.tileset().tree().terminalCount(), !patchPass.isDone());
        }
    }

    /** Fences are bans like any other, so they must be raised again whenever those are lifted. */
    private void raiseFences() {
        for (int cell = wave.hasFences() ? area.next(0) : Topology.NONE;
                cell != Topology.NONE;
                cell = area.next(cell + 1)) {
            if (Cell.isFenced(wave.state(cell))) {
                search.prefer(cell, Fence.closing(wave, cell));
                exhaustive = false;
            }
        }
    }

    /** Runs to the end, or until {@code cancelled} says so. */
    public Outcome finish(BooleanSupplier cancelled) {
        while (!cancelled.getAsBoolean()) {
            Optional<Outcome> outcome = run(SLICE);
            if (outcome.isPresent()) {
                return outcome.get();
            }
        }
        stop();
        return new Outcome.GaveUp(Topology.NONE, "Stopped with " + wave.unfinishedCount() + " cells unfinished.");
    }

    /** Takes up to this many steps. Returns the outcome if the run has ended, which leaves the wave at rest. */
    public Optional<Outcome> run(int steps) {
        int left = steps - patchPass.run(steps);
        while (left-- > 0) {
            Outcome outcome = mender == null ? search() : mend(mender);
            if (outcome != null) {
                stop();
                return Optional.of(outcome);
            }
            left -= patchPass.run(left); // There is a new pass after starting over.
        }
        return Optional.empty();
    }

    /** Ends the run where it is, and leaves the wave at rest. */
    public void stop() {
        if (mender != null) {
            mender.stop();
        }
        search.liftBans();
        while (!search.catchUp()) {
            search.release(repair.around(search.trouble()).cells(), 0);
            search.liftBans();
        }
    }

    private @Nullable Outcome search() {
        Search.Status status = search.step();
        if (status != Search.Status.FINISHED) {
            return status == Search.Status.WORKING ? null : getUnstuck(status);
        }
        if (rulebook.keepers().isEmpty() || wave.unfinishedCount() > 0) {
            return solved();
        }
        RoaringBitmap scope = job.scope() == null ? wave.topology().cells() : job.scope();
        mender = new Mender(wave, rulebook, search, choices, new Survey(scope, seed, 0), this::release);
        return null;
    }

    private @Nullable Outcome mend(Mender running) {
        if (running.step()) {
            return null;
        }
        Mender.Found left = running.remaining().orElse(null);
        if (left == null) {
            return solved();
        }
        if (mayTurnStrict && left.keeper().turnStrict()) {
            mayTurnStrict = false;
            rulebook.stopProving();
            mender = null;
            attempt = 1;
            startOver();
            return null;
        }
        return rulebook.broken(left);
    }

    private Outcome solved() {
        return new Outcome.Solved(earlierContradictions + search.contradictions());
    }

    private @Nullable Outcome getUnstuck(Search.Status status) {
        int trouble = search.trouble();
        String place = wave.topology().describe(trouble);
        if (status == Search.Status.EXHAUSTED && exhaustive && !search.forgot()) {
            if (attempt >= GUIDED_ATTEMPTS || !rulebook.hasRuledOutAnything()) {
                return new Outcome.Impossible(
                        trouble, "No map exists: every way of filling in around " + place + " breaks a rule.");
            }
            // The designer is better served by a map on which to see the broken rule than by none.
            rulebook.noteExhaustion();
            attempt = GUIDED_ATTEMPTS;
            startOver();
        } else if (isWorthRepairing()) {
            release(repair.around(trouble));
        } else if (++attempt < blockSides.size()) {
            startOver();
        } else {
            return new Outcome.GaveUp(
                    trouble, "Gave up: found no tiles that fit around " + place + ". Another seed may work.");
        }
        return null;
    }

    /** An order that does not suit the tileset shows early, so the first attempt is the least patient. */
    private boolean isWorthRepairing() {
        mostFinished = Math.max(mostFinished, unfinishedAtStart - wave.unfinishedCount());
        return search.waste() < LEAST_WASTE + (long) mostFinished * (WASTE_PER_CELL << (2 * attempt));
    }

    private void release(Repair.Plan plan) {
        release(plan.cells(), plan.patience());
        if (!watch.listening().isEmpty()) {
            search.watch(watch.listening(), choices.areNone() ? area.cells() : plan.cells());
        }
    }

    private void release(RoaringBitmap cells, int patience) {
        // The order hears only of reopened cells that are in the area already.
        area.add(cells);
        search.release(cells, patience);
        exhaustive = choices.areNone();
        chooser.reshuffle();
        raiseFences();
    }

    private void startOver() {
        stop();
        earlierContradictions += search.contradictions();
        RoaringBitmap cells = area.cells();
        if (job.scope() != null) {
            cells.and(job.scope());
        }
        new Depropagator(wave, propagator).restore(cells, choices::stateWithout);
        chooser.reshuffle();
        beginAttempt();
    }
}
