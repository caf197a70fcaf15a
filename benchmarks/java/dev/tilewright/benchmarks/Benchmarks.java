package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Sources;
import dev.tilewright.layers.Recipe;
import dev.tilewright.testing.GuminSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Prints a Markdown table of warm timings. The arguments are described in benchmarks/README.md. */
public final class Benchmarks {
    private static final Duration LATER_WARM_UP = Duration.ofMillis(500);

    private Benchmarks() {}

    public static void main(String[] args) {
        List<Case> cases = bundledCases();
        cases.addAll(recipeCases());
        if (args.length > 0) {
            cases.addAll(guminCases(Path.of(args[0])));
        }
        cases.removeIf(each -> args.length > 1 && !each.name().contains(args[1]));

        Markdown.header("case", "solved", "median, ms", "95th percentile, ms");
        for (int i = 0; i < cases.size(); i++) {
            List<Case> alone = List.of(cases.get(i));
            Rounds.warmUp(alone, i == 0 ? Rounds.FIRST_WARM_UP : LATER_WARM_UP);
            Timing timing = Rounds.run(alone, Rounds.UNHURRIED).get(0);
            Markdown.row(
                    timing.job().name(),
                    timing.tally(),
                    Timing.figure(timing.percentileMillis(50)),
                    Timing.figure(timing.percentileMillis(95)));
        }
    }

    private static List<Case> bundledCases() {
        List<Case> cases = new ArrayList<>();
        for (String name : Sources.bundledNames()) {
            Tileset tileset = Sources.tileset(name);
            if (tileset.hasFloors()) {
                cases.add(new WholeMap(name, tileset, Topology.solid(70, 65, 10), 20));
            } else {
                cases.add(new WholeMap(name, tileset, Topology.flat(256, 256), 100));
                cases.add(new StrokeRefill(name, tileset, Topology.flat(256, 256)));
            }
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

    private static List<Case> recipeCases() {
        List<Case> cases = new ArrayList<>();
        for (String name : Recipes.bundledNames()) {
            Recipe recipe = Recipes.find(name).orElseThrow();
            cases.add(new LayeredWorld(recipe, 1, 100));
            cases.add(new LayeredWorld(recipe, 10, 10));
        }
        return cases;
    }
}
