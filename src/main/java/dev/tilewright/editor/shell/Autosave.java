package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Dialogs;
import java.awt.Component;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work, and offers back the work of an editor that did not close. */
final class Autosave implements AutoCloseable {
    private static final int INTERVAL_MILLIS = 2000;
    /** On a huge map, saving may take no more than this part of the time. */
    private static final int REST_PER_SAVE = 5;

    private final UnsavedWork work;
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

    Autosave(UnsavedWork work, Path root) {
        this.work = work;
        this.root = root;
        work.onEdit(() -> behind = true);
        work.modified().onChange(modified -> {
            behind = modified;
            if (!modified) {
                onDisk(this::discard);
            }
        });
        timer.start();
    }

    private void tick() {
        if (behind && work.modified().get() && !writing && System.nanoTime() - restUntil >= 0) {
            behind = false;
            work.take(document -> {
                Optional<Path> origin = work.file();
                if (work.modified().get()) {
                    writing = true;
                    onDisk(() -> write(document, origin));
                }
            });
        }
    }

    private void onDisk(Runnable task) {
        if (!disk.isShutdown()) {
            disk.execute(task);
        }
    }

    private void write(Supplier<Document> document, Optional<Path> origin) {
        long start = System.nanoTime();
        try {
            copy = copy == null ? RecoveryFile.create(root) : copy;
            copy.write(document.get(), origin);
        } catch (BadInputException e) {
            EventQueue.invokeLater(
                    () -> work.warn(Notice.warn("Autosave failed, so save your work. " + e.getMessage())));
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
    void offerRecovery(Component window) {
        RecoveryFile.findAbandoned(root).ifPresent(found -> {
            String name = found.origin()
                    .map(origin -> String.valueOf(origin.getFileName()))
                    .orElse(work.untitled());
            int answer = Dialogs.ask(
                    window,
                    "Recover Work",
                    "Tilewright did not close properly last time, and has kept your unsaved changes to " + name + ".",
                    "Recover",
                    "Discard",
                    "Later");
            if (answer == 0) {
                work.recover(
                        found.map(),
                        found.origin(),
                        () -> onDisk(() -> {
                            discard();
                            copy = found;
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
