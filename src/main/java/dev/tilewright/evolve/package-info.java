/** Genetic-WFC: a genetic algorithm that steers the solver toward levels that a simulated player likes. */
@NullMarked
package dev.tilewright.evolve;

import org.jspecify.annotations.NullMarked;
