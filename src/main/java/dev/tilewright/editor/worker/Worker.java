package dev.tilewright.editor.worker;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.generate.Outcome;
import java.awt.EventQueue;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The one thread that owns the session. It takes tasks by priority, generates in short slices when there are none, and
 * publishes what changed. Its methods are called on the Swing thread, and none of them waits.
 */
public final class Worker implements AutoCloseable {
    private static final long SLICE_NANOS = 4_000_000;
    /** Longer after an edit, so that its cells usually reach the screen finished rather than flashing in meta colours. */
    private static final long FIRST_SLICE_NANOS = 12_000_000;

    private static final long FRAME_NANOS = 16_000_000;
    /** How long a drag must rest before the layers below follow it. */
    private static final long LULL_NANOS = 40_000_000;

    private static final int STEPS_PER_CHECK = 128;

    /** Edits come before questions, and the generator gets the time that both leave. */
    private enum Priority {
        EDIT,
        QUESTION
    }

    private record Task(Priority priority, long number, Runnable run) {}

    private final BlockingQueue<Task> queue =
            new PriorityBlockingQueue<>(16, Comparator.comparing(Task::priority).thenComparingLong(Task::number));
    private final AtomicLong taskNumbers = new AtomicLong();
    private final Thread thread = new Thread(this::serve, "tilewright-worker");
    private final Publisher publisher;
    private final Consumer<String> complaints;
    private Session session;
    private Pace pace = new Pace(true, Pace.INSTANT);
    private long nextSliceAt;

    /** Takes over the session. Failures and faults go to {@code complaints}, on the Swing thread. */
    public Worker(Session session, Mirror mirror, Consumer<String> complaints) {
        this.session = session;
        this.complaints = complaints;
        this.publisher = new Publisher(mirror, () -> enqueue(Priority.QUESTION, () -> {}));
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Runs a task after all earlier ones. */
    public void run(Consumer<Session> task) {
        enqueue(Priority.EDIT, () -> task.accept(session));
    }

    /** Runs a task, and hands its result to the Swing thread once the mirror shows what it did. */
    public <T> void run(Function<Session, T> task, Consumer<T> then) {
        enqueue(Priority.EDIT, answering(task, then));
    }

    /** Like {@link #run(Function, Consumer)} for a task that changes nothing, and so can wait for any that do. */
    public <T> void ask(Function<Session, T> question, Consumer<T> then) {
        enqueue(Priority.QUESTION, answering(question, then));
    }

    private <T> Runnable answering(Function<Session, T> task, Consumer<T> then) {
        return () -> {
            T result = task.apply(session);
            publisher.afterNextBatch(() -> then.accept(result));
        };
    }

    /** Works on another document from now on. */
    public void adopt(Session other, Runnable then) {
        enqueue(Priority.EDIT, () -> {
            session = other;
            publisher.startOver();
            publisher.afterNextBatch(then);
        });
    }

    public void setPace(Pace newPace) {
        enqueue(Priority.EDIT, () -> pace = newPace);
    }

    public void publishEntropy(boolean wanted) {
        enqueue(Priority.EDIT, () -> publisher.includeEntropy(wanted));
    }

    /** Generates a little, even while paused. */
    public void step() {
        enqueue(Priority.EDIT, () -> {
            session.resume();
            generate(pace.stride());
        });
    }

    private void enqueue(Priority priority, Runnable run) {
        queue.add(new Task(priority, taskNumbers.incrementAndGet(), run));
    }

    private void serve() {
        try {
            while (true) {
                Task task = isGenerating()
                        ? queue.poll(nextSliceAt - System.nanoTime(), TimeUnit.NANOSECONDS)
                        : session.layersLag() ? queue.poll(LULL_NANOS, TimeUnit.NANOSECONDS) : queue.take();
                if (task != null) {
                    guarded(task.run());
                } else if (!isGenerating()) {
                    guarded(() -> session.leadLayers(this::isEditWaiting));
                }
                boolean edited = task != null && task.priority() == Priority.EDIT;
                if (isGenerating() && System.nanoTime() - nextSliceAt >= 0 && !isEditWaiting()) {
                    guarded(() -> generateSlice(edited ? FIRST_SLICE_NANOS : SLICE_NANOS));
                }
                guarded(() -> publisher.publish(session));
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isGenerating() {
        return pace.running() && session.hasWork();
    }

    private boolean isEditWaiting() {
        Task next = queue.peek();
        return next != null && next.priority() == Priority.EDIT;
    }

    private void generateSlice(long nanos) {
        long start = System.nanoTime();
        if (pace.isInstant()) {
            nextSliceAt = start;
            while (session.hasWork() && System.nanoTime() - start < nanos) {
                generate(STEPS_PER_CHECK);
            }
        } else {
            int steps = (int) Math.ceil(pace.stepsPerSecond() * FRAME_NANOS / 1e9);
            nextSliceAt = start + (long) (steps * 1e9 / pace.stepsPerSecond());
            generate(steps);
        }
    }

    private void generate(int steps) {
        assert !EventQueue.isDispatchThread() : "solving would freeze the window";
        // A broken rule is shown by those who watch the map, once. Only a proof tells more than they can.
        session.generate(steps)
                .filter(failure -> !(failure instanceof Outcome.Broken) || failure.proved())
                .ifPresent(failure -> complain(failure.reason()));
    }

    /** Whatever goes wrong, the worker lives on and the document is as it was before the step. */
    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            complain(String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            session.recover();
            complain("That went wrong and was taken back; the rest of your work is safe. (" + e + ")");
            Objects.requireNonNull(thread.getUncaughtExceptionHandler()).uncaughtException(thread, e);
        }
    }

    private void complain(String message) {
        publisher.afterNextBatch(() -> complaints.accept(message));
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
