package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.workshop.WorkshopWindow;
import dev.tilewright.formats.Documents;
import dev.tilewright.layers.LayerEdits;
import dev.tilewright.workshop.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFrame;

/** Opens the tileset workshop, moves the map onto what is made there, and lets it be recovered. */
final class WorkshopCommands implements UnsavedWork {
    private final JFrame editor;
    private final Workbench bench;
    private final Prefs prefs;
    private final Value<Boolean> modified = new Value<>(false);
    private final List<Runnable> editListeners = new ArrayList<>();
    private Optional<WorkshopWindow> window = Optional.empty();

    WorkshopCommands(JFrame editor, Workbench bench, Prefs prefs) {
        this.editor = editor;
        this.bench = bench;
        this.prefs = prefs;
    }

    void declare(Actions actions) {
        actions.add(
                        "workshop.edit",
                        "Edit This Map's Tileset…",
                        () -> edit(Design.of(bench.map.ground().tileset())))
                .hint("Opens its tiles, tree and rules in the workshop.");
        actions.add("workshop.new", "New Tileset…", () -> edit(Design.empty("untitled")))
                .hint("Makes a tileset from your own pictures in the workshop.");
    }

    /** The workshop, while it is open. */
    Optional<WorkshopWindow> window() {
        return window.filter(open -> open.frame.isDisplayable());
    }

    private void edit(Design design) {
        opened().edit(design);
    }

    private WorkshopWindow opened() {
        if (window().isEmpty()) {
            WorkshopWindow fresh = new WorkshopWindow(editor, owner -> new FileDialogs(owner, prefs), this::use);
            fresh.unsaved().onChange(modified::set);
            fresh.workshop.design.onChange(design -> editListeners.forEach(Runnable::run));
            window = Optional.of(fresh);
        }
        return window.orElseThrow();
    }

    private void use(Tileset tileset) {
        // A flat tileset cannot fill floors, and one with floors needs room to build.
        boolean keepsGrid = tileset.hasFloors() == bench.map.ground().tileset().hasFloors();
        Edit change =
                new ChangeTileset(tileset, map -> keepsGrid ? map : new Resize(tileset.usualGrid(), 0, 0).moved(map));
        bench.changeTileset("Use tileset " + tileset.name(), LayerEdits.onGround(change));
        editor.toFront();
    }

    /** Goes on only once unsaved work in the workshop is saved or knowingly dropped. */
    void afterSavingIfWanted(Runnable goOn) {
        window().ifPresentOrElse(open -> open.afterSavingIfWanted(goOn), goOn);
    }

    void close() {
        window().ifPresent(WorkshopWindow::close);
    }

    @Override
    public String untitled() {
        return "a tileset in the workshop";
    }

    @Override
    public Value<Boolean> modified() {
        return modified;
    }

    @Override
    public Optional<Path> file() {
        return window().flatMap(WorkshopWindow::path);
    }

    @Override
    public void onEdit(Runnable listener) {
        editListeners.add(listener);
    }

    /** A map's file holds its whole tileset, so the copy is a map of one cell. */
    @Override
    public void take(Consumer<Supplier<Document>> receiver) {
        window().map(open -> open.workshop.design.get())
                .ifPresent(design -> receiver.accept(() -> {
                    Tileset tileset = design.compile();
                    return new Document(TileMap.blank(tileset, Topology.flat(1, 1), Settings.of(tileset, 0)));
                }));
    }

    @Override
    public void recover(Path copy, Optional<Path> file, Runnable then) {
        Background.run(
                editor,
                "Recovering",
                progress -> Design.of(Documents.read(copy).map().tileset()),
                design -> {
                    opened().recover(design, file);
                    then.run();
                });
    }

    @Override
    public void warn(Notice notice) {
        window().ifPresent(open -> open.workshop.notice.set(notice));
    }
}
