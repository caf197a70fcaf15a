package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Frame;
import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Standing;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.editor.worker.Pace;
import dev.tilewright.editor.worker.Worker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.roaringbitmap.RoaringBitmap;

/** The open document and what the designer has in hand. Every edit goes through here to the worker. */
public final class Workbench implements AutoCloseable {
    private static final Notice OUTSIDE = Notice.warn("Tools work only inside the selection. Esc drops it.");
    private static final Notice UNPAINTED =
            Notice.info("Nothing was painted there, so the same tiles may grow back. Regenerate gives others.");

    public final Mirror map;
    public final Worker worker;
    public final Brush brush;
    public final Floors floors;
    public final Preview preview;
    public final Stamp stamp = new Stamp();
    public final Feedback feedback = new Feedback();
    public final Explanation explanation = new Explanation();
    public final RuleMarks ruleMarks = new RuleMarks();
    public final Footprints footprints = new Footprints();
    /** Empty when nothing is selected. */
    public final Value<RoaringBitmap> selection = new Value<>(new RoaringBitmap());

    public final Value<Boolean> hasSelection = new Value<>(false);
    /** The cell under the pointer, or {@link Topology#NONE}. */
    public final Value<Integer> pointer = new Value<>(Topology.NONE);

    public final Value<Notice> notice = new Value<>(Notice.NONE);
    public final Value<Boolean> running = new Value<>(true);
    /** Paused by the designer, or left unfinished by an undo, the timeline or a failure. */
    public final Value<Boolean> stopped = new Value<>(false);

    public final Value<Integer> speed = new Value<>(Pace.INSTANT);

    /** The history as the designer should see it: a gesture can be undone even before the worker has got to it. */
    public final Value<Standing> standing;

    private final List<Runnable> newDocumentListeners = new ArrayList<>();
    private final LastStroke lastStroke = new LastStroke();
    private long step;
    private int editsInFlight;

    public Workbench(Session session) {
        map = new Mirror(session);
        brush = new Brush(map.tree());
        floors = new Floors(map);
        standing = new Value<>(map.standing());
        worker = new Worker(session, map, complaint -> {
            feedback.queued.set(new RoaringBitmap());
            editsInFlight = 0;
            showStanding();
            notice.set(Notice.warn(complaint));
        });
        preview = new Preview(this);
        selection.onChange(cells -> hasSelection.set(!cells.isEmpty()));
        running.onChange(on -> worker.setPace(new Pace(on, speed.get())));
        speed.onChange(fast -> worker.setPace(new Pace(running.get(), fast)));
        map.onChange(this::dropWhatIsStale);
        map.onChange(change -> showStanding());
        running.bind(on -> showStopped());
        map.onChange(change -> showStopped());
        worker.start();
    }

    private void dropWhatIsStale(Mirror.Change change) {
        if (change.isNewTileset()) {
            brush.carryOver(change.before().tileset(), map.tileset());
            stamp.translateTo(map.tileset());
        }
        if (change.isNewGrid()) {
            step++;
            pointer.set(Topology.NONE);
            selection.set(new RoaringBitmap());
            feedback.clear();
            preview.clear();
            explanation.clear();
        }
    }

    private void showStanding() {
        if (editsInFlight == 0) {
            standing.set(map.standing());
        }
    }

    private void showStopped() {
        stopped.set(!running.get() || (map.unfinished() > 0 && !map.isWorking()));
    }

    /** Works on another document from now on. */
    public void adopt(Session session, Runnable then) {
        endGesture();
        selection.set(new RoaringBitmap());
        worker.adopt(session, () -> {
            floors.current.set(0);
            newDocumentListeners.forEach(Runnable::run);
            then.run();
        });
    }

    public void onNewDocument(Runnable listener) {
        newDocumentListeners.add(listener);
    }

    /** Removes all that only shows what the pointer would do. */
    public void clearHover() {
        feedback.footprint.set(new RoaringBitmap());
        feedback.planned.set(new RoaringBitmap());
        preview.clear();
    }

    /** Starts an undo step, and returns the gesture through which edits join it. */
    public Gesture begin(String name) {
        endGesture();
        worker.run(session -> session.begin(name));
        return new Gesture(name, step, map.frame());
    }

    /** Makes an edit that is an undo step by itself. */
    public void perform(String name, Edit edit) {
        begin(name).add(edit, new RoaringBitmap());
    }

