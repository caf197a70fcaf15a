package dev.tilewright.evolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

class EvolutionTest {
    private static final Tileset ARENA = Sources.tileset("arena");
    private static final Topology GRID = Topology.flat(11, 9);
    private static final RoaringBitmap WHOLE = new RoaringBitmap();

    private static Evolution.Rated evolve(TileMap start, RoaringBitmap part, Method method, int epochs, int threads) {
        Terrain terrain = Terrain.of(start.tileset());
        try (Evolution evolution = new Evolution(
                start,
                part,
                Breeding.usual(method, 20, start.topology().size()),
                () -> Persona.usual().judge(terrain, start.topology()),
                threads)) {
            double best = Double.NEGATIVE_INFINITY;
            for (int epoch = 0; epoch <= epochs; epoch++) {
                evolution.advance(() -> false);
                assertThat(evolution.fitness().getMax()).isGreaterThanOrEqualTo(best);
                best = evolution.fitness().getMax();
            }
            assertThat(evolution.evaluations()).isEqualTo(24 + 20L * epochs);
            evolution.best(5).forEach(each -> Oracle.assertValid(each.map()));
            return evolution.best(1).get(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"arena, GENETIC, 20", "arena, NO_REENCODE, 20", "arena, RANDOM, 20", "dungeon, GENETIC, 3"})
    void anyNumberOfThreadsGivesTheSameLevel(String name, Method method, int epochs) {
        TileMap start = Maps.blank(Sources.tileset(name), Topology.flat(16, 14), 3);

        assertThat(Maps.states(evolve(start, WHOLE, method, epochs, 3).map()))
                .isEqualTo(Maps.states(evolve(start, WHOLE, method, epochs, 1).map()));
    }

    @Test
    void breedingBeatsRandomSearchAndKeepsOneSpawn() {
        TileMap start = Maps.blank(ARENA, GRID, 1);

        Evolution.Rated bred = evolve(start, WHOLE, Method.GENETIC, 200, 2);

        assertThat(bred.fitness())
                .isGreaterThan(evolve(start, WHOLE, Method.RANDOM, 200, 2).fitness());
        assertThat(Maps.holding(bred.map(), "spawn").getCardinality()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arena", "dungeon", "overworld"})
    void aReencodedChromosomeGivesItsLevelFromAnySolverSeed(String name) {
        TileMap start = Maps.blank(Sources.tileset(name), Topology.flat(20, 16), 1);
        TileMap level = Maps.solved(start);
        Genome genome = new Genome(start, start.topology().cells());

        Individual grown =
                new Nursery(start, Job.wholeMap(Order.AUTO), genome, any -> 0).grow(genome.encode(level), 99, false);

        assertThat(grown.states).isEqualTo(Maps.states(level));
    }

    @Test
    void whereNoGeneDecidesTilesKeepNearerToTheirFrequenciesThanChanceWould() {
        TileMap start = Maps.blank(ARENA, Topology.flat(15, 15), 1);
        Genome genome = new Genome(start, start.topology().cells());
        Nursery nursery = new Nursery(
                start,
                Job.wholeMap(Order.SCANLINE),
                genome,
                level -> Maps.share(start.withStates(level::path), "high block"));

        DoubleSummaryStatistics damped = IntStream.range(0, 60)
                .mapToDouble(seed -> nursery.grow(genome.blank(), seed, false).fitness)
                .summaryStatistics();
        DoubleSummaryStatistics free = IntStream.range(0, 60)
                .mapToDouble(seed -> Maps.share(
                        Maps.complete(Maps.blank(ARENA, start.topology(), seed), Order.SCANLINE)
                                .map(),
                        "high block"))
                .summaryStatistics();

        assertThat(damped.getMax() - damped.getMin()).isLessThan(0.75 * (free.getMax() - free.getMin()));
    }

    @Test
    void paintLocksAndAllOutsideTheSelectionHold() {
        TileMap blank = Maps.blank(ARENA, GRID, 1);
        RoaringBitmap painted = Maps.box(blank, 2, 2, 3, 3);
        RoaringBitmap locked = Maps.box(blank, 4, 5, 5, 6);
        RoaringBitmap part = Maps.box(blank, 1, 1, 6, 7);
        int block = ARENA.paths().bare(ARENA.tree().find("high block"));
        TileMap solved = Maps.solved(blank.withStates(cell -> painted.contains(cell) ? block : Cell.BLANK));
        TileMap start = solved.withStates(cell -> Cell.withLock(solved.state(cell), locked.contains(cell)));

        RoaringBitmap changed =
                Maps.differing(start, evolve(start, part, Method.GENETIC, 20, 2).map());

        assertThat(changed.isEmpty()).isFalse();
        assertThat(RoaringBitmap.andNot(part, RoaringBitmap.or(painted, locked)).contains(changed))
                .isTrue();
    }

    @Test
    void crossoverCutsAlongOneStraightLineEitherWay() {
        Genome genome = new Genome(Maps.blank(ARENA, GRID, 1), GRID.cells());
        Set<Boolean> directions = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            int[] child = genome.cross(new int[GRID.size()], genome.blank(), seed);

            RoaringBitmap second = Cells.where(GRID.cells(), cell -> child[cell] == Genome.NONE);
            Box box = Box.around(GRID, second);
            assertThat(second).isEqualTo(new Box(box.x(), box.y(), GRID.width(), GRID.height()).cells(GRID));
            assertThat(box.x() == 0).isNotEqualTo(box.y() == 0);
            directions.add(box.x() == 0);
        }
        assertThat(directions).hasSize(2);
    }
}
