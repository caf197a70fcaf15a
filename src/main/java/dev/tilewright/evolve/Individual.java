package dev.tilewright.evolve;

/** A chromosome and the level that it gave. One that gave none has no states and the worst fitness. */
final class Individual {
    final int[] genes;
    final int[] states;
    final double fitness;

    Individual(int[] genes, int[] states, double fitness) {
        this.genes = genes;
        this.states = states;
        this.fitness = fitness;
    }

    boolean hasLevel() {
        return states.length > 0;
    }
}
