package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Motion;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import java.util.Optional;
import java.util.function.Function;
import org.roaringbitmap.RoaringBitmap;

/** Changing the selection, and what can be done with it. */
final class SelectionCommands {
    private final Workbench bench;
    private final Toolbox tools;
    private final Actions actions;
    private Optional<Template> copied = Optional.empty();

    SelectionCommands(Workbench bench, Toolbox tools, Actions actions) {
        this.bench = bench;
        this.tools = tools;
        this.actions = actions;
    }

    void declare() {
        Value<RoaringBitmap> selection = bench.selection;
        actions.add("select.all", "Select All", () -> selection.set(allCells())).keys("menu A");
        actions.add("select.none", "Select None", () -> selection.set(new RoaringBitmap()))
                .keys("menu shift A");
        actions.add("select.invert", "Invert Selection", () -> selection.set(outside(selection.get())))
                .keys("menu shift I");
        actions.add("select.locked", "Select Locked Cells", this::selectLocked);

        command("erase", "Reset Inside", () -> erase("Reset Inside", selection.get()))
                .keys("DELETE", "BACK_SPACE")
                .hint("Erases the selection, paint and all.");
        command("eraseOutside", "Reset Outside", () -> erase("Reset Outside", outside(selection.get())))
                .hint("Erases all but the selection.");
        edit("regenerateOutside", "Regenerate Outside", cells -> Edits.regenerate(outside(cells)));
        edit("repaint", "Repaint", bench.brush::stroke)
                .keys("shift F")
                .hint("Paints the selection with the chosen tile.");
        edit("lock", "Lock", cells -> Edits.lock(cells, true)).keys("menu L");
        edit("unlock", "Unlock", cells -> Edits.lock(cells, false)).keys("menu shift L");

        actions.add("edit.copy", "Copy", this::copy).keys("menu C").enabledBy(bench.hasSelection);
        actions.add("edit.cut", "Cut", this::cut).keys("menu X").enabledBy(bench.hasSelection);
        actions.add("edit.paste", "Paste", this::paste).keys("menu V").setEnabled(false);
        actions.add("stamp.turn", "Turn Stamp", () -> moveStamp(Motion.TURN)).keys("Z");
        actions.add("stamp.mirror", "Mirror Stamp", () -> moveStamp(Motion.MIRROR))
                .keys("X");
        actions.add("stamp.flip", "Flip Stamp", () -> moveStamp(Motion.FLIP)).keys("Y");
    }

    private void selectLocked() {
        bench.selection.set(Cells.where(allCells(), cell -> Cell.isLocked(bench.map.state(cell))));
        if (bench.selection.get().isEmpty()) {
            bench.notice.set(Notice.info("No cell is locked."));
        }
    }

    private void moveStamp(Motion motion) {
        if (bench.stamp.template.get().isEmpty()) {
            bench.notice.set(Notice.info("There is no stamp yet. Copy and paste a selection, or click a template."));
        } else {
            bench.stamp.move(motion);
        }
    }

    private Actions.Command edit(String id, String name, Function<RoaringBitmap, Edit> edit) {
        return command(id, name, () -> bench.perform(name, edit.apply(bench.selection.get())));
    }

    private Actions.Command command(String id, String name, Runnable run) {
        return actions.add("selection." + id, name, run).enabledBy(bench.hasSelection);
    }

    private RoaringBitmap allCells() {
        return bench.map.topology().cells();
    }

    private RoaringBitmap outside(RoaringBitmap cells) {
        return RoaringBitmap.andNot(allCells(), cells);
    }

    private void erase(String name, RoaringBitmap cells) {
        bench.erase(name, new Stroke(cells, bench.map.tree().root(), Fit.FIT_IN), cells);
    }

    private void copy() {
        Template piece = Template.cut(bench.map.map(), bench.selection.get());
        // Only paint gets room made for it, and overlapping patterns seldom fit without.
        copied = Optional.of(bench.map.tileset().patternSize() > 1 ? piece.asTiles() : piece);
        actions.get("edit.paste").setEnabled(true);
        bench.notice.set(Notice.info(
                "Copied " + bench.selection.get().getCardinality() + " cells. Paste takes them up as a stamp."));
    }

    private void cut() {
        // The copy is of the mirror, which the erasing has not reached yet; this order leaves the copy's notice
        // showing.
        erase("Cut", bench.selection.get());
        copy();
    }

    private void paste() {
        copied.ifPresent(tools::stampWith);
    }
}
