package dev.tilewright.core.generate;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.stream.IntStream;

/**
 * Settles the shallow choices of all cells, a level at a time, before anything below them. Left to the search, whichever
 * region came first would force its neighbours and flood the map.
 */
final class PatchPass {
    private static final int LARGEST_BATCH = 1 << 15;

    private final Wave wave;
    private final Paths paths;
    private final Propagator propagator;
    private final Chooser chooser;
    private final Area area;
    private final Watch watch;
    /** Pairs of a cell and the path that it should take. */
    private final IntList wishes = new IntList();

    private int cursor;
    /** Each level sweeps the painted cells before the others, so that where wishes clash the designer's win. */
    private boolean paintedFirst;

    /** Once wishes have clashed in a sweep, trying a whole batch as one is a waste. */
    private boolean clashed;

    private boolean anotherLevel;
    private boolean done;

    PatchPass(Wave wave, Propagator propagator, Chooser chooser, Area area, Watch watch) {
        this.wave = wave;
        this.paths = wave.tileset().paths();
        this.propagator = propagator;
        this.chooser = chooser;
        this.area = area;
        this.watch = watch;
        this.paintedFirst = wave.hasPaint();
        this.done = IntStream.range(0, wave.tileset().tree().nodeCount()).noneMatch(chooser::hasPatches);
    }

    boolean isDone() {
        return done;
    }

    /** Visits up to this many cells. Returns how many it did, which is fewer only once there are none left. */
    int run(int steps) {
        int taken = 0;
        for (; taken < steps && !done; taken++) {
            int cell = area.next(cursor);
            if (cell == Topology.NONE) {
                settleWishes();
                endSweep();
            } else if (paintedFirst
                    == (wave.painted(cell) != wave.tileset().tree().root())) {
                wish(cell);
            }
            cursor = cell + 1;
        }
        settleWishes();
        return taken;
    }

    private void endSweep() {
        clashed = false;
        if (paintedFirst) {
            paintedFirst = false;
        } else {
            done = !anotherLevel;
            anotherLevel = false;
            paintedFirst = wave.hasPaint();
        }
    }

    private void wish(int cell) {
        int node = wave.node(cell);
        int edge = chooser.hasPatches(node) ? chooser.patchEdge(cell, node) : MetaTree.NONE;
        if (edge != MetaTree.NONE) {
            wishes.add(cell);
            wishes.add(paths.along(wave.path(cell), edge));
        }
        if (wishes.size() == 2 * LARGEST_BATCH) {
            settleWishes();
        }
    }

    /**
     * A cell where the wanted child does not fit is left for the search. Where all fit, one propagation comes to the same as
     * one for each cell, at a tenth of the work.
     */
    private void settleWishes() {
        if (!wishes.isEmpty() && (clashed || !settle(0, wishes.size()))) {
            clashed = true;
            for (int from = 0, to = 2; from < wishes.size(); to += 2) {
                if (to == wishes.size() || wishes.get(to + 1) != wishes.get(from + 1)) {
                    settleRun(from, to);
                    from = to;
                }
            }
        }
        wishes.clear();
    }

    /** Equal wishes seldom clash with each other, so a run of them is worth trying as one. */
    private void settleRun(int from, int to) {
        if (!settle(from, to) && to - from > 2) {
            for (int at = from; at < to; at += 2) {
                settle(at, at + 2);
            }
        }
    }

    /** All or nothing. */
    private boolean settle(int from, int to) {
        int mark = wave.mark();
        boolean fits = true;
        boolean deeper = false;
        for (int at = from; at < to && fits; at += 2) {
            int cell = wishes.get(at);
            int child = paths.end(wishes.get(at + 1));
            if (wave.domains().allows(wave.domain(cell), child)) {
                fits = propagator.beginDescent(cell, wishes.get(at + 1));
                deeper |= chooser.hasPatches(child);
            }
        }
        fits = fits && propagator.propagate() && watch.follow(mark);
        if (fits) {
            anotherLevel |= deeper;
        } else {
            watch.rewindTo(mark);
        }
        wave.commit();
        return fits;
    }
}
