package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.GuminSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Prints a Markdown table of warm timings. The arguments are described in benchmarks/README.md. */
public final class Benchmarks {
    private static final Duration FIRST_WARM_UP = Duration.ofSeconds(5);
    private static final Duration LATER_WARM_UP = Duration.ofMillis(500);

    private Benchmarks() {}

    public static void main(String[] args) {
        List<Case> cases = bundledCases();
        if (args.length > 0) {
            cases.addAll(guminCases(Path.of(args[0])));
        }
        cases.removeIf(each -> args.length > 1 && !each.name().contains(args[1]));

        System.out.println("| case | solved | median, ms | 95th percentile, ms |");
        System.out.println("|---|--:|--:|--:|");
        for (int i = 0; i < cases.size(); i++) {
            warmUp(cases.get(i), i == 0 ? FIRST_WARM_UP : LATER_WARM_UP);
            System.out.println(measure(cases.get(i)));
        }
    }

    private static List<Case> bundledCases() {
        List<Case> cases = new ArrayList<>();
        for (String name : Sources.bundledNames()) {
            Tileset tileset = Sources.tileset(name);
            cases.add(new WholeMap(name, tileset, Topology.flat(256, 256), 100));
            cases.add(new StrokeRefill(name, tileset, Topology.flat(256, 256)));
        }
        return cases;
    }

    private static List<Case> guminCases(Path folder) {
        List<Topology> grids = List.of(
                Topology.flat(128, 128),
                Topology.flat(512, 512),
                Topology.flat(64, 64).wrapping(Set.of(Axis.X, Axis.Y)));
        return grids.stream()
                .flatMap(grid -> GuminSet.all().stream()
                        .<Case>map(set -> new WholeMap(set.toString(), set.readFrom(folder), grid, 20)))
                .toList();
    }

    /** On other seeds than those that are timed. */
    private static void warmUp(Case job, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        for (int seed = job.seeds(); System.nanoTime() < end; seed++) {
            job.run(seed);
        }
    }

    /** The times include those of the runs that failed. */
    private static String measure(Case job) {
        List<Case.Trial> trials =
                IntStream.range(0, job.seeds()).mapToObj(job::run).toList();
        long solved = trials.stream().filter(Case.Trial::solved).count();
        double[] millis = trials.stream()
                .mapToDouble(trial -> trial.nanos() / 1e6)
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %d of %d | %.1f | %.1f |",
                job.name(),
                solved,
                trials.size(),
                percentile(millis, 50),
                percentile(millis, 95));
    }

    private static double percentile(double[] sorted, int percent) {
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }
}
