package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** Undo and redo. A step stays open, gathering whatever changes, until the next one begins; then it is kept as a delta. */
final class History {
    private static final int BYTES_PER_CELL = 16;

    private final Draft draft;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    /** The document as it was when the open step began. */
    private Frame frame;

    private int[] states;
    private final RoaringBitmap touched = new RoaringBitmap();
    private String openName = "";
    private long revision;
    private long lastRevision;
    private long cellsKept;

    /** One end of a step: the frame, and the cells that differ from the other end, or from blank if the grids differ. */
    private record End(Frame frame, States states, long revision) {}

    private record Step(String name, End before, End after) {
        int size() {
            return Math.max(before.states().size(), after.states().size());
        }
    }

    History(Draft draft) {
        this.draft = draft;
        this.frame = draft.frame();
        this.states = draft.wave().states();
    }

    /** Hears of cells that may have changed. */
    void touch(RoaringBitmap cells) {
        touched.or(cells);
    }

    /** Closes the open step and opens one of this name. */
    void begin(String name) {
        close().ifPresent(step -> {
            undone.forEach(lost -> cellsKept -= lost.size());
            undone.clear();
            done.push(step);
            cellsKept += step.size();
        });
        while (done.size() > 1
                && cellsKept * BYTES_PER_CELL > Runtime.getRuntime().maxMemory() / 3) {
            cellsKept -= done.removeLast().size();
        }
        openName = name;
    }

    /** Closes the open step and opens another of the same name. */
    void split() {
        begin(openName);
    }

    private Optional<Step> close() {
        if (!hasOpenChanges()) {
            return Optional.empty();
        }
        Wave wave = draft.wave();
        Frame now = draft.frame();
        boolean sameGrid = now.sharesGridWith(frame);
        RoaringBitmap changed = sameGrid ? Cells.where(touched, this::differs) : new RoaringBitmap();
        End before = new End(
                frame,
                sameGrid ? States.of(changed, cell -> states[cell]) : all(frame, cell -> states[cell]),
                revision);
        End after = new End(now, sameGrid ? States.of(changed, wave::state) : all(now, wave::state), ++lastRevision);
        settleAt(after);
        return Optional.of(new Step(openName, before, after));
    }

    private static States all(Frame frame, IntUnaryOperator stateAt) {
        return States.of(
                Cells.where(frame.topology().cells(), cell -> stateAt.applyAsInt(cell) != Cell.BLANK), stateAt);
    }

    private boolean differs(int cell) {
        // Cells of another grid that the step passed through may have been touched too.
        return cell < states.length && states[cell] != draft.wave().state(cell);
    }

    private boolean hasOpenChanges() {
        if (!draft.frame().equals(frame) || touched.stream().anyMatch(this::differs)) {
            return true;
        }
        // Or every later call would look at the same cells again.
        touched.clear();
        return false;
    }

    private void settleAt(End end) {
        if (!end.frame().sharesGridWith(frame)) {
            states = new int[end.frame().topology().size()];
        }
        end.states().copyInto(states);
        frame = end.frame();
        revision = end.revision();
        touched.clear();
    }

    /** Drops all closed steps. */
    void forget() {
        done.clear();
        undone.clear();
        cellsKept = 0;
    }

    /** The cells that the open step has changed so far, as they are now. The grid must be the same. */
    States openChanges() {
        return States.of(Cells.where(touched, this::differs), draft.wave()::state);
    }

    /** Takes back the open step and leaves no trace of it. */
    void rollBack() {
        close().ifPresent(step -> goTo(step.before()));
    }

    /** Like {@link #rollBack}, but builds the draft anew, for when its wave cannot be trusted. */
    void abandon() {
        draft.replace(TileMap.of(frame.tileset(), frame.topology(), frame.settings(), cell -> states[cell]));
        draft.setSnapshots(frame.snapshots());
        touched.clear();
    }

    /** The open step must have been closed. */
    void undo() {
        if (!done.isEmpty()) {
            goTo(done.element().before());
            undone.push(done.pop());
        }
    }

    void redo() {
        if (!undone.isEmpty()) {
            goTo(undone.element().after());
            done.push(undone.pop());
        }
    }

    private void goTo(End end) {
        Frame target = end.frame();
        if (!target.sharesGridWith(frame)) {
            draft.replace(TileMap.blank(target.tileset(), target.topology(), target.settings()));
        }
        draft.restore(end.states().cells(), end.states()::at);
        draft.setSettings(target.settings());
        draft.setSnapshots(target.snapshots());
        settleAt(end);
    }

    Standing standing() {
        return hasOpenChanges()
                ? new Standing(openName, "", lastRevision + 1)
                : new Standing(nameOf(done), nameOf(undone), revision);
    }

    private static String nameOf(Deque<Step> steps) {
        return steps.isEmpty() ? "" : steps.element().name();
    }
}
