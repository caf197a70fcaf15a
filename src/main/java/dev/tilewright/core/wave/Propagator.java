package dev.tilewright.core.wave;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Topology;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Removes terminals that have lost all support, until the wave is arc-consistent. A method that returns false has met a
 * contradiction and left the wave half done, for the caller to rewind.
 */
public final class Propagator {
    private static final int EVERY_CELL = Integer.MAX_VALUE;

    private final Wave wave;
    private final Topology topology;
    private final CellDomains cells;
    private final Trail trail;
    private final Revision revision;
    /** Entries of the trail whose cells' neighbours are yet to hear; complemented if they must hear the whole domain. */
    private final IntList queue = new IntList();

    private final CellFlags queued;
    private int conflict = Topology.NONE;
    /** Cells with more terminals than this keep their losses to themselves. */
    private int widestHeard = EVERY_CELL;

    public Propagator(Wave wave) {
        this.wave = wave;
        this.topology = wave.topology();
        this.cells = wave.cellDomains();
        this.trail = wave.trail();
        this.queued = wave.queuedFlags();
        this.revision = wave.revision();
    }

    /** The cell that was left with nothing in the last contradiction. */
    public int conflict() {
        return conflict;
    }

    /** Gives the cell a path that ends at or below its current node. */
    public boolean descend(int cell, int path) {
        return beginDescent(cell, path) && propagate();
    }

    /** Like {@link #descend}, but leaves the consequences to a {@link #propagate} that the caller then owes. */
    public boolean beginDescent(int cell, int path) {
        wave.setState(cell, Cell.withPath(wave.state(cell), path));
        return restrict(cell, wave.domains().under(wave.node(cell)));
    }

    /** Keeps only these terminals in the cell. */
    public boolean narrow(int cell, int allowed) {
        return restrict(cell, allowed) && propagate();
    }

    /** Keeps only these terminals in every one of the cells, at far less cost than one by one. */
    public boolean narrow(RoaringBitmap some, IntUnaryOperator allowedAt) {
        for (int cell : some) {
            if (!restrict(cell, allowedAt.applyAsInt(cell))) {
                return false;
            }
        }
        return propagate();
    }

    /** Gives every cell a state and works out the domains from nothing. It commits, so a failure cannot be rewound. */
    public boolean load(IntUnaryOperator stateAt) {
        RoaringBitmap all = topology.cells();
        all.forEach((int cell) -> wave.reset(cell, stateAt.applyAsInt(cell)));
        boolean openCellsAreIdle = everyTerminalHasNeighbours();
        for (IntIterator each = all.getIntIterator(); each.hasNext(); ) {
            int cell = each.next();
            if (openCellsAreIdle && cells.holds(cell, anything())) {
                continue;
            }
            enqueue(cell);
            boolean consistent = cells.isEmpty(cell) ? fail(cell) : propagate();
            wave.commit();
            if (!consistent) {
                return false;
            }
        }
        wave.commit();
        return true;
    }

    private boolean everyTerminalHasNeighbours() {
        Domains domains = wave.domains();
        return IntStream.range(0, topology.sides())
                .allMatch(side -> domains.minus(anything(), domains.support(anything(), side)) == Domains.EMPTY);
    }

    private int anything() {
        return wave.domains().under(wave.tileset().tree().root());
    }

    /**
     * From now on, cells that are still wide open do not pass on what they lose. That is most of the work and seldom bears on
     * a choice. Finished maps are as valid as ever, but the invariant is suspended until {@link #catchUp}.
     */
    public void skipCellsWiderThan(int terminals) {
        widestHeard = terminals;
    }

    /** Passes on all that was skipped, and skips no more. After a contradiction it goes on skipping. */
    public boolean catchUp() {
        int widest = widestHeard;
        if (widest == EVERY_CELL) {
            return true;
        }
        widestHeard = EVERY_CELL;
        for (int cell = wave.nextUnfinished(0); cell != Topology.NONE; cell = wave.nextUnfinished(cell + 1)) {
            if (cells.size(cell) > widest && !cells.holds(cell, anything())) {
                enqueue(cell);
            }
        }
        boolean consistent = propagate();
        widestHeard = consistent ? EVERY_CELL : widest;
        return consistent;
    }

    /** Has the neighbours revised against the cell's whole domain. */
    void enqueue(int cell) {
        if (!queued.get(cell)) {
            queued.set(cell);
            queue.add(~trail.record(cell, wave.state(cell)));
        }
    }

    /** Works off the queued changes and all that follow from them. */
    public boolean propagate() {
        for (int head = 0; head < queue.size(); head++) {
            int change = queue.get(head);
            int cell = cellOf(change);
            queued.clear(cell);
            if (!isWide(cell) && !revision.passOn(cell, heardOf(change), this)) {
                return false;
            }
        }
        queue.clear();
        return true;
    }

    private boolean isWide(int cell) {
        return widestHeard != EVERY_CELL && cells.size(cell) > widestHeard;
    }

    /** Of a domain that was wide, the neighbours may not have heard. Only ids are compared with their past. */
    private int heardOf(int change) {
        return change < 0 || !cells.byId() || wave.domains().size(trail.domain(change)) > widestHeard
                ? Revision.UNHEARD
                : change;
    }

    private int cellOf(int change) {
        return trail.cell(change < 0 ? ~change : change);
    }

    boolean restrict(int cell, int allowed) {
        Domains domains = wave.domains();
        if (cells.byId()) {
            int before = cells.get(cell);
            int after = domains.intersect(before, allowed);
            return after == before || change(cell, 0, after);
        }
        for (int word = 0; word < cells.stride(); word++) {
            if (!keep(cell, word, domains.word(allowed, word))) {
                return false;
            }
        }
        return true;
    }

    /** Restricts one word of a cell that holds its bitset. */
    boolean keep(int cell, int word, long allowed) {
        long before = cells.slot(cell, word);
        return (before & allowed) == before || change(cell, word, before & allowed);
    }

    /** A cell that is queued is on the trail already, so one entry serves for all that it loses until its turn. */
    private boolean change(int cell, int slot, long value) {
        if (!queued.get(cell)) {
            queued.set(cell);
            queue.add(trail.record(cell, wave.state(cell)));
        }
        wave.setSlot(cell, slot, value);
        return value != 0 || !cells.isEmpty(cell) || fail(cell);
    }

    /** Ends the propagation in a contradiction at the cell, and so returns false. */
    public boolean fail(int cell) {
        conflict = cell;
        for (int head = 0; head < queue.size(); head++) {
            queued.clear(cellOf(queue.get(head)));
        }
        queue.clear();
        return false;
    }
}
