package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Prints Markdown tables of how the solver copes with size, cores and hard cases. See benchmarks/README.md. */
public final class ScaleBenchmarks {
    private static final Topology SMALL = Topology.flat(128, 128);
    private static final Topology LARGE = Topology.flat(1024, 1024);
    private static final Topology HUGE = Topology.flat(4096, 4096);
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final int HARD_SEEDS = 10;

    private final Path samples;
    private final String filter;

    private ScaleBenchmarks(Path samples, String filter) {
        this.samples = samples;
        this.filter = filter;
    }

    public static void main(String[] args) {
        ScaleBenchmarks benchmarks = new ScaleBenchmarks(Path.of(args[0]), args.length > 1 ? args[1] : "");
        benchmarks.growth();
        System.out.println();
        benchmarks.hardCases();
    }

    private void growth() {
        Markdown.header(
                "case",
                "solved",
                "ns a cell, 128x128",
                "ns a cell, 1024x1024",
                "growth",
                "ms, one thread",
                "ms, two threads",
                "speed-up");
        List<WholeMap> maps = List.of(
                bundled("overworld", LARGE, Rounds.COUNT),
                sample(LARGE, Rounds.COUNT, "tilesets/Knots.xml", "Standard"),
                sample(LARGE, Rounds.COUNT, "tilesets/Circuit.xml", "Turnless"),
                sample(LARGE, Rounds.COUNT, "tilesets/Castle.xml"),
                sample(LARGE, Rounds.COUNT, "tilesets/Summer.xml"));
        maps.stream().filter(this::wanted).forEach(ScaleBenchmarks::growthRow);
    }

    private static void growthRow(WholeMap large) {
        List<WholeMap> sides = List.of(
                new WholeMap(large.tilesetName(), large.tileset(), SMALL, 10 * Rounds.COUNT),
                large,
                large.onThreads(2));
        Rounds.warmUp(sides, WARM_UP);
        List<Timing> timings = Rounds.run(sides, Rounds.UNHURRIED);
        double smallCell = timings.get(0).millisPerMap() * 1e6 / SMALL.size();
        double oneThread = timings.get(1).millisPerMap();
        double twoThreads = timings.get(2).millisPerMap();
        double largeCell = oneThread * 1e6 / LARGE.size();
        Markdown.row(
                large.name(),
                timings.get(1).tally(),
                Timing.figure(smallCell),
                Timing.figure(largeCell),
                Timing.figure(largeCell / smallCell),
                Timing.figure(oneThread),
                Timing.figure(twoThreads),
                Timing.figure(oneThread / twoThreads));
    }

    private void hardCases() {
        Markdown.header("case", "solved", "median, ms", "slowest, ms");
        Set<Axis> both = Set.of(Axis.X, Axis.Y);
        WholeMap huge = bundled("overworld", HUGE, 1);
        List<Case> cases = List.of(
                sample(LARGE, HARD_SEEDS, "tilesets/Castle.xml"),
                sample(LARGE, HARD_SEEDS, "tilesets/Summer.xml"),
                sample(SMALL.wrapping(both), HARD_SEEDS, "tilesets/Knots.xml", "CE"),
                sample(Topology.flat(96, 96).wrapping(both), HARD_SEEDS, "samples/Cat.png"),
                huge,
                huge.onThreads(2),
                new PngExport(huge.onThreads(2)));
        for (Case job : cases.stream().filter(this::wanted).toList()) {
            Timing timing = Rounds.run(List.of(job), Rounds.UNHURRIED).get(0);
            Markdown.row(
                    job.name(),
                    timing.tally(),
                    Timing.figure(timing.percentileMillis(50)),
                    Timing.figure(timing.percentileMillis(100)));
        }
    }

    private boolean wanted(Case job) {
        return job.name().contains(filter);
    }

    private static WholeMap bundled(String name, Topology topology, int seeds) {
        Tileset tileset = Sources.tileset(name);
        return new WholeMap(name, tileset, topology, seeds);
    }

    private WholeMap sample(Topology topology, int seeds, String file, String... subset) {
        Problem problem =
                Problem.read(Stream.concat(Stream.of(samples.resolve(file).toString()), Stream.of(subset))
                        .toList());
        return new WholeMap(problem.name(), problem.tileset(), topology, seeds);
    }
}
