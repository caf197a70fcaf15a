package dev.tilewright.layers;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.Refit;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.roaringbitmap.RoaringBitmap;

/** Runs the solver and post-processing on sheets and on windows of them. Any number of threads may share one. */
final class Finisher {
    private final BooleanSupplier cancelled;
    private final Order order;
    private final AtomicInteger repairs = new AtomicInteger();

    /** Handed from region to region, since most of what they remember comes up again. */
    private final Map<Tileset, Queue<Domains>> spareDomains = new ConcurrentHashMap<>();

    Finisher(Order order, BooleanSupplier cancelled) {
        this.order = order;
        this.cancelled = cancelled;
    }

    /** The map as far as the solver got, once whatever contradicts itself has given way. */
    Completion finish(TileMap start) {
        Tileset tileset = start.tileset();
        Queue<Domains> spares = spareDomains.computeIfAbsent(tileset, unseen -> new ConcurrentLinkedQueue<>());
        Wave wave = new Wave(
                tileset, start.topology(), Objects.requireNonNullElseGet(spares.poll(), () -> new Domains(tileset)));
        Propagator propagator = new Propagator(wave);
        if (!propagator.load(start::state)) {
            if (!propagator.load(cell -> Cell.BLANK)) {
                return new Completion(
                        new Outcome.GaveUp(Topology.NONE, "The tileset has no map of this shape."), start);
            }
            propagator.load(Refit.of(start)::state);
        }
        Outcome outcome = new Generator(wave, start.settings(), Job.wholeMap(order)).finish(cancelled);
        stopIfCancelled();
        repairs.addAndGet(outcome instanceof Outcome.Solved solved ? solved.repairs() : 0);
        TileMap map = start.withStates(wave::state);
        spares.add(wave.domains());
        return new Completion(outcome, map);
    }

    /** Finishes the map and takes it through the steps, which see only these cells. */
    Completion finish(TileMap start, List<Step> steps, RoaringBitmap seen) {
        Completion done = finish(start);
        Tileset tileset = start.tileset();
        for (Step step : steps) {
            TileMap map = done.map();
            if (map.unfinishedCount() > 0) {
                break;
            }
            RoaringBitmap changed =
                    step.cells(map, seen, Cells.where(seen, cell -> !Sheet.isDesigners(map.state(cell), tileset)));
            int node = tileset.tree().find(step.result());
            if (!changed.isEmpty()) {
                done = finish(map.withStates(cell -> changed.contains(cell)
                        ? Sheet.laid(node, Cell.mix(map.state(cell)), tileset)
                        : map.state(cell)));
            }
        }
        return done;
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    int repairs() {
        return repairs.get();
    }
}
