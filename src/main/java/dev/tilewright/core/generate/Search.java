package dev.tilewright.core.generate;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** Decides cell after cell. On a contradiction it takes the latest decisions back and bans them, within a budget. */
final class Search {
    /** Older decisions are made final: going back that far never pays, and the trail stays small. */
    private static final int KEPT_DECISIONS = 256;

    private static final int DECISION = 3;
    private static final int USUAL_PATIENCE = 8;

    enum Status {
        WORKING,
        FINISHED,
        /** The budget for taking decisions back is spent. */
        STUCK,
        /** Every alternative to the decisions since the last commit has failed. */
        EXHAUSTED
    }

    private final Wave wave;
    private final Propagator propagator;
    private final Depropagator depropagator;
    private final Chooser chooser;
    private final CellOrder order;
    private final Watch watch;
    private final Choices choices;
    /** Triples of a mark, a cell and the node chosen there. */
    private final IntList decisions = new IntList();

    private final IntList rewound = new IntList();
    private final RoaringBitmap banned = new RoaringBitmap();
    /** Where a release stopped giving terminals back. Elsewhere the search can do without them until it ends. */
    private final RoaringBitmap unreached = new RoaringBitmap();

    private int patience = USUAL_PATIENCE;
    /** Decisions taken back since the search last got past {@link #furthest}. */
    private int setbacks;

    private int furthest;
    private int trouble = Topology.NONE;
    private long waste;
    private int contradictions;
    private boolean forgot;

    Search(Wave wave, Propagator propagator, Chooser chooser, CellOrder order, Watch watch, Choices choices) {
        this.wave = wave;
        this.propagator = propagator;
        this.depropagator = new Depropagator(wave, propagator);
        this.chooser = chooser;
        this.order = order;
        this.watch = watch;
        this.choices = choices;
    }

    Status step() {
        int cell = order.next();
        if (cell == Topology.NONE) {
            return Status.FINISHED;
        }
        if (decisions.size() >= KEPT_DECISIONS * DECISION && setbacks == 0) {
            commit();
            forgot = true;
            patience = USUAL_PATIENCE;
        }
        int mark = wave.mark();

        boolean consistent = propagator.descend(cell, chooser.choose(cell)) && watch.follow(mark);
        // A cell that had no choice left changes only its state, and taking that back would gain nothing.
        if (!consistent || wave.mark() > mark + 1) {
            decisions.add(mark);
            decisions.add(cell);
            decisions.add(wave.node(cell));
        }
        if (!consistent) {
            return backtrack();
        }
        if (decisions.size() > furthest) {
            setbacks = 0;
        }
        announceSince(mark);
        return Status.WORKING;
    }

    private Status backtrack() {
        contradictions++;
        if (setbacks == 0) {
            furthest = decisions.size();
            trouble = propagator.conflict();
        }
        while (true) {
            int node = decisions.removeLast();
            int cell = decisions.removeLast();
            int mark = decisions.removeLast();
            rewindTo(mark);
            if (++setbacks > patience) {
                return Status.STUCK;
            }
            banned.add(cell);
            Domains domains = wave.domains();
            if (propagator.narrow(cell, domains.minus(wave.domain(cell), domains.under(node))) && watch.follow(mark)) {
                announceSince(mark);
                return Status.WORKING;
            }
            watch.rewindTo(mark);
            if (decisions.isEmpty()) {
                return Status.EXHAUSTED;
            }
        }
    }

    private void rewindTo(int mark) {
        waste += wave.mark() - mark;
        for (int change = mark; change < wave.mark(); change++) {
            rewound.add(wave.cellChangedAt(change));
        }
        watch.rewindTo(mark);
        while (!rewound.isEmpty()) {
            order.reopened(rewound.removeLast());
        }
    }

    private void announceSince(int mark) {
        for (int change = wave.mark() - 1; change >= mark; change--) {
            order.narrowed(wave.cellChangedAt(change));
        }
    }

    /** Keeps only these terminals in the cell until the bans are lifted, if it can bear that. */
    boolean prefer(int cell, int allowed) {
        int mark = wave.mark();
        boolean borne = keepIf(propagator.narrow(cell, allowed), mark);
        if (borne) {
            banned.add(cell);
        }
        return borne;
    }

    /** Gives an unfinished cell a path below its node for good, if it can bear that. */
    void suggest(int cell, int path) {
        int mark = wave.mark();
        keepIf(propagator.descend(cell, path), mark);
    }

    private boolean keepIf(boolean consistent, int mark) {
        if (consistent && watch.follow(mark)) {
            announceSince(mark);
            return true;
        }
        watch.rewindTo(mark);
        return false;
    }

    /** Has these keepers look at the cells and follow the search from here on. Returns those that will not. */
    List<Watch.Refusal> watch(List<Keeper> keepers, RoaringBitmap cells) {
        int mark = wave.mark();
        List<Watch.Refusal> refusals = watch.begin(keepers, cells);
        announceSince(mark);
        return refusals;
    }

    /** Gives cells back the finished states that they had before a release. */
    void restore(RoaringBitmap cells, IntUnaryOperator stateAt) {
        commit();
        new Depropagator(wave, new Propagator(wave)).restore(cells, stateAt);
    }

    /** Drops what was generated in these cells and goes on from there, with a new budget. */
    void release(RoaringBitmap cells, int newPatience) {
        commit();
        cells.forEach((int cell) -> wave.setState(cell, choices.stateWithout(cell)));
        banned.or(cells);
        if (choices.areNone()) {
            reopenAll(); // What follows may be a proof, so nothing may be missing.
        } else {
            unreached.or(depropagator.reopenNearby(banned));
            afterReopening();
        }
        patience = newPatience;
        forgot = false;
    }

    /** Brings the wave back to its invariant: bans hold only as long as the decisions that they followed from. */
    void liftBans() {
        commit();
        reopenAll();
    }

    /** Has a propagator that skipped cells catch up. False if that shows a dead end, at the {@link #trouble}. */
    boolean catchUp() {
        boolean consistent = propagator.catchUp();
        if (!consistent) {
            trouble = propagator.conflict();
            wave.rewindTo(0);
        }
        wave.commit();
        return consistent;
    }

    private void reopenAll() {
        depropagator.reopen(RoaringBitmap.or(banned, unreached, watch.drainPruned()));
        unreached.clear();
        afterReopening();
    }

    private void afterReopening() {
        banned.clear();
        waste += wave.mark();
        for (int change = wave.mark() - 1; change >= 0; change--) {
            order.reopened(wave.cellChangedAt(change));
        }
        wave.commit();
    }

    private void commit() {
        wave.commit();
        decisions.clear();
        setbacks = 0;
        furthest = 0;
    }

    /** Where the contradiction that the search last struggled with arose. */
    int trouble() {
        return trouble;
    }

    /** Whether decisions were made final since the last release, so that exhaustion proves nothing. */
    boolean forgot() {
        return forgot;
    }

    /** The changes to the wave that went into taking things back. */
    long waste() {
        return waste;
    }

    int contradictions() {
        return contradictions;
    }
}
