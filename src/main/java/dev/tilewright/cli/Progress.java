package dev.tilewright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A status line that is rewritten in place. It shows only on a terminal, and only once the work has taken a while. */
final class Progress implements AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;

    private final PrintWriter err;
    private final boolean visible;
    private final LongSupplier clock;
    private final long start;
    private long due = QUIET_NANOS;
    private int shownLength;

    Progress(PrintWriter err) {
        this(err, Tty.isAttached(), System::nanoTime);
    }

    Progress(PrintWriter err, boolean visible, LongSupplier clock) {
        this.clock = clock;
        this.start = clock.getAsLong();
        this.err = err;
        this.visible = visible;
    }

    /** Cheap enough to call at every step, from any thread. */
    void show(Supplier<String> activity) {
        if (visible) {
            redrawIfDue(activity);
        }
    }

    /** For a file that is being written. */
    DoubleConsumer writing(Path file) {
        return done -> show(() -> "Writing " + file.getFileName() + ": " + (int) (done * 100) + "%");
    }

    private synchronized void redrawIfDue(Supplier<String> activity) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed >= due) {
            due = elapsed + REDRAW_NANOS;
            draw(activity.get() + " (" + Duration.ofNanos(elapsed).toSeconds() + " s)");
        }
    }

    /** Prints a line of results without mixing it with the status line. */
    synchronized void print(PrintWriter out, String line) {
        close();
        out.println(line);
    }

    private void draw(String line) {
        err.print(line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
        err.flush();
        shownLength = line.length();
    }

    @Override
    public synchronized void close() {
        if (shownLength > 0) {
            draw("");
        }
    }
}
