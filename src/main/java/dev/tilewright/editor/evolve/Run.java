package dev.tilewright.editor.evolve;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.evolve.Breeding;
import dev.tilewright.evolve.Evolution;
import dev.tilewright.evolve.Method;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Player;
import dev.tilewright.evolve.Terrain;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One evolution on a thread of its own. It is steered from the Swing thread, and reports there a few times a second. */
final class Run implements AutoCloseable {
    static final int SHOWN = 4;
    /** It pauses by itself after this many epochs without a better level. */
    static final int PATIENCE = 2000;

    private static final long REPORT_NANOS = 300_000_000;
    private static final int MOST_SAMPLES = 400;
    private static final int CANDIDATES = 30;
    /** A larger map gets fewer offspring, or an epoch would take too long to watch. */
    private static final int MOST_QUICK_CELLS = 32 * 32;

    private static final int FEW_OFFSPRING = 10;
    /** Levels that differ in less than this share of the cells look alike. */
    private static final double ALIKE = 0.08;

    /** The fitness of the population after an epoch. */
    record Sample(int epoch, double best, double mean) {}

    record Result(TileMap map, double fitness, Scores scores) {}

    /** @param resting whether the run has paused by itself */
    record News(int epoch, List<Sample> history, List<Result> best, boolean resting) {}

    final Plot plot;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread daemon = new Thread(task, "tilewright-evolve");
        daemon.setDaemon(true);
        return daemon;
    });
    private final Optional<TileMap> ancestor;
    private final Persona persona;
    private final Terrain terrain;
    private final Consumer<News> listener;
    private final Consumer<String> complaints;
    private volatile boolean going;

    private final List<Sample> history = new ArrayList<>();
    private @Nullable Evolution evolution;
    private List<Result> reported = List.of();
    /** The epochs from one sample to the next, which double as the history grows. */
    private int stride = 1;

    /** @param ancestor a level to go on from, in place of the map's own tiles */
    Run(
            Plot plot,
            Optional<TileMap> ancestor,
            Persona persona,
            Terrain terrain,
            Consumer<News> listener,
            Consumer<String> complaints) {
        this.plot = plot;
        this.ancestor = ancestor;
        this.persona = persona;
        this.terrain = terrain;
        this.listener = listener;
        this.complaints = complaints;
    }

    void resume() {
        going = true;
        thread.execute(() -> {
            try {
                breed();
            } catch (BadInputException e) {
                tell(() -> complaints.accept(String.valueOf(e.getMessage())));
            } catch (RuntimeException | OutOfMemoryError e) {
                tell(() -> complaints.accept("That did not work, but your map is unchanged. (" + e + ")"));
            }
        });
    }

    void pause() {
        going = false;
    }

    /** Nothing is reported after this. */
    @Override
    public void close() {
        pause();
        thread.execute(() -> Optional.ofNullable(evolution).ifPresent(Evolution::close));
        thread.shutdown();
    }

    private void tell(Runnable news) {
        EventQueue.invokeLater(() -> {
            if (!thread.isShutdown()) {
                news.run();
            }
        });
    }

    private Evolution found() {
        TileMap start = ancestor.map(level -> plot.merged(level, plot.map())).orElse(plot.map());
        if (start.unfinishedCount() > 0) {
            // Only a finished level takes part itself.
            start = Completion.of(start, Job.wholeMap(Order.AUTO), thread::isShutdown)
                    .map();
        }
        int offspring = start.topology().size() > MOST_QUICK_CELLS ? FEW_OFFSPRING : Breeding.USUAL_OFFSPRING;
        return new Evolution(
                start,
                plot.part(),
                Breeding.usual(Method.GENETIC, offspring, plot.size()),
                () -> persona.judge(terrain, plot.map().topology()),
                // One core is left to the window and the brush.
                Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    }

    private void breed() {
        Evolution bred = evolution == null ? found() : evolution;
        evolution = bred;
        Player player = new Player(terrain, plot.map().topology());
        double highest = Double.NEGATIVE_INFINITY;
        int improvedAt = bred.epoch();
        long nextReport = System.nanoTime();
        while (going) {
            bred.advance(() -> !going);
            Sample now = sample(bred);
            if (now.best() > highest) {
                highest = now.best();
                improvedAt = now.epoch();
            }
            if (now.epoch() - improvedAt >= PATIENCE) {
                report(bred, player, true);
                return;
            }
            if (!going || System.nanoTime() - nextReport >= 0) {
                report(bred, player, false);
                nextReport = System.nanoTime() + REPORT_NANOS;
            }
        }
    }

    private Sample sample(Evolution bred) {
        DoubleSummaryStatistics fitness = bred.fitness();
        Sample now = new Sample(bred.epoch(), fitness.getMax(), fitness.getAverage());
        if (fitness.getCount() > 0 && now.epoch() % stride == 0) {
            history.add(now);
        }
        if (history.size() > MOST_SAMPLES) {
            stride *= 2;
            history.removeIf(old -> old.epoch() % stride != 0);
        }
        return now;
    }

    private void report(Evolution bred, Player player, boolean resting) {
        reported = unlike(bred.best(CANDIDATES)).stream()
                .map(rated -> result(rated, player))
                .toList();
        News news = new News(bred.epoch(), List.copyOf(history), reported, resting);
        tell(() -> listener.accept(news));
    }

    /** The fittest are near copies of each other, which would be no choice. */
    private List<Evolution.Rated> unlike(List<Evolution.Rated> fittestFirst) {
        List<Evolution.Rated> chosen = new ArrayList<>();
        for (double least : new double[] {ALIKE * plot.size(), 0}) {
            for (Evolution.Rated each : fittestFirst) {
                if (chosen.size() < SHOWN
                        && chosen.stream().allMatch(other -> differences(each.map(), other.map()) > least)) {
                    chosen.add(each);
                }
            }
        }
        return fittestFirst.stream().filter(chosen::contains).toList();
    }

    private static long differences(TileMap one, TileMap other) {
        return one.topology().cells().stream()
                .filter(cell -> one.node(cell) != other.node(cell))
                .count();
    }

    /** A level that was reported before stays the same object, so that its thumbnail is not drawn again. */
    private Result result(Evolution.Rated rated, Player player) {
        return reported.stream()
                .filter(old -> old.map().hasCellsOf(rated.map()))
                .findFirst()
                .orElseGet(() -> {
                    player.play(rated.map());
                    return new Result(rated.map(), rated.fitness(), Scores.of(player));
                });
    }
}
