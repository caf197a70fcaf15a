package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.States;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import org.roaringbitmap.RoaringBitmap;

/** The tiles that a click would give, worked out by really making the edit on the worker and taking it back. */
public final class Preview {
    private static final int MOST_CELLS = 2500;
    private static final States NOTHING = States.of(new RoaringBitmap(), cell -> Cell.BLANK);

    public final Value<Boolean> wanted = new Value<>(true);
    /** The cells that would change. */
    public final Value<RoaringBitmap> cells = new Value<>(new RoaringBitmap());

    private final Mirror map;
    private final Question<States> question;
    private States states = NOTHING;

    Preview(Workbench bench) {
        map = bench.map;
        question = new Question<>(bench, this::show);
        wanted.onChange(on -> clear());
    }

    /** Asks what an edit of these cells would do. */
    public void of(Edit edit, RoaringBitmap edited) {
        if (wanted.get() && !edited.isEmpty() && edited.getCardinality() <= MOST_CELLS) {
            question.askAtLength(
                    (session, withdrawn) -> session.preview(edit, withdrawn).orElse(NOTHING));
        } else {
            clear();
        }
    }

    public void clear() {
        question.withdraw();
        show(NOTHING);
    }

    private void show(States answer) {
        // Emptied first, so that the same cells with other tiles are repainted too.
        cells.set(new RoaringBitmap());
        states = answer;
        cells.set(answer.cells());
    }

    /** The state that one of the {@link #cells} would get. */
    public int stateAt(int cell) {
        return states.at(cell);
    }

    /** The node that any cell would hold. */
    public int nodeAt(int cell) {
        return cells.get().contains(cell) ? map.tileset().paths().end(Cell.path(stateAt(cell))) : map.node(cell);
    }
}
