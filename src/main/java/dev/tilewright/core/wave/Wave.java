package dev.tilewright.core.wave;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * Per cell, its {@link Cell state} and the terminals still possible. It only stores and can rewind; {@link Propagator}
 * narrows it and {@link Depropagator} reopens it.
 *
 * <p>The invariant that those two keep: at rest, the domains are the greatest arc-consistent ones under every cell's
 * current node and the tileset's borders. That makes them a function of the states alone, whatever edits led there.
 */
public final class Wave implements Tiling {
    /** With the copies that the document and the finished map hold. */
    private static final int BYTES_PER_CELL = 22;

    private final Tileset tileset;
    private final Topology topology;
    private final Paths paths;
    private final Rim rim;
    private final int[] states;
    private final Revision revision;
    private final CellDomains cellDomains;
    private final Trail trail;
    private final CellFlags unfinished;
    private final CellFlags changed;
    private final CellFlags queued;

    /** By terminal, the cells that are finished with it. */
    private final int[] finishedCounts;

    private int unfinishedCount;
    private int paintedCount;
    private int releasableCount;
    private int fencedCount;
    private int unfinishedLocks;
    private Runnable beforeCommit = () -> {};

    /** A blank wave, not yet propagated. */
    public Wave(Tileset tileset, Topology topology) {
        this(tileset, topology, new Domains(tileset));
    }

    /** A blank wave that takes over the domains of one that is no longer used, and so all that they remember. */
    public Wave(Tileset tileset, Topology topology, Domains domains) {
        this(tileset, topology, domains, Scheme.suiting(tileset, topology));
    }

    Wave(Tileset tileset, Topology topology, Domains domains, Scheme scheme) {
        requireHeap(topology, CellDomains.stride(tileset, scheme));
        this.tileset = tileset;
        this.topology = topology;
        this.paths = tileset.paths();
        this.rim = new Rim(tileset.tree(), topology, tileset.borders());

        this.states = new int[topology.size()];
        this.cellDomains = new CellDomains(tileset, topology.size(), scheme, domains);
        this.finishedCounts = new int[tileset.tree().terminalCount()];
        this.trail = new Trail(cellDomains);
        this.unfinished = new CellFlags(topology.size());
        this.changed = new CellFlags(topology.size());
        this.queued = new CellFlags(topology.size());

        topology.cells().forEach((int cell) -> unfinished.set(cell));
        unfinishedCount = topology.cells().getCardinality();
        this.revision = scheme.revision(this);
    }

    /** Refuses a map too large for the heap. */
    public static void requireHeap(Topology topology) {
        requireHeap(topology, 1);
    }

    private static void requireHeap(Topology topology, int longsPerCell) {
        long bytesPerCell = BYTES_PER_CELL + (long) longsPerCell * Long.BYTES;
        Limits.requireHeap("A map of " + topology.size() + " cells", topology.size() * bytesPerCell);
    }

    @Override
    public Tileset tileset() {
        return tileset;
    }

    @Override
    public Topology topology() {
        return topology;
    }

    /** The meaning of the ids in this wave. Neither it nor an id may be kept across {@link #commit}. */
    public Domains domains() {
        return cellDomains.pool();
    }

    /** The terminals under the node that the tileset's borders let stand in the cell. */
    public int allowed(int cell, int node) {
        return rim.allowed(domains(), cell, node);
    }

    public int domain(int cell) {
        return cellDomains.get(cell);
    }

    /** Whether cells hold their bitsets, so that {@link #word} is much quicker than {@link #domain}. */
    public boolean holdsBitsets() {
        return !cellDomains.byId();
    }

    /** Sixty-four terminals of a cell's domain. */
    public long word(int cell, int word) {
        return cellDomains.byId() ? domains().word(domain(cell), word) : cellDomains.slot(cell, word);
    }

    public int state(int cell) {
        return states[cell];
    }

