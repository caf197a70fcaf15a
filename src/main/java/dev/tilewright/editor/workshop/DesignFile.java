package dev.tilewright.editor.workshop;

import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.workshop.Design;
import java.awt.Component;
import java.nio.file.Path;
import java.util.Optional;

/** The design's file: new, open and save. None of them drops unsaved work without asking. */
final class DesignFile {
    final Value<Boolean> modified = new Value<>(false);
    final Value<Optional<Path>> path = new Value<>(Optional.empty());

    private final Component window;
    private final Workshop workshop;
    private final Choosers choosers;
    private Design saved;

    DesignFile(Component window, Workshop workshop, Choosers choosers) {
        this.window = window;
        this.workshop = workshop;
        this.choosers = choosers;
        saved = workshop.design.get();
        workshop.design.onChange(design -> update());
    }

    /** Without a tile there is nothing that could be saved. */
    private void update() {
        modified.set(!workshop.design.get().isEmpty() && !workshop.design.get().equals(saved));
    }

    void forgetSaved() {
        saved = Design.empty("");
        update();
    }

    void declare(Actions actions) {
        actions.add("design.new", "New Tileset", this::startEmpty).keys("menu N");
        actions.add("design.open", "Open Tileset…", this::open).keys("menu O");
        actions.add("design.save", "Save", () -> save(() -> {})).keys("menu S").icon("save");
        actions.add("design.saveAs", "Save As…", () -> saveAs(() -> {})).keys("menu shift S");
    }

    String name() {
        return path.get()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(workshop.design.get().name());
    }

    void startEmpty() {
        afterSavingIfWanted(() -> adopt(Design.empty("untitled"), Optional.empty()));
    }

    void adopt(Design design, Optional<Path> file) {
        saved = design;
        workshop.start(design);
        update();
        path.set(file);
    }

    private void open() {
        choosers.open("Open Tileset", "Tilewright tilesets", "json")
                .ifPresent(file -> afterSavingIfWanted(() -> Background.run(
                        window,
                        "Opening " + file.getFileName(),
                        progress -> Design.of(TilesetReader.read(file)),
                        design -> adopt(design, Optional.of(file)))));
    }

    /** Goes on only once unsaved work is saved or knowingly dropped. */
    void afterSavingIfWanted(Runnable goOn) {
        if (modified.get()) {
            Dialogs.askToSave(window, name(), () -> save(goOn), goOn);
        } else {
            goOn.run();
        }
    }

    private void save(Runnable then) {
        path.get().ifPresentOrElse(file -> saveTo(file, then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        if (workshop.design.get().isEmpty()) {
            workshop.notice.set(Notice.warn("There is nothing to save yet: add some tiles first."));
            return;
        }
        String stem = path.get().map(Disk::stem).orElse(workshop.design.get().name());
        choosers.save("Save Tileset As", "Tilewright tilesets", stem, "json").ifPresent(file -> {
            workshop.apply("Name the tileset", design -> design.named(Disk.stem(file)));
            saveTo(file, then);
        });
    }

    private void saveTo(Path file, Runnable then) {
        Design design = workshop.design.get();
        // The sheet that the tiles were cut from often lies here under the file's own name.
        String atlas = Disk.stem(file) + ".atlas.png";
        Background.export(window, file, progress -> TilesetWriter.write(design.compile(), file, atlas), written -> {
            saved = design;
            update();
            path.set(Optional.of(file));
            workshop.notice.set(Notice.info(
                    "Saved " + file + (workshop.catalogue().hasVoxels() ? "" : ", with its pictures in " + atlas)));
            then.run();
        });
    }
}
