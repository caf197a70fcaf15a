package dev.tilewright.editor.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The design being worked on, its history, and what the designer is looking at. Used on the Swing thread only. */
public final class Workshop {
    /** The side of a {@link Place} that is a whole tile or a meta-tile. */
    public static final int NO_SIDE = -1;

    /** Change it through {@link #apply}. */
    public final Value<Design> design = new Value<>(Design.empty("untitled"));
    /** The design compiled, a moment after each change; empty while it has no tiles or cannot be compiled. */
    public final Value<Optional<Tileset>> tileset = new Value<>(Optional.empty());
    /** The meta-tile whose examples are shown. */
    public final Value<String> metaTile = new Value<>(MetaTree.ROOT);
    /** The tiles and meta-tiles selected in the palette, which are also the brush. */
    public final Value<List<String>> chosen = new Value<>(List.of());

    public final Value<Notice> notice = new Value<>(Notice.NONE);
    /** The names of the steps that Undo and Redo would make; "" for none. */
    final Value<String> undoName = new Value<>("");

    final Value<String> redoName = new Value<>("");

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final List<Consumer<Place>> revealers = new ArrayList<>();
    private Catalogue catalogue = new Catalogue(design.get());
    /** The field that made the last step, while it may still add to it. */
    private Optional<Object> adjusting = Optional.empty();

    /** A tile, one {@link Side} of a tile, or a meta-tile. */
    public record Place(String name, int side) {}

    /** The design on the other side of a step, and the meta-tile that was on show when it was made. */
    private record Step(String name, Design design, String metaTile) {}

    /** Starts on another design, with no history. */
    void start(Design fresh) {
        done.clear();
        undone.clear();
        metaTile.set(MetaTree.ROOT);
        chosen.set(List.of());
        show(fresh);
    }

    /** Makes an edit as one undo step. If it is refused, the status bar says why and the answer is false. */
    public boolean apply(String name, UnaryOperator<Design> edit) {
        Design before = design.get();
        Design after;
        try {
            after = edit.apply(before);
        } catch (BadInputException e) {
            notice.set(Notice.warn(name + " was refused: " + e.getMessage()));
            return false;
        }
        if (!after.equals(before)) {
            done.push(new Step(name, before, metaTile.get()));
            undone.clear();
            show(after);
        }
        return true;
    }

    /** As {@link #apply}, but a run of changes to one field, told by {@code equals}, is one step. */
    void adjust(Object field, String name, UnaryOperator<Design> edit) {
        boolean goesOn = adjusting.equals(Optional.of(field));
        int steps = done.size();
        apply(name, edit);
        if (done.size() > steps) {
            if (goesOn) {
                done.pop();
            }
            adjusting = Optional.of(field);
        }
    }

    void undo() {
        travel(done, undone);
    }

    void redo() {
        travel(undone, done);
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), design.get(), step.metaTile()));
            show(step.design());
            catalogue.follow(step.metaTile()).filter(catalogue::isMetaTile).ifPresent(metaTile::set);
        }
    }

    /** Whoever listens finds only names that the catalogue has. */
    private void show(Design next) {
        adjusting = Optional.empty();
        catalogue = new Catalogue(next);
        notice.set(Notice.NONE);
        metaTile.set(
                catalogue.follow(metaTile.get()).filter(catalogue::isMetaTile).orElse(MetaTree.ROOT));
        List<String> kept = chosen.get().stream()
                .flatMap(name -> catalogue.follow(name).stream())
                .distinct()
                .toList();
        chosen.set(
                kept.isEmpty() ? next.tiles().stream().limit(1).map(Tile::name).toList() : kept);
        design.set(next);
        undoName.set(done.isEmpty() ? "" : done.element().name());
        redoName.set(undone.isEmpty() ? "" : undone.element().name());
    }

    Catalogue catalogue() {
        return catalogue;
    }

    /** Shows a meta-tile's examples or a tile's neighbours. */
    public void reveal(String name) {
        reveal(name, NO_SIDE);
    }

    /** Shows a tile's neighbours, with the keyboard on those of one {@link Side}. An unknown name shows nothing. */
    public void reveal(String name, int side) {
        if (catalogue.isMetaTile(name)) {
            metaTile.set(name);
        } else if (catalogue.has(name)) {
            chosen.set(List.of(name));
        } else {
            return;
        }
        revealers.forEach(revealer -> revealer.accept(new Place(name, side)));
    }

    void onReveal(Consumer<Place> listener) {
        revealers.add(listener);
    }
}
