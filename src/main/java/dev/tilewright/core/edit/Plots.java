package dev.tilewright.core.edit;

import dev.tilewright.core.Tasks;
import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Fills a large map plot by plot, on several threads.
 *
 * <p>Each plot is solved on a private copy with a margin. Where the margin is finished, repairs may use it, all but its
 * fixed rim. Where it is open it is solved too and then thrown away, which shows that the next plot can go on from there.
 * A plot waits for the earlier ones that its margin touches, so the map is the one that a single thread would make row by
 * row, and no plot is ever closed in on all sides.
 */
final class Plots {
    private static final int SIDE = 128;
    private static final int MARGIN = 8;
    /** For further tries, which also make the margin anew. Any wider, and plots that run at once would overlap. */
    private static final List<Integer> WIDER_MARGINS = List.of(SIDE / 8, SIDE / 4, SIDE / 2);

    private static final int LARGEST_UNDIVIDED = 256 * 256;

    private final TileMap start;
    private final Job job;
    private final BooleanSupplier cancelled;
    private final int[] states;
    private final AtomicInteger repairs = new AtomicInteger();
    /** Handed from plot to plot, since most of what they remember comes up again. */
    private final Queue<Domains> spareDomains = new ConcurrentLinkedQueue<>();

    /** @param whole false if a plot failed, which leaves it and all that wait for it as they were */
    record Filling(TileMap map, boolean whole, int repairs) {}

    private Plots(TileMap start, Job job, BooleanSupplier cancelled) {
        this.start = start;
        this.job = job;
        this.cancelled = cancelled;
        this.states = start.states();
    }

    /** A wrapped map is left whole, because its last plots would be closed in. Plots know nothing of map-wide rules. */
    static boolean suit(TileMap map, Job job) {
        Topology topology = map.topology();
        return job.isWholeMap()
                && map.settings().rules().stream().noneMatch(MapRule::guidesSearch)
                && topology.wrapped().isEmpty()
                && topology.width() * topology.height() > LARGEST_UNDIVIDED;
    }

    static Filling fill(TileMap start, Job job, int threads, BooleanSupplier cancelled) {
        Plots plots = new Plots(start, job, cancelled);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            boolean whole = Tasks.join(plots.schedule(pool));
            return new Filling(start.withStates(plots.states), whole, plots.repairs.get());
        } finally {
            pool.shutdownNow();
        }
    }

    /** The last plot, which waits for all others. */
    private CompletableFuture<Boolean> schedule(Executor pool) {
        Topology grid = start.topology();
        CompletableFuture<Boolean> nothing = CompletableFuture.completedFuture(true);
        List<CompletableFuture<Boolean>> above = List.of(nothing);
        for (int y = 0; y < grid.height(); y += SIDE) {
            List<CompletableFuture<Boolean>> row = new ArrayList<>();
            for (int x = 0; x < grid.width(); x += SIDE) {
                Box plot = new Box(x, y, SIDE, SIDE);
                CompletableFuture<Boolean> left = row.isEmpty() ? nothing : row.get(row.size() - 1);
                CompletableFuture<Boolean> aboveRight = above.get(Math.min(row.size() + 1, above.size() - 1));
                row.add(left.thenCombineAsync(aboveRight, (one, other) -> one && other && solve(plot), pool));
            }
            above = row;
        }
        return above.get(above.size() - 1);
    }

    private boolean solve(Box plot) {
        return solve(plot, MARGIN)
                || WIDER_MARGINS.stream().anyMatch(margin -> !cancelled.getAsBoolean() && solve(plot, margin));
    }

    private boolean solve(Box plot, int margin) {
        Tileset tileset = start.tileset();
        Topology window = start.topology().window(plot.grown(margin));
        Domains domains = Objects.requireNonNullElseGet(spareDomains.poll(), () -> new Domains(tileset));
        Wave wave = new Wave(tileset, window, domains);
        Box inside = plot.grown(margin - 1);
        if (!new Propagator(wave).load(cell -> stateFor(window, cell, inside, margin > MARGIN))
                || !(new Generator(wave, start.settings().withRules(List.of()), job).finish(cancelled)
                        instanceof Outcome.Solved solved)) {
            return false;
        }
        window.cells().forEach((int cell) -> {
            int outer = window.inWhole(cell);
            if ((isFinished(states[outer]) ? inside : plot).contains(window.wholeX(cell), window.wholeY(cell))) {
                states[outer] = wave.state(cell);
            }
        });
        repairs.addAndGet(solved.repairs());
        spareDomains.add(wave.domains());
        return true;
    }

    private int stateFor(Topology window, int cell, Box inside, boolean anew) {
        int state = states[window.inWhole(cell)];
        if (!isFinished(state)) {
            return state;
        }
        if (!inside.contains(window.wholeX(cell), window.wholeY(cell))) {
            return Cell.withLock(state, true);
        }
        return anew ? Cell.released(state, start.tileset().paths()) : state;
    }

    private boolean isFinished(int state) {
        return start.tileset().tree().isTerminal(start.tileset().paths().end(Cell.path(state)));
    }
}
