package dev.tilewright.evolve;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Chance;
import dev.tilewright.core.Limits;
import dev.tilewright.core.Tasks;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Bias;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.wave.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * A population of levels, bred an epoch at a time. Paint and locks hold in all of them. Every draw is a hash of the seed, the
 * epoch and the child's number, so any number of threads gives the same levels.
 */
public final class Evolution implements AutoCloseable {
    /** The player's arrays and a wave for each thread, and a population of copies, must stay small. */
    public static final int MOST_CELLS = 256 * 256;

    /** That of the published levels. */
    public static final Topology USUAL_SIZE = Topology.flat(15, 15);

    private static final int MOST_PLAIN_TILES = 64;
    private static final int TOURNAMENT = 2;
    private static final int BYTES_PER_GENE = 24;
    private static final Comparator<Individual> BEST_FIRST = Comparator.comparingDouble(each -> -each.fitness);

    private final TileMap original;
    private final Breeding breeding;
    private final Genome genome;
    private final List<Nursery> nurseries;
    private final ExecutorService pool;
    private final long seed;

    /** The best first. */
    private List<Individual> population = List.of();

    /** Whether tiles are parts of larger things, so that new genes must come as blocks from the first levels. */
    private final boolean intricate;

    private List<Individual> founders = List.of();
    private int epoch;
    private long evaluations;

    /** A level, and its fitness. */
    public record Rated(TileMap map, double fitness) {}

    /**
     * @param part the cells to evolve, or none for the whole map
     * @param judges gives a fitness for each thread
     * @throws BadInputException if the map is too large, or there is none
     */
    public Evolution(TileMap map, RoaringBitmap part, Breeding breeding, Supplier<Fitness> judges, int threads) {
        Topology grid = map.topology();
        if (grid.size() > MOST_CELLS) {
            throw new BadInputException("Evolving is for maps of up to 256x256 cells.");
        }
        Limits.requireHeap(
                "The population", (long) grid.size() * BYTES_PER_GENE * (breeding.offspring() + breeding.elites()));
        // Whatever is unfinished outside the part has to be filled in too.
        RoaringBitmap open = part.isEmpty()
                ? grid.cells()
                : RoaringBitmap.or(
                        part,
                        Cells.where(grid.cells(), cell -> !map.tileset().tree().isTerminal(map.node(cell))));
        TileMap start = map.withStates(cell -> open.contains(cell)
                ? Cell.released(map.state(cell), map.tileset().paths())
                : map.state(cell));
        this.intricate = map.tileset().tree().terminalCount() > MOST_PLAIN_TILES
                || map.tileset().patternSize() > 1;
        // Sorting cells by entropy is most of the work on a plain tileset, and where genes decide it gains nothing.
        Order order = intricate ? Order.AUTO : Order.SCANLINE;
        Job job = part.isEmpty() ? Job.wholeMap(order) : new Job(order, open, open, 0, Bias.NONE);
        this.original = map;
        this.breeding = breeding;
        this.seed = Chance.mix(map.settings().seed(), map.settings().rolls());
        this.genome = new Genome(start, open);
        this.nurseries = Stream.generate(() -> new Nursery(start, job, genome, judges.get()))
                .limit(Math.min(threads, breeding.offspring()))
                .toList();
        this.pool = Executors.newFixedThreadPool(Math.max(1, nurseries.size() - 1));
    }

    /** The first call makes a random population, and each later one an epoch. If cancelled, it changes nothing. */
    public void advance(BooleanSupplier cancelled) {
        boolean founding = population.isEmpty();
        Individual[] born = new Individual[breeding.offspring() + (founding ? breeding.elites() : 0)];
        long epochSeed = Chance.mix(seed, founding ? -1 : epoch);
        AtomicInteger next = new AtomicInteger();
        Consumer<Nursery> work = nursery -> {
            for (int child = next.getAndIncrement();
                    child < born.length && !cancelled.getAsBoolean();
                    child = next.getAndIncrement()) {
                born[child] = bear(nursery, child, epochSeed);
            }
        };
        List<CompletableFuture<Void>> others = nurseries.stream()
                .skip(1)
                .map(nursery -> CompletableFuture.runAsync(() -> work.accept(nursery), pool))
                .toList();
        try {
            work.accept(nurseries.get(0));
        } finally {
            others.forEach(Tasks::join);
        }
        if (Stream.of(born).allMatch(Objects::nonNull)) {
            population = Stream.concat(Stream.of(born), population.stream().limit(breeding.elites()))
                    .sorted(BEST_FIRST)
                    .toList();
            founders = founding ? population : founders;
            evaluations += born.length;
            epoch += founding ? 0 : 1;
        }
    }

    private Individual bear(Nursery nursery, int child, long epochSeed) {
        long own = Chance.mix(epochSeed, child);
        if (breeding.method() == Method.RANDOM) {
            return nursery.grow(genome.blank(), own, false);
        }
        boolean reencode = breeding.method() == Method.GENETIC;
        if (!population.isEmpty()) {
            return nursery.grow(offspring(child, epochSeed, own), seed, reencode);
        }
        // A finished map takes part itself, so that evolving it again goes on from there.
        if (child == 0 && original.unfinishedCount() == 0) {
            return nursery.grow(genome.encode(original), seed, reencode);
        }
        return intricate
                ? nursery.grow(genome.blank(), own, true)
                : nursery.grow(genome.mutate(genome.blank(), 1, own), seed, reencode);
    }

    /** Children 0 and 1 have the same two parents the other way round, and so on. */
    private int[] offspring(int child, long epochSeed, long own) {
        int[] first = winner(child, epochSeed).genes;
        int[] genes = Chance.unit(own, Genome.NONE, Genome.NONE) < breeding.crossover()
                ? genome.cross(first, winner(child ^ 1, epochSeed).genes, own)
                : first.clone();
        return intricate
                ? genome.graft(genes, founders.get(Math.floorMod(own, founders.size())).genes, own)
                : genome.mutate(genes, breeding.mutation(), own);
    }

    private Individual winner(int tournament, long epochSeed) {
        int best = population.size();
        for (int entrant = 1; entrant <= TOURNAMENT; entrant++) {
            best = Math.min(best, (int) (Chance.unit(epochSeed, entrant, tournament) * population.size()));
        }
        return population.get(best);
    }

    /** Up to so many different levels, the fittest first. None if no chromosome has given one. */
    public List<Rated> best(int count) {
        List<Individual> chosen = new ArrayList<>();
        for (Individual each : population) {
            if (chosen.size() < count
                    && each.hasLevel()
                    && chosen.stream().noneMatch(other -> Arrays.equals(other.states, each.states))) {
                chosen.add(each);
            }
        }
        return chosen.stream()
                .map(each -> new Rated(original.withStates(cell -> each.states[cell]), each.fitness))
                .toList();
    }

    /** Over the levels alive now. */
    public DoubleSummaryStatistics fitness() {
        return population.stream()
                .filter(Individual::hasLevel)
                .mapToDouble(each -> each.fitness)
                .summaryStatistics();
    }

    /** Enough to show what evolving does, in some seconds. */
    public int usualEpochs() {
        return intricate ? 40 : 500;
    }

    /** How many epochs have been bred. */
    public int epoch() {
        return epoch;
    }

    public long evaluations() {
        return evaluations;
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
