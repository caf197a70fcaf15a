package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.InOrder;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Order;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Staging;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes one map for each seed. The files appear only once every map is made. */
@Command(
        name = "generate",
        description = "Make maps.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tilewright generate overworld -o map.png",
            "  tilewright generate overworld --sketch island.csv --scale 2 -o island.png -o island.twmap",
            "  tilewright generate Knots.xml --subset Standard --wrap --count 10 -o knots.png"
        })
final class GenerateCommand implements Runnable {
    /** Generous, so that the maps being made at once fit in the heap together. */
    private static final int BYTES_PER_CELL = 64;

    private static final int MOST_MAPS = 1_000_000;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Mixin
    MapOptions map = new MapOptions();

    @Mixin
    ObjectOptions objects = new ObjectOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Option(
            names = "--count",
            paramLabel = "K",
            description = "Make K maps from seeds N, N+1, ..., named OUT-<seed>.ext.")
    String count = "1";

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "The order in which cells are decided: auto (default), entropy or scanline.")
    String order = "auto";

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Give up on a map after this long.")
    @Nullable
    String timeLimit;

    @Option(names = "--stats", description = "Print a line of JSON for each map: seed, cells, solveMillis, repairs.")
    boolean stats;

    @Override
    public void run() {
        outputs.requireUnless(stats, spec);
        int maps = Disk.naming("--count", () -> (int) Numbers.whole(count, 1, MOST_MAPS));
        long first = run.seed(maps);
        Order cellOrder = parseOrder();
        double seconds = parseTimeLimit();
        int cores = run.threads();
        TileMap start = objects.addTo(source.recipe()
                .map(recipe -> map.start(recipe, first))
                .orElseGet(() -> map.start(source.tileset(), first)));
        int atOnce = Math.min(Math.min(maps, cores), mapsThatFit(start));
        Solver solver = new Solver(cellOrder, seconds, cores / atOnce);
        IntFunction<String> suffix = number -> maps == 1 ? "" : "-" + (first + number);
        outputs.check(new Document(start), suffix.apply(0));

        try (Staging staging = new Staging();
                Progress progress = new Progress(spec.commandLine().getErr())) {
            InOrder.Task<String> makeMap = (number, cancelled) -> {
                Solver.Result result = solver.solve(start, first + number, placeOfFailure(first + number, maps), () -> {
                    progress.show(() -> maps == 1 ? "Generating" : "Generating map " + (number + 1) + " of " + maps);
                    return cancelled.getAsBoolean();
                });
                outputs.stage(
                        new Document(result.map()), suffix.apply(number), solver.threadsEach(), progress, staging);
                objects.warnings(result.map())
                        .forEach(line -> progress.print(spec.commandLine().getErr(), line));
                return result.stats();
            };
            InOrder.run(maps, atOnce, makeMap, line -> {
                if (stats) {
                    progress.print(spec.commandLine().getOut(), line);
                }
            });
            staging.commit();
        }
    }

    private String placeOfFailure(long failedSeed, int maps) {
        return Objects.requireNonNullElse(map.sketch, source.source) + (maps == 1 ? "" : ", seed " + failedSeed);
    }

    private Order parseOrder() {
        Names orders = new Names(
                "order",
                Stream.of(Order.values()).map(each -> Names.fold(each.name())).toList());
        return Order.valueOf(
                Disk.naming("--order", () -> orders.spelling(order)).toUpperCase(Locale.ROOT));
    }

    private double parseTimeLimit() {
        String typed = timeLimit;
        double seconds =
                typed == null ? Double.POSITIVE_INFINITY : Disk.naming("--time-limit", () -> Numbers.decimal(typed));
        if (seconds <= 0) {
            throw new BadInputException("--time-limit: the time must be more than 0 seconds.");
        }
        return seconds;
    }

    private static int mapsThatFit(TileMap start) {
        long fitting =
                Runtime.getRuntime().maxMemory() / ((long) start.topology().size() * BYTES_PER_CELL);
        return (int) Math.max(1, Math.min(RunOptions.MOST_THREADS, fitting));
    }
}
