package dev.tilewright.core.wave;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;
import org.roaringbitmap.RoaringBitmap;

/**
 * Per cell, its {@link Cell state} and the terminals still possible. It only stores and can rewind; {@link Propagator}
 * narrows it and {@link Depropagator} reopens it.
 *
 * <p>The invariant that those two keep: at rest, the domains are the greatest arc-consistent ones under every cell's
 * current node and the tileset's borders. That makes them a function of the states alone, whatever edits led there.
 */
public final class Wave {
    /** With the copies that the document and the finished map hold. */
    private static final int BYTES_PER_CELL = 26;

    private static final int POOL_BYTES = 24 << 20;

    private final Tileset tileset;
    private final Topology topology;
    private final Paths paths;
    private final Rim rim;
    private final int[] states;
    private final int[] cellDomains;
    private final Trail trail = new Trail();
    private final CellFlags unfinished;
    private final CellFlags changed;
    private final CellFlags queued;
    private Domains domains;
    private int poolLimit;
    private int unfinishedCount;
    private int paintedCount;
    private int releasableCount;
    private int fencedCount;
    private Runnable beforeCommit = () -> {};

    /** A blank wave, not yet propagated. */
    public Wave(Tileset tileset, Topology topology) {
        requireHeap(topology);
        this.tileset = tileset;
        this.topology = topology;
        this.paths = tileset.paths();
        this.rim = new Rim(tileset.tree(), topology, tileset.borders());
        this.domains = new Domains(tileset);
        this.states = new int[topology.size()];
        this.cellDomains = new int[topology.size()];
        this.unfinished = new CellFlags(topology.size());
        this.changed = new CellFlags(topology.size());
        this.queued = new CellFlags(topology.size());
        Arrays.fill(cellDomains, domains.under(tileset.tree().root()));
        topology.cells().forEach((int cell) -> unfinished.set(cell));
        unfinishedCount = topology.cells().getCardinality();
        poolLimit = nextPoolLimit();
    }

    /** Refuses a map too large for the heap. */
    public static void requireHeap(Topology topology) {
        Limits.requireHeap("A map of " + topology.size() + " cells", (long) topology.size() * BYTES_PER_CELL);
    }

    public Tileset tileset() {
        return tileset;
    }

    public Topology topology() {
        return topology;
    }

    /** The meaning of the ids in this wave. Neither it nor an id may be kept across {@link #commit}. */
    public Domains domains() {
        return domains;
    }

    /** The terminals under the node that the tileset's borders let stand in the cell. */
    public int allowed(int cell, int node) {
        return rim.allowed(domains, cell, node);
    }

    public int domain(int cell) {
        return cellDomains[cell];
    }

    public int state(int cell) {
        return states[cell];
    }

    public int[] states() {
        return states.clone();
    }

    public int path(int cell) {
        return Cell.path(states[cell]);
    }

    /** The end of what was chosen, else what was painted. */
    public int node(int cell) {
        return paths.end(path(cell));
    }

    public int painted(int cell) {
        return paths.start(path(cell));
    }

    public boolean hasPaint() {
        return paintedCount > 0;
    }

    public boolean hasFences() {
        return fencedCount > 0;
    }

    /** Whether any unlocked cell holds a choice of the generator's. */
    public boolean hasGenerated() {
        return releasableCount > 0;
    }

    public boolean isUnfinished(int cell) {
        return unfinished.get(cell);
    }

    /** The first unfinished cell at or after this one, or {@link Topology#NONE}. */
    public int nextUnfinished(int from) {
        return unfinished.next(from);
    }

    public int unfinishedCount() {
        return unfinishedCount;
    }

    /** Lent to propagators, which leave them clear, so that making one costs nothing on a large map. */
    CellFlags queuedFlags() {
        return queued;
    }

    void setDomain(int cell, int domain) {
        trail.record(cell, cellDomains[cell], states[cell]);
        cellDomains[cell] = domain;
        changed.set(cell);
    }

    /** Changes the state alone. The caller then owes the cell a narrowing or a reconsidering. */
    public void setState(int cell, int state) {
        trail.record(cell, cellDomains[cell], states[cell]);
        write(cell, cellDomains[cell], state);
    }

    /** Sets a cell past the trail, with all that its node allows. */
    void reset(int cell, int state) {
        int domain = allowed(cell, paths.end(Cell.path(state)));
        if (state != states[cell] || domain != cellDomains[cell]) {
            write(cell, domain, state);
        }
    }

    private void write(int cell, int domain, int state) {
        cellDomains[cell] = domain;
        changed.set(cell);
        if (state != states[cell]) {
            count(cell, -1);
            states[cell] = state;
            count(cell, 1);
            if (tileset.tree().isTerminal(node(cell))) {
                unfinished.clear(cell);
            } else {
                unfinished.set(cell);
            }
        }
    }

    private void count(int cell, int by) {
        MetaTree tree = tileset.tree();
        unfinishedCount += tree.isTerminal(node(cell)) ? 0 : by;
        paintedCount += painted(cell) == tree.root() ? 0 : by;
        fencedCount += Cell.isFenced(states[cell]) ? by : 0;
        releasableCount += Cell.isReleasable(states[cell], paths) ? by : 0;
    }

    /** A point to rewind to, good until the next commit. */
    public int mark() {
        return trail.size();
    }

    /** The cell of a change made since the last commit; changes are numbered as marks are. */
    public int cellChangedAt(int mark) {
        return trail.cell(mark);
    }

    public int domainBefore(int mark) {
        return trail.domain(mark);
    }

    public int stateBefore(int mark) {
        return trail.state(mark);
    }

    /** Lets one reader go through the changes just before they are forgotten. */
    public void beforeEachCommit(Runnable reader) {
        beforeCommit = reader;
    }

    public void rewindTo(int mark) {
        for (int entry = trail.size() - 1; entry >= mark; entry--) {
            write(trail.cell(entry), trail.domain(entry), trail.state(entry));
        }
        trail.truncate(mark);
    }

    /** Makes all changes final. This is also when domains that no cell holds any more are dropped, if there are many. */
    public void commit() {
        beforeCommit.run();
        trail.clear();
        if (isCluttered()) {
            Domains kept = new Domains(tileset);
            int[] newIds = new int[domains.count()];
            for (int cell = 0; cell < cellDomains.length; cell++) {
                int old = cellDomains[cell];
                if (newIds[old] == Domains.EMPTY) {
                    newIds[old] = kept.adopt(domains, old);
                }
                cellDomains[cell] = newIds[old];
            }
            domains = kept;
            poolLimit = nextPoolLimit();
        }
    }

    private boolean isCluttered() {
        return domains.count() > poolLimit;
    }

    private int nextPoolLimit() {
        int bytesPerDomain = tileset.adjacency().words() * Long.BYTES + 128;
        return domains.count() * 2 + POOL_BYTES / bytesPerDomain;
    }

    /** The cells whose state or domain was written since the last call. */
    public RoaringBitmap drainChanged() {
        return changed.drain();
    }
}
