package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.workshop.WorkshopWindow;
import dev.tilewright.workshop.Design;
import java.util.Optional;
import javax.swing.JFrame;

/** Opens the tileset workshop, and moves the map onto what is made there. */
final class WorkshopCommands {
    private final JFrame editor;
    private final Workbench bench;
    private final Prefs prefs;
    private Optional<WorkshopWindow> window = Optional.empty();

    WorkshopCommands(JFrame editor, Workbench bench, Prefs prefs) {
        this.editor = editor;
        this.bench = bench;
        this.prefs = prefs;
    }

    void declare(Actions actions) {
        actions.add("workshop.edit", "Edit This Map's Tileset…", () -> edit(Design.of(bench.map.tileset())))
                .hint("Opens its tiles, tree and rules in the workshop.");
        actions.add("workshop.new", "New Tileset…", () -> edit(Design.empty("untitled")))
                .hint("Makes a tileset from your own pictures in the workshop.");
    }

    /** The workshop, while it is open. */
    Optional<WorkshopWindow> window() {
        return window.filter(open -> open.frame.isDisplayable());
    }

    private void edit(Design design) {
        WorkshopWindow open =
                window().orElseGet(() -> new WorkshopWindow(editor, owner -> new FileDialogs(owner, prefs), this::use));
        window = Optional.of(open);
        open.edit(design);
    }

    private void use(Tileset tileset) {
        bench.changeTileset("Use tileset " + tileset.name(), new ChangeTileset(tileset));
        editor.toFront();
    }

    /** Goes on only once unsaved work in the workshop is saved or knowingly dropped. */
    void afterSavingIfWanted(Runnable goOn) {
        window().ifPresentOrElse(open -> open.afterSavingIfWanted(goOn), goOn);
    }

    void close() {
        window().ifPresent(WorkshopWindow::close);
    }
}
