package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The result of finishing a map in one go, with no editing around it. After a failure the map is the one given. */
public record Completion(Outcome outcome, TileMap map) {
    /** Keeps all that is painted, and what is generated as far as it can. Any number may run at once. */
    public static Completion of(TileMap start, Job job, BooleanSupplier cancelled) {
        return of(start, job, Runtime.getRuntime().availableProcessors(), cancelled);
    }

    /** The same on at most this many threads, any of which may ask {@code cancelled}. The map does not depend on it. */
    public static Completion of(TileMap start, Job job, int threads, BooleanSupplier cancelled) {
        Optional<Layered> due = Layered.of(start.settings()).filter(layers -> job.isWholeMap() && layers.isDue(start));
        Completion tiled = due.isPresent()
                ? due.get().regrown(start, job.order(), threads, cancelled)
                : tiled(start, job, threads, cancelled);
        return new Completion(
                tiled.outcome(),
                tiled.outcome() instanceof Outcome.Solved
                        ? Layered.led(tiled.map().withOverlayFitted())
                        : start);
    }

    private static Completion tiled(TileMap start, Job job, int threads, BooleanSupplier cancelled) {
        if (!Plots.suit(start, job)) {
            return undivided(start, job, cancelled);
        }
        Plots.Filling filling = Plots.fill(start, job, threads, cancelled);
        if (filling.whole() && start.settings().rules().stream().allMatch(rule -> holds(rule, filling.map()))) {
            return new Completion(new Outcome.Solved(filling.repairs()), filling.map());
        }
        // Map-wide rules are yet to be mended, or neighbour rules reached too far for a plot. Only the last try can
        // prove anything.
        for (TileMap from : List.of(filling.map(), start)) {
            if (cancelled.getAsBoolean()) {
                break;
            }
            Completion rest = undivided(from, job, cancelled);
            if (rest.outcome() instanceof Outcome.Solved) {
                return rest;
            }
            if (filling.whole() || from.equals(start)) {
                return new Completion(rest.outcome(), start);
            }
        }
        return new Completion(new Outcome.GaveUp(Topology.NONE, "Stopped before the map was finished."), start);
    }

    private static boolean holds(MapRule rule, TileMap map) {
        return rule.keeper(map).severity(Survey.whole(map.topology())) == 0;
    }

    private static Completion undivided(TileMap start, Job job, BooleanSupplier cancelled) {
        Wave wave = new Wave(start.tileset(), start.topology());
        Outcome outcome = new Propagator(wave).load(start::state)
                ? new Generator(wave, start.settings(), job).finish(cancelled)
                : whyNot(start, wave);
        return new Completion(outcome, outcome instanceof Outcome.Solved ? TileMap.of(wave, start.settings()) : start);
    }

    /** Finds the first cell of a contradictory map that does not fit with those before it. Overwrites the wave. */
    static Outcome.Impossible whyNot(TileMap map, Wave wave) {
        Propagator propagator = new Propagator(wave);
        if (propagator.load(cell -> Cell.BLANK)) {
            Fitter fitter = new Fitter(wave);
            for (int cell : map.topology().cells()) {
                if (!fitter.tighten(cell, map.state(cell))) {
                    return new Outcome.Impossible(
                            cell, Objection.to(wave, cell, map.node(cell)).reason());
                }
                wave.commit();
            }
        }
        return new Outcome.Impossible(
                propagator.conflict(),
                "No map of this size exists: the tileset's rules leave no tile for "
                        + map.topology().describe(propagator.conflict()) + ".");
    }
}