    /** The same for an edit that erases these cells. Where none is painted it can seem to do nothing, so that is said. */
    public void erase(String name, Edit edit, RoaringBitmap cells) {
        int root = map.tree().root();
        boolean unpainted = cells.stream().allMatch(cell -> map.paintedByHand(cell) == root);
        perform(name, edit);
        if (unpainted && running.get()) {
            notice.set(UNPAINTED);
        }
    }

    /** Makes an edit that replaces the tileset. It names no cells, so it is safe even if another one is under way. */
    public void changeTileset(String name, Edit edit) {
        endGesture();
        worker.run(session -> session.perform(name, edit), report -> {
            if (!report.message().isEmpty()) {
                notice.set(Notice.warn(report.message()));
            }
        });
    }

    public void allowLastStroke() {
        changeTileset("Allow stroke", lastStroke.allowing(step));
    }

    public void undo() {
        endGesture();
        worker.run(Session::undo);
    }

    public void redo() {
        endGesture();
        worker.run(Session::redo);
    }

    private void endGesture() {
        step++;
        notice.set(Notice.NONE);
        feedback.clearReports();
        preview.clear();
        explanation.clear();
    }

    /** Lets the generator go on, also after an undo or a failure stopped it. */
    public void run() {
        endGesture();
        running.set(true);
        worker.run(Session::resume);
    }

    /** Pauses, and generates a little. */
    public void stepOnce() {
        endGesture();
        running.set(false);
        worker.step();
        if (map.unfinished() == 0 && !map.isWorking()) {
            notice.set(Notice.info("The map is finished. Paint, or wind the timeline back, and then step."));
        }
    }

    public void announceExport(Path file) {
        notice.set(Notice.info("Exported " + file));
    }

    /** The cells that lie in the selection, or all of them if there is none. */
    public RoaringBitmap withinSelection(RoaringBitmap cells) {
        return selection.get().isEmpty() ? cells : RoaringBitmap.and(cells, selection.get());
    }

    /** The same for cells about to be edited. If the selection leaves none, the designer is told why nothing happens. */
    public RoaringBitmap confine(RoaringBitmap cells) {
        RoaringBitmap within = withinSelection(cells);
        if (!within.isEmpty() && notice.get().equals(OUTSIDE)) {
            notice.set(Notice.NONE);
        } else if (within.isEmpty() && !cells.isEmpty()) {
            notice.set(OUTSIDE);
        }
        return within;
    }

    @Override
    public void close() {
        worker.close();
    }

    /** The edits of one drag. Once anything else happens, an undo above all, the rest of the drag is ignored. */
    public final class Gesture {
        private final String name;
        private final long number;
        private final Frame seen;
        private final AtomicLong latest = new AtomicLong();

        private Gesture(String name, long number, Frame seen) {
            this.name = name;
            this.number = number;
            this.seen = seen;
        }

        public boolean isOver() {
            return number != step;
        }

        /** Queues an edit; the cells are shown as waiting until it is done. */
        public void add(Edit edit, RoaringBitmap cells) {
            Edit watched = edit instanceof Stroke stroke ? lastStroke.watching(stroke, number) : edit;
            submit(session -> session.apply(watched), cells);
        }

        private void submit(Function<Session, Report> task, RoaringBitmap cells) {
            if (isOver()) {
                return;
            }
            feedback.enqueue(cells);
            editsInFlight++;
            standing.set(new Standing(name, "", standing.get().revision()));
            worker.run(
                    // The grid can change on the worker before the mirror hears of it.
                    session -> session.draft().frame().sharesGridWith(seen) ? task.apply(session) : Report.done(),
                    report -> {
                        feedback.settle(cells, report);
                        editsInFlight = Math.max(0, editsInFlight - 1);
                        showStanding();
                        if (!report.message().isEmpty()) {
                            notice.set(Notice.warn(report.message()));
                        }
                    });
        }

        /** Queues an edit that makes any earlier one still waiting pointless, as a slider's do. */
        public void supersede(Edit edit) {
            submitLatest(session -> session.apply(edit));
        }

        /** Winds the map to a point on its timeline. */
        public void seek(double position) {
            submitLatest(session -> {
                session.seek(position);
                return Report.done();
            });
        }

        private void submitLatest(Function<Session, Report> task) {
            long mine = latest.incrementAndGet();
            submit(session -> latest.get() == mine ? task.apply(session) : Report.done(), new RoaringBitmap());
        }
    }
}
