package dev.tilewright.cli;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.layers.LayeredMap;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Solves maps against the clock. */
record Solver(Order order, double secondsEach, int threadsEach) {
    /** @param stats the map's line for --stats */
    record Result(TileMap map, String stats) {}

    /** The finished map, or else a {@link NoMapFound} whose reason is led by {@code place}. */
    Result solve(TileMap start, long seed, String place, BooleanSupplier cancelled) {
        TileMap seeded = start.withSettings(start.settings().withSeed(seed));
        long began = System.nanoTime();
        BooleanSupplier late = () -> (System.nanoTime() - began) / 1e9 > secondsEach;
        Completion completion = Completion.of(
                seeded, Job.wholeMap(order), threadsEach, () -> cancelled.getAsBoolean() || late.getAsBoolean());
        long micros = (System.nanoTime() - began) / 1000;
        if (completion.outcome() instanceof Outcome.Failure failure) {
            throw new NoMapFound(place + ": "
                    + (failure instanceof Outcome.GaveUp && late.getAsBoolean()
                            ? "No map was found within the time limit. Allow more time, or try another seed or a smaller size."
                            : failure.reason() + advice(failure, start)));
        }
        Map<String, Object> stats = JsonText.object("seed", seed);
        stats.put("cells", start.topology().cells().getCardinality());
        stats.put("solveMillis", BigDecimal.valueOf(micros, 3));
        stats.put("repairs", ((Outcome.Solved) completion.outcome()).repairs());
        LayeredMap.of(completion.map().settings()).ifPresent(layers -> stats.put("fallbacks", layers.fallbacks()));
        return new Result(completion.map(), JsonText.line(stats));
    }

    /** Whoever gave no rule may not know that the tileset has one. */
    private static String advice(Outcome.Failure failure, TileMap map) {
        boolean isTilesets = failure instanceof Outcome.Broken
                && map.tileset().stipulations().stream()
                        .anyMatch(rule -> failure.reason().contains(rule.sentence()));
        return isTilesets ? " The tileset's own rules can be dropped with --no-rules." : "";
    }
}
