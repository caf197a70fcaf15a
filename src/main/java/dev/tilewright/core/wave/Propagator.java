package dev.tilewright.core.wave;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Topology;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Removes terminals that have lost all support, until the wave is arc-consistent. A method that returns false has met a
 * contradiction and left the wave half done, for the caller to rewind.
 */
public final class Propagator {
    private final Wave wave;
    private final Topology topology;
    private final int sides;
    /** Pairs of a cell and the domain that its neighbours last heard of, or {@link Domains#EMPTY} if that is unknown. */
    private final IntList queue = new IntList();

    private final CellFlags queued;
    private final @Nullable Losses losses;

    private int conflict = Topology.NONE;

    public Propagator(Wave wave) {
        this.wave = wave;
        this.topology = wave.topology();
        this.sides = topology.sides();
        this.queued = wave.queuedFlags();
        this.losses = Losses.forTileset(wave.tileset());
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
    public boolean narrow(RoaringBitmap cells, IntUnaryOperator allowedAt) {
        for (int cell : cells) {
            if (!restrict(cell, allowedAt.applyAsInt(cell))) {
                return false;
            }
        }
        return propagate();
    }

    /** Gives every cell a state and works out the domains from nothing. It commits, so a failure cannot be rewound. */
    public boolean load(IntUnaryOperator stateAt) {
        RoaringBitmap cells = topology.cells();
        cells.forEach((int cell) -> wave.reset(cell, stateAt.applyAsInt(cell)));
        for (IntIterator each = cells.getIntIterator(); each.hasNext(); ) {
            int cell = each.next();
            enqueue(cell);
            boolean consistent = wave.domain(cell) == Domains.EMPTY ? fail(cell) : propagate();
            wave.commit();
            if (!consistent) {
                return false;
            }
        }
        return true;
    }

    void enqueue(int cell) {
        enqueue(cell, Domains.EMPTY);
    }

    private void enqueue(int cell, int heardOf) {
        if (!queued.get(cell)) {
            queued.set(cell);
            queue.add(cell);
            queue.add(heardOf);
        }
    }

    /** Works off the queued changes and all that follow from them. */
    public boolean propagate() {
        Domains domains = wave.domains();
        for (int head = 0; head < queue.size(); head += 2) {
            int cell = queue.get(head);
            int heardOf = queue.get(head + 1);
            int domain = wave.domain(cell);
            queued.clear(cell);
            if (losses != null && heardOf != Domains.EMPTY && losses.note(domains, heardOf, domain)) {
                if (!passOn(losses, cell)) {
                    return false;
                }
                continue;
            }
            for (int side = 0; side < sides; side++) {
                int support = domains.support(domain, side);
                // Most changes leave the support on most sides as it was.
                if (heardOf == Domains.EMPTY || support != domains.support(heardOf, side)) {
                    int neighbour = topology.neighbour(cell, side);
                    if (neighbour != Topology.NONE && !restrict(neighbour, support)) {
                        return false;
                    }
                }
            }
        }
        queue.clear();
        return true;
    }

    private boolean passOn(Losses lost, int cell) {
        for (int side = 0; side < sides; side++) {
            int neighbour = topology.neighbour(cell, side);
            if (neighbour != Topology.NONE
                    && !shrink(neighbour, lost.leave(wave.domains(), wave.domain(neighbour), side))) {
                return false;
            }
        }
        return true;
    }

    private boolean restrict(int cell, int allowed) {
        return shrink(cell, wave.domains().intersect(wave.domain(cell), allowed));
    }

    private boolean shrink(int cell, int after) {
        int before = wave.domain(cell);
        if (after == Domains.EMPTY) {
            return fail(cell);
        }
        if (after != before) {
            wave.setDomain(cell, after);
            enqueue(cell, before);
        }
        return true;
    }

    boolean fail(int cell) {
        conflict = cell;
        for (int head = 0; head < queue.size(); head += 2) {
            queued.clear(queue.get(head));
        }
        queue.clear();
        return false;
    }
}
