package dev.tilewright.evolve;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Grows levels from chromosomes and rates them, all on one wave. It belongs to one thread at a time. */
final class Nursery {
    /** A chromosome that takes more steps than this for each cell is not worth waiting for. */
    private static final int STEPS_PER_CELL = 40;

    private final Genome genome;
    private final Fitness fitness;
    private final Wave propagated;
    private final Wave wave;
    private final boolean possible;
    private final Boosts boosts;
    private final Generator generator;

    Nursery(TileMap start, Job job, Genome genome, Fitness fitness) {

        this.genome = genome;
        this.fitness = fitness;
        this.wave = new Wave(start.tileset(), start.topology());
        Settings settings = start.settings();
        Weights asked = settings.weights();
        this.boosts = new Boosts(wave, settings);
        Map<Integer, Double> boostable = IntStream.range(
                        0, start.tileset().tree().edgeCount())
                .filter(edge -> asked.edge(edge) == 0)
                .boxed()
                .collect(Collectors.toMap(edge -> edge, edge -> Boosts.LEAST_WEIGHT));
        this.propagated = new Wave(start.tileset(), start.topology());
        this.possible = new Propagator(propagated).load(start::state);
        wave.copyFrom(propagated);
        this.generator = new Generator(wave, settings.withWeights(asked.with(boostable)), job.biasedBy(boosts));
    }

    Individual grow(int[] genes, long solverSeed, boolean reencode) {
        if (!possible || !solves(genes, solverSeed)) {
            return new Individual(genes, new int[0], Double.NEGATIVE_INFINITY);
        }
        double rating = fitness.of(wave);
        return new Individual(
                reencode ? genome.encode(wave) : genes,
                wave.states(),
                Double.isNaN(rating) ? Double.NEGATIVE_INFINITY : rating);
    }

    private boolean solves(int[] genes, long solverSeed) {
        boosts.express(genes);
        generator.restart(propagated, solverSeed);
        return generator.run(STEPS_PER_CELL * wave.topology().size()).orElse(null) instanceof Outcome.Solved;
    }
}
