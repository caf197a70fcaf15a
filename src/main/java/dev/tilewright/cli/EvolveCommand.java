package dev.tilewright.cli;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.evolve.Breeding;
import dev.tilewright.evolve.Dressing;
import dev.tilewright.evolve.Evolution;
import dev.tilewright.evolve.Method;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Player;
import dev.tilewright.evolve.Score;
import dev.tilewright.evolve.Terrain;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.io.Words;
import dev.tilewright.formats.json.JsonText;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Breeds levels for a simulated player, and writes the fittest. */
@Command(
        name = "evolve",
        description = "Evolve a level toward a play experience.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tilewright evolve arena --fitness sniper --dress ruins -o arena.png",
            "  tilewright evolve dungeon --size 24x24 --epochs 50 --fitness path=1,walkable=0.5 -o maze.png"
        })
final class EvolveCommand implements Runnable {
    private static final int MOST_EPOCHS = 100_000_000;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Mixin
    MapOptions map = new MapOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    FitnessOptions fitness = new FitnessOptions();

    @Option(
            names = "--epochs",
            paramLabel = "N",
            description = "How many generations to breed (default: 500, or 40 for a large tileset).")
    @Nullable
    String epochs;

    @Option(
            names = "--population",
            paramLabel = "N",
            description = "How many children each has (default: 50). A fifth as many of the best live on.")
    String population = "50";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "genetic (default), or to compare with it, no-reencode or random.")
    String method = "genetic";

    @Option(
            names = "--dress",
            paramLabel = "TILESET",
            description =
                    "Write the level in this tileset's art, which has a meta-tile for each greybox tile: ruins for arena.")
    @Nullable
    String dress;

    @Option(names = "--stats", description = "Print a line of JSON: fitness, the scores, evaluations, millis.")
    boolean stats;

    @Override
    public void run() {
        outputs.requireUnless(stats, spec);
        Optional<Integer> asked = Optional.ofNullable(epochs)
                .map(typed -> Disk.naming("--epochs", () -> (int) Numbers.whole(typed, 0, MOST_EPOCHS)));
        int offspring = Disk.naming("--population", () -> (int) Numbers.whole(population, 1, Breeding.MOST_OFFSPRING));
        Method how = Disk.naming("--method", () -> Words.parse(method, Method.class));
        Persona persona = fitness.persona();
        Optional<Tileset> art = Optional.ofNullable(dress).map(Sources::tileset);
        TileMap start = map.start(source.tileset(), Evolution.USUAL_SIZE, run.seed(1));
        Topology grid = start.topology();
        Terrain terrain = fitness.terrain(start.tileset());
        outputs.check(new Document(start), "");
        Solver solver = new Solver(Order.AUTO, Double.POSITIVE_INFINITY, 1);
        try (Staging staging = new Staging();
                Progress progress = new Progress(spec.commandLine().getErr());
                Evolution evolution = new Evolution(
                        start,
                        new RoaringBitmap(),
                        Breeding.usual(how, offspring, grid.size()),
                        () -> persona.judge(terrain, grid),
                        run.threads())) {
            // Says at once why, if there is no level at all, or none that the art can dress.
            TileMap any = solver.solve(start, start.settings().seed(), source.source, () -> false)
                    .map();
            art.ifPresent(tileset -> Dressing.paint(any, tileset));
            int epochCount = asked.orElse(evolution.usualEpochs());
            long began = System.nanoTime();
            for (int epoch = 0; epoch <= epochCount; epoch++) {
                evolution.advance(() -> false);
                progress.show(() -> String.format(
                        Locale.ROOT,
                        "Epoch %d of %d, fitness %.3f",
                        evolution.epoch(),
                        epochCount,
                        evolution.fitness().getMax()));
            }
            long millis = (System.nanoTime() - began) / 1_000_000;
            Evolution.Rated best = evolution.best(1).stream()
                    .findFirst()
                    .orElseThrow(() -> new NoMapFound(source.source
                            + ": No chromosome gave a level. Try another seed, more epochs or fewer rules."));
            TileMap level = art.map(tileset -> solver.solve(
                                    Dressing.paint(best.map(), tileset),
                                    start.settings().seed(),
                                    String.valueOf(dress),
                                    () -> false)
                            .map())
                    .orElse(best.map());
            outputs.stage(new Document(level), "", run.threads(), progress, staging);
            staging.commit();
            if (stats) {
                progress.print(
                        spec.commandLine().getOut(),
                        stats(best, new Player(terrain, grid), evolution.evaluations(), millis));
            }
        }
    }

    private static String stats(Evolution.Rated best, Player player, long evaluations, long millis) {
        player.play(best.map());
        Map<String, Object> stats = JsonText.object("fitness", best.fitness());
        Stream.of(Score.values()).forEach(score -> stats.put(Words.of(score), player.score(score)));
        stats.put("evaluations", evaluations);
        stats.put("millis", millis);
        return JsonText.line(stats);
    }
}
