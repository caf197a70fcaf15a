package dev.tilewright.api;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.evolve.Breeding;
import dev.tilewright.evolve.Evolution;
import dev.tilewright.evolve.Fitness;
import dev.tilewright.evolve.Method;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Score;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.roaringbitmap.RoaringBitmap;

/** Runs an evolution in the library's terms. */
final class Breeder {
    private Breeder() {}

    static Persona named(String typed) {
        return Objects.requireNonNull(
                Persona.NAMED.get(new Names("persona", List.copyOf(Persona.NAMED.keySet())).spelling(typed)));
    }

    static Persona weighing(Map<String, Double> typed) {
        Map<Score, Double> weights = new EnumMap<>(Score.class);
        typed.forEach((name, weight) -> {
            if (!Double.isFinite(weight)) {
                throw new BadInputException("The weight of " + Names.quote(name) + " is " + weight + ".");
            }
            if (weights.put(Words.parse(name, Score.class), weight) != null) {
                throw new BadInputException(Names.quote(name) + " is given twice.");
            }
        });
        return new Persona(weights);
    }

    static Fitness asking(LevelFitness fitness, Tiling like) {
        LevelView first = new LevelView(like);
        return level -> fitness.of(new LevelView(level, first));
    }

    /** With its objects and layers following it. The seed steers the breeding only, so a recipe is not asked again. */
    static TileMap fittest(TileMap start, Supplier<Fitness> judges, int threads, int epochs, long seed) {
        if (epochs < 0) {
            throw new BadInputException("The number of epochs cannot be negative.");
        }
        BooleanSupplier interrupted = Thread.currentThread()::isInterrupted;
        try (Evolution evolution = new Evolution(
                start.withSettings(start.settings().withSeed(seed)),
                new RoaringBitmap(),
                Breeding.usual(
                        Method.GENETIC,
                        Breeding.USUAL_OFFSPRING,
                        start.topology().size()),
                judges,
                threads)) {
            do {
                evolution.advance(interrupted);
                if (interrupted.getAsBoolean()) {
                    throw new NoMapException("Stopped before the last epoch.", false);
                }
            } while (evolution.epoch() < epochs);
            TileMap best = evolution.best(1).stream()
                    .findFirst()
                    .orElseThrow(() -> new NoMapException(
                            "No chromosome gave a level. Try another seed, more epochs or fewer rules.", false))
                    .map();
            return Layered.led(best.withSettings(start.settings()).withOverlayFitted());
        }
    }
}