    public int[] states() {
        return states.clone();
    }

    @Override
    public boolean isLocked(int cell) {
        return Cell.isLocked(states[cell]);
    }

    @Override
    public int path(int cell) {
        return Cell.path(states[cell]);
    }

    @Override
    public int node(int cell) {
        return paths.end(path(cell));
    }

    @Override
    public int painted(int cell) {
        return paths.start(path(cell));
    }

    @Override
    public int count(Kind kind) {
        return kind.terminals().stream()
                .map(terminal -> finishedCounts[terminal])
                .sum();
    }

    /** How many cells are finished with the terminal. */
    public int count(int terminal) {
        return finishedCounts[terminal];
    }

    public boolean hasPaint() {
        return paintedCount > 0;
    }

    public boolean hasFences() {
        return fencedCount > 0;
    }

    public boolean hasUnfinishedLocks() {
        return unfinishedLocks > 0;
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

    public IntStream unfinished() {
        return IntStream.iterate(nextUnfinished(0), cell -> cell != Topology.NONE, cell -> nextUnfinished(cell + 1));
    }

    public int unfinishedCount() {
        return unfinishedCount;
    }

    /** Lent to propagators, which leave them clear, so that making one costs nothing on a large map. */
    CellFlags queuedFlags() {
        return queued;
    }

    Revision revision() {
        return revision;
    }

    CellDomains cellDomains() {
        return cellDomains;
    }

    Trail trail() {
        return trail;
    }

    private void beforeChange(int cell) {
        changed.set(cell);
        trail.record(cell, states[cell]);
    }

    /** For a cell that the caller has put on the trail. */
    void setSlot(int cell, int slot, long value) {
        changed.set(cell);
        cellDomains.setSlot(cell, slot, value);
    }

    void setDomain(int cell, int domain) {
        beforeChange(cell);
        cellDomains.put(cell, domain);
    }

    /** Changes the state alone. The caller then owes the cell a narrowing or a reconsidering. */
    public void setState(int cell, int state) {
        beforeChange(cell);
        write(cell, state);
    }

    /** Sets a cell past the trail, with all that its node allows. */
    void reset(int cell, int state) {
        int domain = allowed(cell, paths.end(Cell.path(state)));
        if (state != states[cell] || !cellDomains.holds(cell, domain)) {
            changed.set(cell);
            cellDomains.put(cell, domain);
            write(cell, state);
        }
    }

    /** Becomes as another wave of the same tileset and grid is, with nothing to rewind. */
    public void copyFrom(Wave other) {
        commit();
        cellDomains.copyFrom(other.cellDomains);
        for (int cell = 0; cell < states.length; cell++) {
            changed.set(cell);
            write(cell, other.states[cell]);
        }
    }

    private void write(int cell, int state) {
        if (state != states[cell]) {
            tally(cell, -1);
            states[cell] = state;
            tally(cell, 1);
            if (tileset.tree().isTerminal(node(cell))) {
                unfinished.clear(cell);
            } else {
                unfinished.set(cell);
            }
        }
    }

    private void tally(int cell, int by) {
        MetaTree tree = tileset.tree();
        int node = node(cell);
        if (tree.isTerminal(node)) {
            finishedCounts[node] += by;
        } else {
            unfinishedCount += by;
            unfinishedLocks += isLocked(cell) ? by : 0;
        }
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
            changed.set(trail.cell(entry));
            write(trail.cell(entry), trail.state(entry));
            trail.undoLatest();
        }
    }

    /** Makes all changes final. This is also when domains that no cell holds any more are dropped, if there are many. */
    public void commit() {
        beforeCommit.run();
        trail.clear();
        cellDomains.tidy();
    }

    /** The cells whose state or domain was written since the last call. */
    public RoaringBitmap drainChanged() {
        return changed.drain();
    }

    @Override
    public boolean isLaid(int cell) {
        return Cell.isLaid(state(cell));
    }
}
