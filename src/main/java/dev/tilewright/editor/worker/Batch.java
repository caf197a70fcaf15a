package dev.tilewright.editor.worker;

import dev.tilewright.core.edit.Frame;
import dev.tilewright.core.edit.Standing;
import dev.tilewright.core.edit.States;

/**
 * What the worker tells the Swing thread. Immutable.
 *
 * @param cells the cells that may have changed; all of them if the grid is new
 * @param entropies for the same cells, if asked for: 0 when finished, else from 1 to 255
 * @param working whether the generator has cells left to do
 */
record Batch(Frame frame, States cells, States entropies, Standing standing, int unfinished, boolean working) {
    boolean addsNothingTo(Batch earlier) {
        return cells.size() == 0
                && frame.equals(earlier.frame)
                && standing.equals(earlier.standing)
                && working == earlier.working;
    }
}
