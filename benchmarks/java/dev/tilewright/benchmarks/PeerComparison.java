package dev.tilewright.benchmarks;

import dev.tilewright.core.generate.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Prints Markdown tables that compare the solver with two in C++. The method is in benchmarks/README.md. */
public final class PeerComparison {
    private static final Map<String, String> SUBSETS = Map.of("Circuit.xml", "Turnless", "Knots.xml", "Standard");
    private static final Duration WARM_UP = Duration.ofMillis(500);
    private static final Duration BUDGET = Workplace.TIME_LIMIT.dividedBy(4);
    private static final int SEEDS = 3 * Rounds.COUNT;

    private final Peer fastWfc;
    private final Peer merrell;

    private record Row(Duel entropy, Duel scanline, Duel byDefault) {}

    private PeerComparison(Peer fastWfc, Peer merrell) {
        this.fastWfc = fastWfc;
        this.merrell = merrell;
    }

    public static void main(String[] args) throws IOException {
        if (args.length < 3 || args.length > 4) {
            System.err.println("Arguments: FAST_WFC_PROGRAM MERRELL_PROGRAM WAVE_FUNCTION_COLLAPSE_FOLDER [FILTER]");
            System.exit(2);
        }
        PeerComparison comparison = new PeerComparison(new FastWfc(Path.of(args[0])), new Merrell(Path.of(args[1])));
        String filter = args.length > 3 ? args[3] : "";
        comparison.table("Tiled sets, 128x128", problems(Path.of(args[2], "tilesets"), ".xml", filter));
        comparison.table("Pictures, 96x96, wrapped", problems(Path.of(args[2], "samples"), ".png", filter));
    }

    private static List<Problem> problems(Path folder, String extension, String filter) throws IOException {
        List<Problem> problems = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(extension) && name.contains(filter)) {
                    problems.add(Problem.read(List.of(file.toString())));
                    if (SUBSETS.containsKey(name)) {
                        problems.add(Problem.read(List.of(file.toString(), SUBSETS.get(name))));
                    }
                }
            }
        }
        return problems;
    }

    private void table(String title, List<Problem> problems) {
        if (problems.isEmpty()) {
            return;
        }
        System.out.println("\n" + title + ". Median ms for a finished map, on one thread.\n");
        Markdown.header(
                "case",
                "fast-wfc",
                "ours, entropy",
                "ratio",
                "Merrell",
                "ours, scanline",
                "ratio",
                "ours, default",
                "ratio to fast-wfc",
                "ours, default, cold");
        Rounds.warmUp(ourSides(problems.get(0)), Rounds.FIRST_WARM_UP);
        List<Row> rows = problems.stream().map(this::row).toList();
        means("geometric mean (cases) where the peer finishes", rows, Duel::peerFinished);
        means("the same, with the time that it wastes on the others", rows, duel -> true);
    }

    private static List<WholeMap> ourSides(Problem problem) {
        WholeMap map = new WholeMap(problem.name(), problem.tileset(), problem.topology(), SEEDS);
        return List.of(map.in(Order.ENTROPY), map.in(Order.SCANLINE), map);
    }

    private Row row(Problem problem) {
        List<WholeMap> ours = ourSides(problem);
        Rounds.warmUp(ours, WARM_UP);
        List<Timing> sides = Rounds.run(
                List.of(
                        new PeerMap(fastWfc, problem),
                        ours.get(0),
                        new PeerMap(merrell, problem),
                        ours.get(1),
                        ours.get(2),
                        new ColdMap(problem)),
                BUDGET);
        Duel entropy = new Duel(sides.get(0), sides.get(1));
        Duel scanline = new Duel(sides.get(2), sides.get(3));
        Duel byDefault = new Duel(entropy.theirs(), sides.get(4));
        Markdown.row(
                problem.name(),
                time(entropy.theirs()),
                time(entropy.ours()),
                entropy.verdict(),
                time(scanline.theirs()),
                time(scanline.ours()),
                scanline.verdict(),
                time(byDefault.ours()),
                byDefault.verdict(),
                time(sides.get(5)));
        return new Row(entropy, scanline, byDefault);
    }

    private static String time(Timing timing) {
        String millis = Timing.figure(timing.millisPerMap());
        if (timing.solved() == 0) {
            return "no map in " + millis;
        }
        int invalid = timing.job() instanceof PeerMap peer ? peer.invalidMaps() : 0;
        return millis
                + (timing.solved() < timing.job().seeds() ? " (" + timing.tally() + ")" : "")
                + (invalid > 0 ? ", " + invalid + " invalid" : "");
    }

    private static void means(String title, List<Row> rows, Predicate<Duel> counts) {
        Function<Function<Row, Duel>, String> mean =
                column -> Duel.mean(rows.stream().map(column).filter(counts).toList());
        Markdown.row(
                title,
                "",
                "",
                mean.apply(Row::entropy),
                "",
                "",
                mean.apply(Row::scanline),
                "",
                mean.apply(Row::byDefault),
                "");
    }
}
