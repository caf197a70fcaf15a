package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Fence;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * One generation run over a wave: patches first, then the search, with repairs where it sticks and a fresh start if those
 * do not help. Budgets count steps, never time, so how the run is sliced changes nothing.
 */
public final class Generator {
    /** An attempt may waste this many steps per cell, and a small map this many in all. */
    private static final int WASTE_PER_CELL = 8;

    private static final int LEAST_WASTE = 30_000;
    /** Unfinished cells this near a part also get their patches, or the part's edge would dictate them. */
    private static final int PATCH_MARGIN = 4;

    private static final int SLICE = 1 << 14;

    private final Wave wave;
    private final Job job;
    private final Propagator propagator;
    private final Chooser chooser;
    private final Area area;
    private final PatchPass patchPass;
    private Search search;
    private Repair repair;
    private int attempt;
    private long released;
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
        this.patchPass = new PatchPass(wave, propagator, chooser, area.widened(PATCH_MARGIN));
        this.search = newSearch();
        this.repair = new Repair(wave, job.scope());
        raiseFences();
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

    private Search newSearch() {
        int side = job.order().blockSides().get(attempt);
        CellOrder order = side == 1
                ? new ScanlineOrder(area)
                : new EntropyOrder(area, chooser, new Blocks(wave.topology(), side));
        return new Search(wave, propagator, chooser, order);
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
        for (int step = patchPass.run(steps); step < steps; step++) {
            Search.Status status = search.step();
            Outcome outcome = status == Search.Status.WORKING ? null : react(status);
            if (outcome != null) {
                stop();
                return Optional.of(outcome);
            }
        }
        return Optional.empty();
    }

    /** Ends the run where it is, and leaves the wave at rest. */
    public void stop() {
        search.liftBans();
    }

    private @Nullable Outcome react(Search.Status status) {
        if (status == Search.Status.FINISHED) {
            return new Outcome.Solved(earlierContradictions + search.contradictions());
        }
        int trouble = search.trouble();
        String place = wave.topology().describe(trouble);
        if (status == Search.Status.EXHAUSTED && exhaustive && !search.forgot()) {
            return new Outcome.Impossible(
                    trouble, "No map exists: every way of filling in around " + place + " breaks a rule.");
        }
        if (released + search.backtracks() < LEAST_WASTE + (long) WASTE_PER_CELL * area.size()) {
            release(repair.around(trouble));
        } else if (++attempt < job.order().blockSides().size()) {
            startOver();
        } else {
            return new Outcome.GaveUp(
                    trouble, "Gave up: found no tiles that fit around " + place + ". Another seed may work.");
        }
        return null;
    }

    private void release(Repair.Plan plan) {
        area.add(plan.cells());
        released += plan.cells().getCardinality() + 1;
        chooser.reshuffle();
        search.release(plan.cells(), plan.patience());
        exhaustive = repair.nothingIsGenerated();
        raiseFences();
    }

    private void startOver() {
        search.liftBans();
        earlierContradictions += search.contradictions();
        Paths paths = wave.tileset().paths();
        RoaringBitmap cells = area.cells();
        if (job.scope() != null) {
            cells.and(job.scope());
        }
        new Depropagator(wave, propagator).restore(cells, cell -> Cell.released(wave.state(cell), paths));
        chooser.reshuffle();
        search = newSearch();
        repair = new Repair(wave, job.scope());
        released = 0;
        exhaustive = repair.nothingIsGenerated();
        raiseFences();
    }
}
