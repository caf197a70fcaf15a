package dev.tilewright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** On tiny grids, each rule gives a map that keeps it exactly when trying every filling finds one. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class RulePropertiesTest {
    private static final List<String> A = List.of("a");

    @Property(seed = "1")
    void connected(@ForAll long seed) {
        check(
                seed,
                new Connected(List.of("ab"), Edges.IGNORE),
                map -> map.groups(map.cells("ab")).size() <= 1);
    }

    @Property(seed = "2")
    void pointsJoined(@ForAll long seed) {
        check(
                seed,
                new Joined(A, List.of(), List.of(new Point(0, 0), new Point(1, 1)), List.of(), Edges.IGNORE),
                map -> map.groups(map.cells("a")).stream()
                        .anyMatch(group -> group.contains(0) && group.contains(map.width() + 1)));
    }

    @Property(seed = "3")
    void everyEndReachesAGoal(@ForAll long seed) {
        check(
                seed,
                new Joined(A, List.of("b"), List.of(), List.of("c"), Edges.IGNORE),
                map -> map.groups(map.cells("a", "b", "c")).stream()
                        .allMatch(group -> Collections.disjoint(group, map.cells("b"))
                                || !Collections.disjoint(group, map.cells("c"))));
    }

    @Property(seed = "4")
    void countOfCells(@ForAll long seed) {
        Range range = range(seed, 6);
        check(seed, Count.ofCells("ab", range), map -> isIn(map.cells("ab").size(), range));
    }

    @Property(seed = "5")
    void countOfGroups(@ForAll long seed) {
        Range range = range(seed, 4);
        check(
                seed,
                new Count(A, Count.Unit.GROUPS, range, Optional.empty()),
                map -> isIn(map.groups(map.cells("a")).size(), range));
    }

    @Property(seed = "6")
    void countInEachRegion(@ForAll long seed) {
        Range range = range(seed, 3);
        check(
                seed,
                new Count(A, Count.Unit.CELLS, range, Optional.of(new Region("ab", Region.Basis.TILES))),
                map -> map.groups(map.cells("ab")).stream()
                        .allMatch(region -> isIn(
                                (int) region.stream()
                                        .filter(cell -> map.is(cell, "a"))
                                        .count(),
                                range)));
    }

    @Property(seed = "7")
    void size(@ForAll long seed) {
        Range range = range(seed, 6);
        check(
                seed,
                new Size(new Region("ab", Region.Basis.TILES), range),
                map -> map.groups(map.cells("ab")).stream().allMatch(region -> isIn(region.size(), range)));
    }

    @Property(seed = "8")
    void border(@ForAll long seed) {
        check(
                seed,
                new Edging(List.of("ab")),
                map -> map.cells("c", "d").stream()
                        .allMatch(cell -> cell % map.width() % (map.width() - 1) != 0
                                && cell / map.width() % (map.height() - 1) != 0));
    }

    @Property(seed = "9")
    void distance(@ForAll long seed) {
        String other = seed % 2 == 0 ? "a" : "ab";
        check(
                seed,
                new Apart(A, List.of(other), 2),
                map -> map.cells("a").stream()
                        .allMatch(cell -> IntStream.range(0, 9)
                                .map(at -> map.moved(cell, at % 3 - 1, at / 3 - 1))
                                .noneMatch(next -> next != cell && map.is(next, other))));
    }

    @Property(seed = "10")
    void longestRun(@ForAll long seed) {
        int longest = 1 + (int) (seed & 1);
        check(
                seed,
                new LongestRun(List.of("ab"), Set.of(Axis.X), longest),
                map -> map.cells("ab").stream()
                        .noneMatch(cell -> IntStream.rangeClosed(1, longest)
                                .allMatch(dx -> map.is(map.moved(cell, dx, 0), "ab"))));
    }

    @Property(seed = "11")
    void mirror(@ForAll long seed) {
        List<String> compared = seed % 2 == 0 ? List.of("ab") : List.of("a", "b", "c", "d");
        check(
                seed,
                new Mirror(Axis.X, seed % 2 == 0 ? compared : List.of()),
                map -> compared.stream()
                        .allMatch(name -> map.cells(name).stream()
                                .allMatch(cell -> map.is(cell + map.width() - 1 - 2 * (cell % map.width()), name))));
    }

    @Property(seed = "12")
    void piece(@ForAll long seed) {
        check(
                seed,
                new WholePiece(List.of(List.of("a", "b"), List.of("", "c"))),
                map -> map.cells("a").stream()
                                .map(cell -> map.moved(cell, 1, 0))
                                .collect(Collectors.toSet())
                                .equals(map.cells("b"))
                        && map.cells("a").stream()
                                .map(cell -> map.moved(cell, 1, 1))
                                .collect(Collectors.toSet())
                                .equals(map.cells("c")));
    }

    @Property(seed = "13")
    void twoRulesOneOfThemInAnArea(@ForAll long seed) {
        Within topRow = new Within(new Zone.Drawn(List.of(new Box(0, 0, 9, 1))), Count.ofCells("c", Range.exactly(1)));
        check(
                seed,
                List.of(topRow, new Connected(List.of("ab"), Edges.IGNORE)),
                map -> map.cells("c").stream()
                                        .filter(cell -> cell < map.width())
                                        .count()
                                == 1
                        && map.groups(map.cells("ab")).size() <= 1);
    }

    @Property(seed = "14", tries = 16)
    void aProofNamesEveryRuleThatItNeeds(@ForAll long seed) {
        Tileset tileset = Tilesets.unruled("a", "b").build();
        List<MapRule> rules = List.of(new Apart(A, A, 2), Count.ofCells("a", Range.exactly(3)));
        Topology grid = Topology.flat(3 + (int) (seed & 1), 2);
        int root = tileset.tree().root();
        TileMap start = TileMap.painted(
                tileset, grid, Settings.of(tileset, seed).withRules(rules), cell -> cell == (seed >> 1 & 7) ? 0 : root);

        assertThat(Maps.complete(start, Order.AUTO).outcome())
                .isInstanceOfSatisfying(
                        Outcome.Broken.class,
                        broken -> assertThat(broken.reason())
                                .startsWith("No map exists")
                                .contains(rules.get(0).sentence(), rules.get(1).sentence()));
    }

    private static Range range(long seed, int bound) {
        Dice dice = new Dice(~seed);
        int min = dice.below(bound);
        return new Range(min, dice.oneIn(4) ? Range.UNBOUNDED : min + dice.below(2));
    }

    private static boolean isIn(int count, Range range) {
        return range.min() <= count && count <= range.max();
    }

    private static void check(long seed, MapRule rule, Predicate<Plain> holds) {
        check(seed, List.of(rule), holds);
    }

    private static void check(long seed, List<MapRule> rules, Predicate<Plain> holds) {
        Dice dice = new Dice(seed);
        Tileset tileset = tileset(dice);
        Topology flat = dice.oneOf(List.of(
                Topology.flat(2, 2),
                Topology.flat(3, 2),
                Topology.flat(2, 3),
                Topology.flat(4, 2),
                Topology.flat(3, 3)));
        Topology grid = dice.oneIn(4) ? flat.wrapping(Set.of(Axis.X, Axis.Y)) : flat;
        TileMap start = TileMap.painted(
                tileset,
                grid,
                Settings.of(tileset, seed).withRules(rules),
                cell -> dice.oneIn(3) || cell > 4
                        ? dice.below(4)
                        : dice.oneIn(5)
                                ? tileset.tree().find("ab")
                                : tileset.tree().root());

        Completion completion = Maps.complete(start, Order.AUTO);

        if (Plain.exists(start, holds)) {
            assertThat(completion.outcome()).isInstanceOf(Outcome.Solved.class);
            Oracle.assertValid(completion.map());
            assertThat(Plain.of(completion.map())).matches(holds);
        } else {
            assertThat(completion.outcome())
                    .isInstanceOfSatisfying(
                            Outcome.Failure.class,
                            failure -> assertThat(failure.proved())
                                    .as(failure.reason())
                                    .isTrue());
        }
    }

    /** Any tile may follow d, so that no tile has edges. */
    private static Tileset tileset(Dice dice) {
        TilesetBuilder builder = Tilesets.tiles("a", "b", "c", "d")
                .add(MetaTile.named("ab").child("a", 1).child("b", 1));
        for (Axis axis : List.of(Axis.X, Axis.Y)) {
            for (String first : List.of("a", "b", "c", "d")) {
                for (String second : List.of("a", "b", "c", "d")) {
                    if (first.equals("d") || second.equals("d") || !dice.oneIn(4)) {
                        builder.add(new Rule(axis, List.of(first), List.of(second)));
                    }
                }
            }
        }
        return builder.build();
    }
}
