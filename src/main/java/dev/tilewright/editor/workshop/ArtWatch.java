package dev.tilewright.editor.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.png.SheetPng;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.sheets.ColorKey;
import java.awt.EventQueue;
import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Reloads tiles when the files that they were cut from change, as one undo step. It polls, since paint programs save by
 * replacing the file and network drives send no events.
 */
final class ArtWatch {
    private static final int PERIOD_MILLIS = 500;

    private final Workshop workshop;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread made = new Thread(task, "tilewright-art-watch");
        made.setDaemon(true);
        return made;
    });
    private final Future<?> polling;
    private volatile List<String> files = List.of();

    // By file, for the polling thread only: how it was at the last poll, and when it was last read.
    private final Map<String, Version> seen = new HashMap<>();
    private final Map<String, Version> read = new HashMap<>();

    private record Version(long modified, long length) {}

    ArtWatch(Workshop workshop) {
        this.workshop = workshop;
        workshop.design.bind(design -> files = TileEdits.files(design));
        polling = thread.scheduleWithFixedDelay(this::poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    void stop() {
        polling.cancel(false);
        thread.shutdown();
    }

    /** A file is read once it has stood still for a poll, so never half-written. A missing one leaves its tiles alone. */
    private void poll() {
        List<String> watched = files;
        read.keySet().retainAll(Set.copyOf(watched));
        Map<String, Picture> changed = new LinkedHashMap<>();
        for (String name : watched) {
            File file = new File(name);
            Version now = new Version(file.lastModified(), file.length());
            if (now.equals(seen.put(name, now)) && file.isFile() && !now.equals(read.put(name, now))) {
                try {
                    changed.put(name, SheetPng.read(Disk.path(name)).picture());
                } catch (BadInputException e) {
                    Notice notice = Notice.warn("The tiles were not reloaded. " + e.getMessage());
                    EventQueue.invokeLater(() -> workshop.notice.set(notice));
                }
            }
        }
        if (!changed.isEmpty()) {
            EventQueue.invokeLater(() -> reload(changed));
        }
    }

    private void reload(Map<String, Picture> changed) {
        Design before = workshop.design.get();
        workshop.apply("Reload art", design -> {
            Design fresh = design;
            for (Map.Entry<String, Picture> file : changed.entrySet()) {
                Picture image = ColorKey.clearAsBefore(design, file.getKey(), file.getValue());
                fresh = TileEdits.reload(fresh, file.getKey(), image);
            }
            return fresh;
        });
        if (!workshop.design.get().equals(before)) {
            workshop.notice.set(Notice.info("The art has changed on disk, and its tiles were reloaded."));
        }
    }
}
