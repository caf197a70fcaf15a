package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.formats.map.MapFile;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** The real window on a map, given mouse events whose effect is timed until the display server has drawn it. */
final class TimedWindow implements AutoCloseable {
    final MainWindow window;
    final Workbench bench;

    private final EventThread events = new EventThread();
    private CompletableFuture<Long> filled = CompletableFuture.completedFuture(0L);

    TimedWindow(TileMap map, Path home) {
        Path file = home.resolve("map.twmap");
        MapFile.write(new Document(map), file);
        window = Editor.open(home, Optional.of(file.toString()));
        bench = window.bench;
        events.await("the window", () -> window.canvas.isShowing() && window.canvas.getWidth() > 0);
        // Later, so that the repaint that the change asked for comes first.
        EventThread.run(() ->
                bench.map.onChange(change -> EventQueue.invokeLater(() -> EventQueue.invokeLater(this::noteIfFilled))));
    }

    private void noteIfFilled() {
        if (!filled.isDone() && bench.feedback.queued.get().isEmpty() && !bench.map.isWorking()) {
            filled.complete(drawnAt());
        }
    }

    private static long drawnAt() {
        Toolkit.getDefaultToolkit().sync();
        return System.nanoTime();
    }

    void command(String id) {
        EventThread.run(
                () -> window.frame.getJMenuBar().getActionMap().get(id).actionPerformed(new ActionEvent(this, 0, id)));
        settle();
    }

    void settle() {
        events.settle(bench, () -> false);
    }

    void await(String what, Callable<Boolean> condition) {
        events.await(what, condition);
    }

    /** On the event thread. */
    void mouse(int kind, int button, Point at) {
        int held = button == MouseEvent.NOBUTTON ? 0 : InputEvent.getMaskForButton(button);
        window.canvas.dispatchEvent(new MouseEvent(window.canvas, kind, 0, held, at.x, at.y, 1, false, button));
    }

    void wheel(int notches, Point at) {
        window.canvas.dispatchEvent(new MouseWheelEvent(
                window.canvas,
                MouseEvent.MOUSE_WHEEL,
                0,
                0,
                at.x,
                at.y,
                0,
                false,
                MouseWheelEvent.WHEEL_UNIT_SCROLL,
                1,
                notches));
    }

    /** Nanoseconds from an input until the frame that answers it. */
    long frame(Runnable input) {
        long start = System.nanoTime();
        EventThread.run(input);
        return read(TimedWindow::drawnAt) - start;
    }

    /** Nanoseconds from an input until all that it asked of the worker, such as a preview, is drawn too. */
    long answer(Runnable input) {
        CompletableFuture<Void> answered = new CompletableFuture<>();
        long start = System.nanoTime();
        EventQueue.invokeLater(() -> {
            input.run();
            bench.worker.ask(session -> true, done -> answered.complete(null));
        });
        answered.join();
        return read(TimedWindow::drawnAt) - start;
    }

    /** Nanoseconds from an input that paints until every cell is filled again and drawn. */
    long refill(Runnable input) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        long start = System.nanoTime();
        EventQueue.invokeLater(() -> {
            filled = end;
            input.run();
            EventQueue.invokeLater(this::noteIfFilled);
        });
        return end.join() - start;
    }

    @Override
    public void close() {
        EventThread.run(window::close);
        events.close();
    }
}
