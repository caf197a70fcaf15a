package dev.tilewright.api;

/** Your own measure of a level, for {@link Level#evolve(LevelFitness, int, long)}. */
@FunctionalInterface
public interface LevelFitness {
    /**
     * Rates a finished level: more is better, and NaN is worst. It is called on the thread that evolves, and the view is good
     * only during the call.
     */
    double of(LevelRule.View level);
}
