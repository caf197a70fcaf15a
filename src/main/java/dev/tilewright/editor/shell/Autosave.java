package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Dialogs;
import java.awt.Component;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work, and offers back the work of an editor that did not close. */
final class Autosave implements AutoCloseable {
    private static final int INTERVAL_MILLIS = 2000;
    /** On a huge map, saving may take no more than this part of the time. */
    private static final int REST_PER_SAVE = 5;

    private final Workbench bench;
    private final OpenFile file;
    private final Path root;
    private final Timer timer = new Timer(INTERVAL_MILLIS, event -> tick());
    private final ExecutorService disk = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "tilewright-autosave");
        thread.setDaemon(true);
        return thread;
    });
    /** Touched only on the disk thread. */
    private @Nullable RecoveryFile copy;

    private boolean behind;
    private volatile long restUntil = System.nanoTime();
    private volatile boolean writing;

    Autosave(Workbench bench, OpenFile file, Path root) {
        this.bench = bench;
        this.file = file;
        this.root = root;
        bench.map.onChange(change -> behind |= change.altersDocument());
        file.modified.onChange(modified -> {
            behind = modified;
            if (!modified) {
                onDisk(this::discard);
            }
        });
        timer.start();
    }

    private void tick() {
        if (behind && file.modified.get() && !writing && System.nanoTime() - restUntil >= 0) {
            behind = false;
            bench.worker.ask(session -> session.draft().document(), document -> {
                Optional<Path> origin = file.path.get();
                if (file.modified.get()) {
                    writing = true;
                    onDisk(() -> write(document, origin));
                }
            });
        }
    }

    private void onDisk(Runnable work) {
        if (!disk.isShutdown()) {
            disk.execute(work);
        }
    }

    private void write(Document document, Optional<Path> origin) {
        long start = System.nanoTime();
        try {
            copy = copy == null ? RecoveryFile.create(root) : copy;
            copy.write(document, origin);
        } catch (BadInputException e) {
            EventQueue.invokeLater(
                    () -> bench.notice.set(Notice.warn("Autosave failed, so save your work. " + e.getMessage())));
        } finally {
            restUntil = System.nanoTime() + (System.nanoTime() - start) * REST_PER_SAVE;
            writing = false;
        }
    }

    private void discard() {
        if (copy != null) {
            copy.discard();
            copy = null;
        }
    }

    /** Asks about any abandoned work. If it is taken, its copy becomes this editor's, so a second crash loses nothing. */
    void offerRecovery(Component window, Runnable recovered) {
        RecoveryFile.findAbandoned(root).ifPresent(found -> {
            String name = found.origin()
                    .map(origin -> String.valueOf(origin.getFileName()))
                    .orElse("an untitled map");
            int answer = Dialogs.ask(
                    window,
                    "Recover Work",
                    "Tilewright did not close properly last time, and has kept your unsaved changes to " + name + ".",
                    "Recover",
                    "Discard",
                    "Later");
            if (answer == 0) {
                Background.run(
                        window,
                        "Recovering",
                        progress -> Opening.saved(found.map(), found.origin()),
                        opening -> file.adopt(opening, true, () -> {
                            onDisk(() -> {
                                discard();
                                copy = found;
                            });
                            recovered.run();
                        }));
            } else if (answer == 1) {
                found.discard();
            } else {
                found.close();
            }
        });
    }

    /** The work is saved or knowingly dropped by now. Waits for the copy to go, as the program may end right after. */
    @Override
    public void close() {
        timer.stop();
        if (!disk.isShutdown()) {
            CompletableFuture.runAsync(this::discard, disk).join();
            disk.shutdown();
        }
    }
}
