package dev.tilewright.core.edit;

import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** Puts things into loosened cells, keeping each only if it fits. Nothing here can leave a contradiction behind. */
final class Fitter {
    private final Wave wave;
    private final Paths paths;
    private final Propagator propagator;
    private final Map<Integer, int[]> ancestries = new HashMap<>();

    Fitter(Wave wave) {
        this.wave = wave;
        this.paths = wave.tileset().paths();
        this.propagator = new Propagator(wave);
    }

    /** Gives the cell a state whose node lies at or below its present one, if that fits. */
    boolean tighten(int cell, int state) {
        int mark = wave.mark();
        wave.setState(cell, state);
        return keep(mark, propagator.narrow(cell, wave.domains().under(wave.node(cell))));
    }

    /** All or nothing. */
    boolean tighten(RoaringBitmap cells, IntUnaryOperator stateAt) {
        int mark = wave.mark();
        cells.forEach((int cell) -> wave.setState(cell, stateAt.applyAsInt(cell)));
        return keep(mark, propagator.narrow(cells, cell -> wave.domains().under(wave.node(cell))));
    }

    /** Bans all but these terminals in as many of the cells as can bear it, until they are reopened. */
    void narrowWherePossible(RoaringBitmap cells, IntUnaryOperator allowedAt) {
        if (!keep(wave.mark(), propagator.narrow(cells, allowedAt))) {
            for (int cell : cells) {
                keep(wave.mark(), propagator.narrow(cell, allowedAt.applyAsInt(cell)));
            }
        }
    }

    private boolean keep(int mark, boolean fits) {
        if (!fits) {
            wave.rewindTo(mark);
        }
        return fits;
    }

    /** Paints blank cells as the states were painted, where that fits. Returns the cells where it does not. */
    RoaringBitmap paint(RoaringBitmap cells, IntUnaryOperator stateAt) {
        IntUnaryOperator paintAt = cell -> paintOf(stateAt.applyAsInt(cell));
        RoaringBitmap misfits = new RoaringBitmap();
        if (!tighten(cells, paintAt)) {
            for (int cell : cells) {
                if (!tighten(cell, paintAt.applyAsInt(cell))) {
                    misfits.add(cell);
                }
            }
        }
        return misfits;
    }

    /** Paints each blank cell with the nearest ancestor that fits of what its state had painted. */
    void paintLoosely(RoaringBitmap cells, IntUnaryOperator stateAt) {
        for (int cell : cells) {
            int state = paintOf(stateAt.applyAsInt(cell));
            int painted = paths.start(Cell.path(state));
            for (int ancestor :
                    ancestries.computeIfAbsent(painted, wave.tileset().tree()::ancestry)) {
                if (tighten(cell, Cell.withPath(state, paths.bare(ancestor)))) {
                    break;
                }
            }
        }
    }

    private int paintOf(int state) {
        return Cell.released(Cell.withLock(state, false), paths);
    }

    /** Whether the path's last step is one that the tileset never asks for, such as the lane that a door brings. */
    boolean wasForced(int path) {
        return !paths.isBare(path) && wave.tileset().tree().weights().edge(paths.lastEdge(path)) == 0;
    }

    /**
     * Gives cells as much as fits of the paths that were generated in them. It goes a level at a time, so that regions
     * survive even where their tiles cannot, and within a level in the order given. What was only forced comes back as
     * the same tile or not at all, since its cause may be gone.
     */
    void putBack(List<RoaringBitmap> groups, IntUnaryOperator stateAt) {
        boolean deeper = true;
        for (int level = 1; deeper; level++) {
            deeper = false;
            for (RoaringBitmap cells : groups) {
                for (int cell : cells) {
                    int whole = Cell.path(stateAt.applyAsInt(cell));
                    int path = paths.prefix(whole, level);
                    deeper |= path != whole;
                    if (path != wave.path(cell) && paths.shorter(path) == wave.path(cell)) {
                        tighten(cell, Cell.withPath(wave.state(cell), wasForced(path) ? whole : path));
                    }
                }
            }
        }
    }
}
