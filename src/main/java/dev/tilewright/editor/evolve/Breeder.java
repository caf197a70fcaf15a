package dev.tilewright.editor.evolve;

import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.evolve.Persona;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Starts, pauses and cancels runs. When the persona or the paint changes, a new one goes on from the best level so far. */
final class Breeder {
    private static final int QUIET_MILLIS = 250;
    private static final Run.News NOTHING = new Run.News(0, List.of(), List.of(), false);

    enum State {
        IDLE,
        RUNNING,
        PAUSED
    }

    final Value<State> state = new Value<>(State.IDLE);
    final Value<Run.News> news = new Value<>(NOTHING);

    private final Workbench bench;
    private final Value<Persona> persona;
    private final TerrainForm terrain;
    private final Timer quiet = new Timer(QUIET_MILLIS, event -> follow());
    private @Nullable Run run;
    /** Where the levels in the news were bred. */
    private @Nullable Plot source;

    private boolean tasteChanged;

    Breeder(Workbench bench, Value<Persona> persona, TerrainForm terrain) {
        this.bench = bench;
        this.persona = persona;
        this.terrain = terrain;
        quiet.setRepeats(false);
        Stream.of(persona, terrain.walkable, terrain.opaque)
                .forEach(value -> value.onChange(now -> {
                    tasteChanged = true;
                    quiet.restart();
                }));
        bench.map.onChange(change -> {
            // The levels are kept, since an undo may bring their grid back.
            if (change.isNewGrid()) {
                pause();
            } else if (change.altersDocument()) {
                quiet.restart();
            }
        });
        bench.onNewDocument(this::cancel);
    }

    /** The number of cells being evolved, if they are not the whole map. */
    int partSize() {
        return run == null ? 0 : run.plot.part().getCardinality();
    }

    /** Goes on with a paused run, unless the grid or the selection is another by now. */
    void start() {
        RoaringBitmap part = bench.selection.get();
        if (run == null
                || !run.plot.sharesGridWith(bench.map)
                || !run.plot.part().equals(part)) {
            cancel();
            begin(part);
        } else if (isOutdated(run)) {
            begin(part);
        } else {
            run.resume();
            state.set(State.RUNNING);
        }
    }

    private boolean isOutdated(Run old) {
        return tasteChanged || !old.plot.suits(bench.map.map());
    }

    private void follow() {
        if (run != null && state.get() == State.RUNNING && isOutdated(run)) {
            if (terrain.obstacle().isPresent()) {
                pause();
            } else {
                begin(run.plot.part());
            }
        }
    }

    private void begin(RoaringBitmap part) {
        stop();
        tasteChanged = false;
        Plot plot = new Plot(bench.map.map(), part);
        run = new Run(
                plot,
                news.get().best().stream().findFirst().map(Run.Result::map),
                persona.get(),
                terrain.terrain(),
                latest -> hear(latest, plot),
                complaint -> {
                    cancel();
                    bench.notice.set(Notice.warn(complaint));
                });
        run.resume();
        state.set(State.RUNNING);
    }

    private void hear(Run.News latest, Plot plot) {
        // A run that is paused before its first level must not cost the levels of the one before.
        if (!latest.best().isEmpty() || latest.epoch() > 0) {
            source = plot;
            news.set(latest);
        }
        if (latest.resting()) {
            pause();
        }
    }

    void pause() {
        if (run != null) {
            run.pause();
            state.set(State.PAUSED);
        }
    }

    /** Drops the run and its levels. */
    void cancel() {
        stop();
        source = null;
        news.set(NOTHING);
        state.set(State.IDLE);
    }

    private void stop() {
        if (run != null) {
            run.close();
            run = null;
        }
    }

    void take(Run.Result result) {
        if (source != null && source.sharesGridWith(bench.map)) {
            bench.perform("Take evolved level", source.taking(result.map()));
        } else {
            bench.notice.set(
                    Notice.warn("That level is for another size or tileset. Undo to get back there, or start again."));
        }
    }
}
