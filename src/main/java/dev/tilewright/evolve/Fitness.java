package dev.tilewright.evolve;

import dev.tilewright.core.rule.Tiling;

/** Rates finished levels; more is better. The level is a live view, good only during the call. */
@FunctionalInterface
public interface Fitness {
    double of(Tiling level);
}
