package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Document;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.tiled.TiledImport;
import java.awt.Component;
import java.nio.file.Path;
import java.util.Optional;

/** Which file the document belongs to, and whether it has changed since it was last in step with that file. */
final class OpenFile {
    private static final long NEVER_SAVED = -1;

    final Value<Boolean> modified = new Value<>(false);
    final Value<Optional<Path>> path;

    private final Workbench bench;
    private final Prefs prefs;
    private long savedRevision;
    /** Counts documents, so that a save that ends late is not credited to the next one. */
    private int document;

    OpenFile(Workbench bench, Prefs prefs, Opening first) {
        this.bench = bench;
        this.prefs = prefs;
        this.path = new Value<>(first.file());
        this.savedRevision = bench.map.standing().revision();
        bench.map.onChange(change -> update());
        path.bind(now -> now.ifPresent(prefs::addRecentFile));
        first.origin().ifPresent(prefs::addRecentFile);
    }

    private void update() {
        modified.set(bench.map.standing().revision() != savedRevision);
    }

    String name() {
        return path.get().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
    }

    /** The name without its extension, to suggest for exports. */
    String stem() {
        return path.get()
                .map(Disk::stem)
                .or(() -> bench.map.layers().map(layers -> layers.recipe().name()))
                .orElse(bench.map.tileset().name());
    }

    /** Replaces the document. Recovered work counts as unsaved. */
    void adopt(Opening opening, boolean unsaved, Runnable then) {
        long revision = unsaved ? NEVER_SAVED : opening.session().standing().revision();
        document++;
        bench.adopt(opening.session(), () -> {
            savedRevision = revision;
            path.set(opening.file());
            opening.origin().ifPresent(prefs::addRecentFile);
            update();
            then.run();
        });
    }

    void saveTo(Component owner, Path file, Runnable then) {
        record Sealed(long revision, Document content) {}
        int saving = document;
        bench.worker.run(
                session -> new Sealed(session.seal(), session.draft().document()),
                taken -> Background.export(
                        owner,
                        file,
                        progress -> Exports.write(taken.content(), file, PictureOptions.atScale(1), progress),
                        written -> {
                            if (saving == document) {
                                savedRevision = taken.revision();
                                path.set(Optional.of(written));
                                prefs.addRecentFile(written);
                                update();
                            }
                            bench.notice.set(Notice.info("Saved " + written
                                    + (TiledImport.isMap(written)
                                            ? ". It holds tiles only: Save As keeps paint and snapshots too."
                                            : "")));
                            then.run();
                        }));
    }
}
