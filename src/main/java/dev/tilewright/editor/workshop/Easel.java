package dev.tilewright.editor.workshop;

import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.ExampleEdits;
import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Spot;
import java.awt.Rectangle;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The example layer on show, what is selected on it, and the edits that the pens make. */
final class Easel {
    /** A meta-tile without examples shows this one, which becomes its own at the first stroke. */
    static final ExampleLayer BLANK = ExampleLayer.blank(16, 10);

    final Value<Integer> index = new Value<>(0);
    final Value<Pen> pen = new Value<>(Pen.BRUSH);
    final Value<Boolean> isTransient = new Value<>(false);
    /** In cells; empty when nothing is selected. */
    final Value<Rectangle> selection = new Value<>(new Rectangle());
    /** What was pasted or picked up, which is the brush until something else is chosen. */
    final Value<Optional<ExampleLayer>> held = new Value<>(Optional.empty());

    private final Workshop workshop;
    private Optional<ExampleLayer> clipboard = Optional.empty();

    Easel(Workshop workshop) {
        this.workshop = workshop;
        workshop.metaTile.onChange(name -> {
            index.set(0);
            selection.set(new Rectangle());
        });
        workshop.design.onChange(design -> index.set(Math.min(index.get(), count() - 1)));
        index.onChange(number -> selection.set(new Rectangle()));
        workshop.chosen.onChange(names -> {
            held.set(Optional.empty());
            if (!pen.get().paints()) {
                pen.set(Pen.BRUSH);
            }
        });
    }

    private List<ExampleLayer> layers() {
        return workshop.catalogue().design.layers(workshop.metaTile.get());
    }

    int count() {
        return Math.max(1, layers().size());
    }

    ExampleLayer layer() {
        return index.get() < layers().size() ? layers().get(index.get()) : BLANK;
    }

    /** What one dab of the brush lays down. */
    ExampleLayer stamp() {
        return held.get().orElseGet(() -> Stamps.of(workshop.catalogue(), workshop.chosen.get(), isTransient.get()));
    }

    /** An edit of one layer of one meta-tile. */
    interface LayerEdit {
        Design applyTo(Design design, String metaTile, int layer);
    }

    boolean change(String name, LayerEdit edit) {
        String owner = workshop.metaTile.get();
        return workshop.apply(name, design -> {
            Design ready = design.layers(owner).isEmpty() ? ExampleEdits.addLayer(design, owner, BLANK) : design;
            Design changed = edit.applyTo(ready, owner, index.get());
            return changed.equals(ready) ? design : changed;
        });
    }

    void paint(Map<Spot, Mark> marks) {
        ExampleLayer stroke = new ExampleLayer(layer().width(), layer().height(), false, marks);
        change(
                held.get().isPresent() ? "Paste" : "Paint " + NodeCommands.summary(workshop.chosen.get()),
                (design, owner, layer) -> ExampleEdits.paste(design, owner, layer, stroke, new Spot(0, 0)));
    }

    void erase(String name, Collection<Spot> spots) {
        change(name, (design, owner, layer) -> ExampleEdits.erase(design, owner, layer, spots));
    }

    Rectangle everything() {
        return new Rectangle(layer().width(), layer().height());
    }

    private Rectangle selectedOrAll() {
        return selection.get().isEmpty() ? everything() : selection.get();
    }

    private ExampleLayer part(Rectangle cells) {
        return layer().copy(cells.x, cells.y, cells.width, cells.height);
    }

    void copy() {
        clipboard = Optional.of(part(selectedOrAll()));
        workshop.notice.set(Notice.info("Copied. Paste it into any example of any meta-tile."));
    }

    void cut() {
        copy();
        erase("Cut", Pen.spotsIn(selectedOrAll()));
    }

    void paste() {
        clipboard.ifPresent(this::hold);
    }

    private void hold(ExampleLayer stamp) {
        held.set(Optional.of(stamp));
        pen.set(Pen.BRUSH);
        selection.set(new Rectangle());
        workshop.notice.set(Notice.info("Click to lay it down. Esc lets go of it."));
    }

    /** Takes one cell's tile as the brush, or a larger part as a stamp. */
    void pickUp(Rectangle cells) {
        if (cells.width * cells.height > 1) {
            hold(part(cells));
            return;
        }
        layer().at(cells.x, cells.y).ifPresent(mark -> {
            held.set(Optional.empty());
            workshop.chosen.set(List.of(mark.name()));
            isTransient.set(mark.isTransient());
        });
    }

    /** Makes the selection transient; or solid, if it all is transient already. */
    void fadeSelection() {
        boolean fade = part(selectedOrAll()).marks().values().stream().anyMatch(mark -> !mark.isTransient());
        List<Spot> spots = Pen.spotsIn(selectedOrAll());
        change(
                fade ? "Make transient" : "Make solid",
                (design, owner, layer) -> ExampleEdits.setTransient(design, owner, layer, spots, fade));
    }

    void letGo() {
        held.set(Optional.empty());
        selection.set(new Rectangle());
        workshop.notice.set(Notice.NONE);
    }
}
