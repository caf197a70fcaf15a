package dev.tilewright.evolve;

/**
 * The settings of the genetic algorithm.
 *
 * @param offspring how many levels each epoch makes
 * @param elites how many of the best live on beside them
 * @param mutation the chance that a gene is drawn anew
 * @param crossover the chance that a child has two parents
 */
public record Breeding(Method method, int offspring, int elites, double mutation, double crossover) {
    public static final int MOST_OFFSPRING = 10_000;
    public static final int USUAL_OFFSPRING = 50;

    private static final double PUBLISHED_MUTATION = 0.04;
    private static final int PUBLISHED_CELLS = 15 * 15;

    /** The published settings. On a larger map, a child gets as many mutations as on the published one. */
    public static Breeding usual(Method method, int offspring, int cells) {
        return new Breeding(
                method,
                offspring,
                Math.max(1, offspring / 5),
                PUBLISHED_MUTATION * Math.min(1, (double) PUBLISHED_CELLS / cells),
                0.75);
    }
}
