package dev.tilewright.core.generate;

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
    private final Wave wave;
    private final Paths paths;
    private final Propagator propagator;
    private final Chooser chooser;
    private final Area area;
    private int cursor;
    private boolean anotherLevel;
    private boolean done;

    PatchPass(Wave wave, Propagator propagator, Chooser chooser, Area area) {
        this.wave = wave;
        this.paths = wave.tileset().paths();
        this.propagator = propagator;
        this.chooser = chooser;
        this.area = area;
        this.done = IntStream.range(0, wave.tileset().tree().nodeCount()).noneMatch(chooser::hasPatches);
    }

    /** Visits one cell; false once there are none left. */
    boolean step() {
        if (done) {
            return false;
        }
        int cell = area.next(cursor);
        if (cell == Topology.NONE) {
            done = !anotherLevel;
            anotherLevel = false;
            cursor = 0;
        } else {
            cursor = cell + 1;
            if (chooser.hasPatches(wave.node(cell))) {
                settle(cell);
            }
        }
        return true;
    }

    /** A cell where the wanted child does not fit is left for the search. */
    private void settle(int cell) {
        int edge = chooser.patchEdge(cell, wave.node(cell));
        if (edge == MetaTree.NONE) {
            return;
        }
        int mark = wave.mark();
        if (propagator.descend(cell, paths.along(wave.path(cell), edge))) {
            anotherLevel |= chooser.hasPatches(wave.node(cell));
        } else {
            wave.rewindTo(mark);
        }
        wave.commit();
    }
}
