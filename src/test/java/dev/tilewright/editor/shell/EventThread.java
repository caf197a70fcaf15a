package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.fail;

import dev.tilewright.editor.state.Workbench;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.assertj.swing.edt.GuiActionRunner;

/** Waits for conditions on the event thread, and fails the test if any thread dies of an exception meanwhile. */
final class EventThread implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private final Thread.UncaughtExceptionHandler usualHandler = Thread.getDefaultUncaughtExceptionHandler();

    EventThread() {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
    }

    static <T> T read(Callable<T> question) {
        return GuiActionRunner.execute(question);
    }

    static void run(Runnable action) {
        GuiActionRunner.execute(action::run);
    }

    void await(String what, Callable<Boolean> condition) {
        long start = System.nanoTime();
        while (!read(condition)) {
            failOnFault();
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                fail("Waited in vain for " + what);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    /** Waits until the worker has done all that it was given, and the mirror shows it. */
    void catchUp(Workbench bench, BooleanSupplier closed) {
        AtomicBoolean caughtUp = new AtomicBoolean();
        EventQueue.invokeLater(() -> bench.worker.ask(session -> true, caughtUp::set));
        await("the worker", () -> closed.getAsBoolean() || caughtUp.get());
    }

    /** The same, and until the generator is done or paused. */
    void settle(Workbench bench, BooleanSupplier closed) {
        catchUp(bench, closed);
        await("the generator", () -> closed.getAsBoolean() || !(bench.running.get() && bench.map.isWorking()));
    }

    private void failOnFault() {
        if (!faults.isEmpty()) {
            throw new AssertionError("A thread died of " + faults.get(0), faults.get(0));
        }
    }

    @Override
    public void close() {
        Thread.setDefaultUncaughtExceptionHandler(usualHandler);
        failOnFault();
    }
}
