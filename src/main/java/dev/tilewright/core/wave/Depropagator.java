package dev.tilewright.core.wave;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Gives back the terminals that were removed for reasons that no longer hold.
 *
 * <p>A terminal was removed because it had no support on some side, so it can come back only when a side gains support for
 * it that it did not have before. Following those gains outward from the loosened cells restores a little too much, and one
 * propagation over the cells touched trims that. Finished cells stop the flood, so there the cost follows the size of the
 * change; among unfinished ones, with rules that reach far, it can run a long way before it is trimmed.
 */
public final class Depropagator {
    private static final int GROWTH = 3;
    private static final int NEARBY_PER_CELL = 8;
    private static final int UNLIMITED = Integer.MAX_VALUE;

    private final Wave wave;
    private final Topology topology;
    private final Propagator propagator;
    /** Triples of a cell and its domain before and after terminals came back there. */
    private final IntList growths = new IntList();
    /** The cells that the last flood would have entered but for its limit. */
    private final RoaringBitmap unreached = new RoaringBitmap();

    public Depropagator(Wave wave, Propagator propagator) {
        this.wave = wave;
        this.topology = wave.topology();
        this.propagator = propagator;
    }

    /** Gives the cells any new states, and restores the invariant. False on a contradiction; the caller rewinds. */
    public boolean assign(RoaringBitmap cells, IntUnaryOperator stateAt) {
        cells.forEach((int cell) -> wave.setState(cell, stateAt.applyAsInt(cell)));
        return reconsider(cells, this::ceiling, UNLIMITED);
    }

    /** Like {@link #assign}, for states known to be consistent. It commits, and is quick for a whole map too. */
    public void restore(RoaringBitmap cells, IntUnaryOperator stateAt) {
        boolean consistent = cells.getCardinality() > Math.max(4096, topology.size() / 4)
                ? propagator.load(cell -> cells.contains(cell) ? stateAt.applyAsInt(cell) : wave.state(cell))
                : assign(cells, stateAt);
        if (!consistent) {
            throw new IllegalStateException("Contradiction at " + topology.describe(propagator.conflict()));
        }
        wave.commit();
    }

    /** Lifts any ban on these cells, which cannot fail. */
    public void reopen(RoaringBitmap cells) {
        reopen(cells, UNLIMITED);
    }

    /**
     * Like {@link #reopen}, but follows the consequences only a short way. Returns the cells at which it stopped, which are
     * as good as banned until they are reopened in turn.
     */
    public RoaringBitmap reopenNearby(RoaringBitmap cells) {
        reopen(cells, NEARBY_PER_CELL * (cells.getCardinality() + NEARBY_PER_CELL));
        return unreached.clone();
    }

    private void reopen(RoaringBitmap cells, int limit) {
        // A propagator that skips cells may have left one above its ceiling.
        if (!reconsider(cells, cell -> wave.domains().union(ceiling(cell), wave.domain(cell)), limit)) {
            throw new IllegalStateException("Contradiction at " + topology.describe(propagator.conflict()));
        }
    }

    private boolean reconsider(RoaringBitmap cells, IntUnaryOperator domainAt, int limit) {
        growths.clear();
        unreached.clear();
        for (int cell : cells) {
            int domain = domainAt.applyAsInt(cell);
            if (domain == Domains.EMPTY) {
                return propagator.fail(cell);
            }
            grow(cell, domain);
        }
        for (int head = 0; head < growths.size(); head += GROWTH) {
            spread(growths.get(head), growths.get(head + 1), growths.get(head + 2), growths.size() / GROWTH < limit);
        }
        for (int head = 0; head < growths.size(); head += GROWTH) {
            enqueueWithNeighbours(growths.get(head));
        }
        return propagator.propagate();
    }

    private void spread(int cell, int before, int after, boolean withinLimit) {
        Domains domains = wave.domains();
        for (int side = 0; side < topology.sides(); side++) {
            int neighbour = topology.neighbour(cell, side);
            int had = domains.support(before, side);
            int has = domains.support(after, side);
            if (neighbour == Topology.NONE || has == had) {
                continue;
            }
            int gained = domains.intersect(domains.minus(has, had), ceiling(neighbour));
            int held = wave.domain(neighbour);
            if (domains.intersect(gained, held) == gained) {
                continue;
            }
            if (withinLimit) {
                grow(neighbour, domains.union(held, gained));
            } else {
                unreached.add(neighbour);
            }
        }
    }

    /** The most that a cell could hold, going by its own node and its neighbours'. It keeps the flood small. */
    private int ceiling(int cell) {
        Domains domains = wave.domains();
        int ceiling = wave.allowed(cell, wave.node(cell));
        for (int side = 0; side < topology.sides(); side++) {
            int neighbour = topology.neighbour(cell, side);
            if (neighbour != Topology.NONE) {
                int beside = domains.support(domains.under(wave.node(neighbour)), Side.opposite(side));
                ceiling = domains.intersect(ceiling, beside);
            }
        }
        return ceiling;
    }

    private void grow(int cell, int domain) {
        growths.add(cell);
        growths.add(wave.domain(cell));
        growths.add(domain);
        wave.setDomain(cell, domain);
    }

    private void enqueueWithNeighbours(int cell) {
        propagator.enqueue(cell);
        for (int side = 0; side < topology.sides(); side++) {
            int neighbour = topology.neighbour(cell, side);
            if (neighbour != Topology.NONE) {
                propagator.enqueue(neighbour);
            }
        }
    }
}
