package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.evolve.Breeding;
import dev.tilewright.evolve.Evolution;
import dev.tilewright.evolve.Method;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Player;
import dev.tilewright.evolve.Score;
import dev.tilewright.evolve.Terrain;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Words;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** Repeats the published comparison of Genetic-WFC with its two baselines. See benchmarks/README.md. */
public final class EvolutionBenchmarks {
    private static final int EPOCHS = 6000;
    private static final int EARLY = 300;
    private static final int OFFSPRING = 50;
    private static final Topology GRID = Topology.flat(15, 15);
    private static final List<Score> SCORES = List.of(Score.NOVELTY, Score.SAFETY, Score.COMPLEXITY);

    private EvolutionBenchmarks() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
        Markdown.header(
                "method",
                "fitness at epoch " + EARLY,
                "at " + EPOCHS,
                "novelty",
                "safety",
                "complexity",
                "seconds a run");
        for (Method method : Method.values()) {
            List<double[]> runs = IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> run(method, seed))
                    .toList();
            Markdown.row(Stream.concat(
                            Stream.of(Words.of(method)),
                            IntStream.range(0, SCORES.size() + 3)
                                    .mapToObj(column -> spread(runs.stream()
                                            .mapToDouble(run -> run[column])
                                            .toArray())))
                    .toArray(String[]::new));
        }
    }

    /** The best fitness early on, the best level's fitness and scores in the end, and the time. */
    private static double[] run(Method method, int seed) {
        Tileset arena = Sources.tileset("arena");
        Terrain terrain = Terrain.of(arena);
        long start = System.nanoTime();
        try (Evolution evolution = new Evolution(
                Maps.blank(arena, GRID, seed),
                new RoaringBitmap(),
                Breeding.usual(method, OFFSPRING, GRID.size()),
                () -> Persona.usual().judge(terrain, GRID),
                Runtime.getRuntime().availableProcessors())) {
            double early = bestAt(EARLY, evolution).fitness();
            Evolution.Rated best = bestAt(EPOCHS, evolution);
            double seconds = (System.nanoTime() - start) / 1e9;
            Oracle.assertValid(best.map());
            Player player = new Player(terrain, GRID);
            player.play(best.map());
            return Stream.of(
                            DoubleStream.of(early, best.fitness()),
                            SCORES.stream().mapToDouble(player::score),
                            DoubleStream.of(seconds))
                    .flatMapToDouble(figures -> figures)
                    .toArray();
        }
    }

    private static Evolution.Rated bestAt(int epoch, Evolution evolution) {
        while (evolution.epoch() < epoch) {
            evolution.advance(() -> false);
        }
        return evolution.best(1).get(0);
    }

    /** The mean, and the standard deviation of the sample. */
    private static String spread(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return String.format(Locale.ROOT, "%.3f (%.3f)", mean, Math.sqrt(squares / Math.max(1, values.length - 1)));
    }
}
