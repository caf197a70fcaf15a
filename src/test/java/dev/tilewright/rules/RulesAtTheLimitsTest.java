package dev.tilewright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roaringbitmap.RoaringBitmap;

/** Rules on large maps, odd grids and extreme numbers, and in runs that are sliced or stopped. */
class RulesAtTheLimitsTest {
    private static final Tileset ABC = Tilesets.unruled("a", "b", "c").build();
    private static final Tileset OVERWORLD = Sources.tileset("overworld");
    private static final List<String> A = List.of("a");

    static Stream<MapRule> rules() {
        return Stream.of(
                new Connected("water"),
                Count.ofCells("water", Range.exactly(90)),
                new Count(List.of("forest"), Count.Unit.GROUPS, Range.exactly(3), Optional.empty()),
                new Apart(List.of("pine"), List.of("pine"), 3),
                new LongestRun(List.of("water"), Set.of(Axis.X, Axis.Y), 5),
                new Mirror(Axis.X, List.of("water")),
                new Edging(List.of("forest")));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void slicingChangesNothingAndStoppingLeavesTheWaveAtRest(MapRule rule) {
        Topology grid = Topology.flat(20, 14);
        Settings settings = Settings.of(OVERWORLD, 2).withRules(List.of(rule));
        Wave atOnce = blank(OVERWORLD, grid);
        Wave sliced = blank(OVERWORLD, grid);
        Wave stopped = blank(OVERWORLD, grid);
        Outcome outcome = generator(atOnce, settings).finish(() -> false);

        Generator generator = generator(sliced, settings);
        int slices = 1;
        Optional<Outcome> ended = generator.run(7);
        for (; ended.isEmpty(); slices++) {
            ended = generator.run(7);
        }
        Generator cut = generator(stopped, settings);
        cut.run(7 * slices - 30);
        cut.stop();

        assertThat(ended).contains(outcome);
        assertThat(sliced.states()).isEqualTo(atOnce.states());
        Oracle.assertInvariant(stopped);
    }

    @Test
    void judgingAWindowDoesNotReadTheWholeMap() {
        Topology grid = Topology.flat(100, 100);
        Wave wave = blank(ABC, grid);
        generator(wave, Settings.of(ABC, 1)).finish(() -> false);
        Counting map = new Counting(wave, new AtomicInteger());
        Survey window = Survey.whole(grid).of(grid.box(50, 50, 0, 2));

        Count.ofCells("a", Range.exactly(5)).keeper(map).severity(window);
        new Joined(A, A, List.of(), List.of(), Edges.IGNORE).keeper(map).severity(window);

        assertThat(map.reads()).hasValueLessThan(grid.size() / 4);
    }

    @Test
    void aWindowTellsHowFarTheWholeMapIsFromBeingJoined() {
        Topology grid = Topology.flat(6, 5);
        Survey whole = Survey.whole(grid);
        Survey window = whole.of(grid.box(2, 2, 0, 1));
        Tileset tileset = Tilesets.unruled("a", "b", "c", "d").build();
        for (int seed = 0; seed < 400; seed++) {
            Dice dice = new Dice(seed);
            List<String> goals = dice.oneIn(2) ? List.of("c") : List.of();
            Joined rule = new Joined(A, List.of("b"), List.of(new Point(1, 2)), goals, Edges.IGNORE);
            Settings settings = Settings.of(tileset, seed);
            TileMap one = TileMap.painted(
                    tileset, grid, settings, cell -> dice.oneIn(6) ? dice.below(3) : dice.oneIn(2) ? 0 : 3);
            TileMap other = TileMap.painted(
                    tileset, grid, settings, cell -> cell == grid.cell(2, 2) ? dice.below(4) : one.node(cell));
            Keeper before = rule.keeper(one);
            Keeper after = rule.keeper(other);

            assertThat(after.severity(window) - before.severity(window))
                    .isEqualTo(after.severity(whole) - before.severity(whole));
            assertThat(before.severity(whole) == 0)
                    .isEqualTo(before.breaches(whole).isEmpty());
        }
    }

    @Test
    void whatTheRunChoseInLockedCellsProvesNothing() {
        Settings settings = Settings.of(ABC, 1).withRules(List.of(Count.ofCells("a", Range.exactly(5))));
        TileMap locked = TileMap.of(ABC, Topology.flat(30, 30), settings, cell -> Cell.withLock(Cell.BLANK, true));

        assertThat(Maps.complete(locked, Order.AUTO).outcome())
                .matches(outcome -> !(outcome instanceof Outcome.Failure failure && failure.proved()));
    }

    @Test
    void mendingGivesUpOnARuleThatIsCostlyToJudge() {
        Topology grid = Topology.flat(200, 200);
        Hopeless rule = new Hopeless(new AtomicInteger());

        Outcome outcome = generator(blank(ABC, grid), Settings.of(ABC, 1).withRules(List.of(rule)))
                .finish(() -> false);

        assertThat(outcome).isInstanceOf(Outcome.Broken.class);
        assertThat(rule.looks()).hasValueLessThan(7000);
    }

    @Test
    void aRepairFreesBothHalvesOfAMirroredMap() {
        Settings settings = Settings.of(OVERWORLD, 1).withRules(List.of(new Mirror(Axis.X, List.of("water"))));

        assertThat(generator(blank(OVERWORLD, Topology.flat(192, 192)), settings)
                        .finish(() -> false))
                .isInstanceOfSatisfying(
                        Outcome.Solved.class,
                        solved -> assertThat(solved.repairs()).isLessThan(3000));
    }

    @Test
    void hugeShortfallsDoNotAddUpToNone() {
        TileMap fourRegions = TileMap.painted(ABC, Topology.flat(8, 1), Settings.of(ABC, 1), cell -> cell % 2);
        Count rule = new Count(
                List.of("c"),
                Count.Unit.CELLS,
                Range.atLeast(1 << 30),
                Optional.of(new Region("a", Region.Basis.TILES)));

        assertThat(rule.keeper(fourRegions).severity(Survey.whole(fourRegions.topology())))
                .isPositive();
    }

    @Test
    void anAreaThatWasMovedOffTheMapHoldsNothing() {
        Within rule = new Within(new Zone.Drawn(List.of(new Box(1, 0, 2, 2))), Count.ofCells("a", Range.exactly(1)));

        assertThat(rule.movedBy(-5, 0).zone().cells(Maps.blank(ABC, Topology.flat(4, 4), 1)))
                .isEmpty();
    }

    @Test
    void anAreaCoversTheFloorsAboveAHole() {
        Topology holed = Topology.solid(2, 1, 2).maskedTo(RoaringBitmap.bitmapOf(1, 2, 3));

        assertThat(new Zone.Drawn(List.of(new Box(0, 0, 1, 1))).cells(Maps.blank(ABC, holed, 1)))
                .contains(2);
    }

    private static Wave blank(Tileset tileset, Topology grid) {
        Wave wave = new Wave(tileset, grid);
        assertThat(new Propagator(wave).load(Maps.blank(tileset, grid, 0)::state))
                .isTrue();
        return wave;
    }

    private static Generator generator(Wave wave, Settings settings) {
        return new Generator(wave, settings, Job.wholeMap(Order.AUTO));
    }

    /** Broken in every cell, and judged by reading the whole map. */
    private record Hopeless(AtomicInteger looks) implements MapRule {
        @Override
        public String sentence() {
            return "Nothing will do";
        }

        @Override
        public MapRule withNames(UnaryOperator<String> newName) {
            return this;
        }

        @Override
        public Keeper keeper(Tiling map) {
            return new Keeper() {
                @Override
                public List<Breach> breaches(Survey survey) {
                    return survey.cells().stream()
                            .mapToObj(cell -> Breach.in(RoaringBitmap.bitmapOf(cell)))
                            .toList();
                }

                @Override
                public int severity(Survey survey) {
                    looks.incrementAndGet();
                    int finished = 0;
                    for (int cell = map.topology().size() - 1; cell >= 0; cell--) {
                        finished += map.node(cell) < 3 ? 1 : 0;
                    }
                    return finished;
                }
            };
        }
    }

    private record Counting(Wave wave, AtomicInteger reads) implements Tiling {
        @Override
        public int path(int cell) {
            reads.incrementAndGet();
            return wave.path(cell);
        }

        @Override
        public int count(Kind kind) {
            return wave.count(kind);
        }

        @Override
        public boolean isLocked(int cell) {
            return wave.isLocked(cell);
        }

        @Override
        public Tileset tileset() {
            return wave.tileset();
        }

        @Override
        public Topology topology() {
            return wave.topology();
        }
    }
}
