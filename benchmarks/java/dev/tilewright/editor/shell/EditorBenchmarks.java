package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;

import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.canvas.MapCanvas;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** Prints Markdown tables of how quickly the real window answers, and of what undo steps weigh. It needs a display. */
public final class EditorBenchmarks {
    private static final int WARM_UP = 600;
    private static final int SAMPLES = 400;
    private static final int UNDO_STEPS = 1000;
    private static final int DABS_PER_STROKE = 10;
    private static final Tileset OVERWORLD = Sources.tileset("overworld");
    private static final List<String> BRUSHES = List.of("water", "forest", "village", "mountain", "meadow", "sand");

    private EditorBenchmarks() {}

    public static void main(String[] args) throws IOException {
        Path home = Files.createTempDirectory("tilewright-benchmark");
        System.out.println("| case | median, ms | 95th percentile, ms |\n|---|--:|--:|");
        try (TimedWindow editor = new TimedWindow(finished(512), home)) {
            navigate(editor, "finished 512x512");
            paint(editor);
        }
        try (TimedWindow editor = new TimedWindow(Maps.blank(OVERWORLD, Topology.flat(2048, 2048), 1), home)) {
            navigate(editor, "empty 2048x2048");
        }
        System.out.println("\n| map | heap for 1,000 undo steps, MB |\n|---|--:|");
        for (int side : new int[] {64, 1024}) {
            try (TimedWindow editor = new TimedWindow(finished(side), home)) {
                System.out.printf(Locale.ROOT, "| %dx%d | %.2f |%n", side, side, undoBytes(editor) / 1e6);
            }
        }
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private static TileMap finished(int side) {
        return Maps.complete(Maps.blank(OVERWORLD, Topology.flat(side, side), 1), Order.AUTO)
                .map();
    }

    /** A point that wanders over the middle of the canvas, by about a cell at each step. */
    private static Point wander(TimedWindow editor, int step) {
        MapCanvas canvas = editor.window.canvas;
        return new Point(
                canvas.getWidth() / 2 + (int) (240 * Math.sin(step * 0.07)),
                canvas.getHeight() / 2 + (int) (240 * Math.cos(step * 0.053)));
    }

    private static void navigate(TimedWindow editor, String map) {
        for (String view : List.of("fit", "actualSize")) {
            editor.command("view.fit");
            editor.command("view." + view);
            String where = map + (view.equals("fit") ? ", whole map: " : ", at 100%: ");
            IntFunction<Runnable> hover =
                    step -> () -> editor.mouse(MouseEvent.MOUSE_MOVED, MouseEvent.NOBUTTON, wander(editor, step));
            report(where + "hover", step -> editor.frame(hover.apply(step)));
            report(where + "hover, until preview and inspector show", step -> editor.answer(hover.apply(step)));
            editor.frame(() -> editor.mouse(MouseEvent.MOUSE_PRESSED, MouseEvent.BUTTON2, wander(editor, 0)));
            report(
                    where + "pan",
                    step -> editor.frame(
                            () -> editor.mouse(MouseEvent.MOUSE_DRAGGED, MouseEvent.BUTTON2, wander(editor, step))));
            editor.frame(() -> editor.mouse(MouseEvent.MOUSE_RELEASED, MouseEvent.BUTTON2, wander(editor, 0)));
        }
        editor.command("view.fit");
        report(
                map + ": zoom, ten notches in and out",
                step -> editor.frame(() -> editor.wheel(step / 10 % 2 == 0 ? -1 : 1, wander(editor, 0))));
    }

    /** Each sample is one mouse event of a drag with the first brush, five cells across. */
    private static void paint(TimedWindow editor) {
        Dice dice = new Dice(1);
        report(
                "finished 512x512, at 100%: stroke to pixels",
                step -> {
                    boolean first = step % DABS_PER_STROKE == 0;
                    if (first) {
                        editor.answer(() -> {
                            editor.mouse(MouseEvent.MOUSE_RELEASED, MouseEvent.BUTTON1, wander(editor, step - 1));
                            editor.window.canvas.fit();
                            editor.bench.brush.node.set(OVERWORLD.tree().find(dice.oneOf(BRUSHES)));
                        });
                        editor.command("view.actualSize");
                        editor.frame(() -> editor.window.canvas.pan(dice.below(7000) - 3500, dice.below(7000) - 3500));
                    }
                    return editor.refill(() -> editor.mouse(
                            first ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED,
                            MouseEvent.BUTTON1,
                            wander(editor, 2 * step)));
                });
        Oracle.assertValid(read(editor.bench.map::map));
    }

    /** What the heap gives back when the history of that many dabs is dropped. */
    private static long undoBytes(TimedWindow editor) {
        Dice dice = new Dice(2);
        Topology grid = read(editor.bench.map::topology);
        for (int step = 0; step < UNDO_STEPS; step++) {
            RoaringBitmap dab = grid.box(dice.below(grid.width()), dice.below(grid.height()), 0, 2);
            Stroke stroke = new Stroke(dab, OVERWORLD.tree().find(dice.oneOf(BRUSHES)), Fit.MAKE_ROOM);
            EventThread.run(() -> editor.bench.perform("Paint", stroke));
            editor.settle();
        }
        // Saved, so that no autosave holds a copy of the map while the heap is weighed.
        editor.command("file.save");
        editor.await("the save", () -> editor.bench.notice.get().text().startsWith("Saved"));
        long withHistory = heapInUse();
        editor.answer(() -> editor.bench.worker.run(Session::forgetHistory));
        return withHistory - heapInUse();
    }

    private static long heapInUse() {
        return IntStream.range(0, 5)
                .mapToLong(round -> {
                    ManagementFactory.getMemoryMXBean().gc();
                    return ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                })
                .min()
                .orElseThrow();
    }

    private static void report(String name, IntToLongFunction sample) {
        long[] all = IntStream.range(0, WARM_UP + SAMPLES).mapToLong(sample).toArray();
        long[] nanos = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                Locale.ROOT, "| %s | %.1f | %.1f |%n", name, nanos[SAMPLES / 2] / 1e6, nanos[SAMPLES * 95 / 100] / 1e6);
    }
}
