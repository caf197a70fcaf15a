package dev.tilewright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules on maps of a real size, where mending rather than trying everything must meet them. */
class RulesOnMapsTest {
    private static final Tileset OVERWORLD = Sources.tileset("overworld");
    private static final Tileset DUNGEON = Sources.tileset("dungeon");
    private static final Connected WALKABLE = new Connected("walkable");

    private static TileMap start(Tileset tileset, Topology grid, long seed, MapRule... rules) {
        return TileMap.blank(tileset, grid, Settings.of(tileset, seed).withRules(List.of(rules)));
    }

    private static Plain solved(Tileset tileset, long seed, MapRule... rules) {
        return Plain.of(Maps.solved(start(tileset, Topology.flat(64, 48), seed, rules)));
    }

    @ParameterizedTest
    @CsvSource({"64, 64, false, 12", "48, 48, true, 3", "300, 230, false, 1"})
    void aDungeonIsWalkableFromEndToEndAndNoSmallerForIt(int width, int height, boolean wraps, int seeds) {
        Topology grid = Topology.flat(width, height).wrapping(wraps ? Set.of(Axis.X, Axis.Y) : Set.of());
        for (int seed = 1; seed <= seeds; seed++) {
            Plain map = Plain.of(Maps.solved(start(DUNGEON, grid, seed, WALKABLE)));
            Plain free = Plain.of(Maps.solved(start(DUNGEON, grid, seed)));

            assertThat(map.groups(map.cells("walkable"))).hasSize(1);
            assertThat(map.cells("walkable"))
                    .hasSizeGreaterThan(free.cells("walkable").size() * 95 / 100);
        }
    }

    @ParameterizedTest
    @CsvSource({"water, 0, 0", "water, 100, 120", "water, 1500, 1500", "well, 7, 7"})
    void aCountOfCellsIsMet(String name, int min, int max) {
        assertThat(solved(OVERWORLD, 1, Count.ofCells(name, new Range(min, max)))
                        .cells(name))
                .hasSizeBetween(min, max);
    }

    @Test
    void aRoadJoinsTwoPointsRoundALakeWithinABorderOfForest() {
        Plain map = solved(
                OVERWORLD,
                2,
                new Joined(
                        List.of("road"), List.of(), List.of(new Point(4, 4), new Point(58, 40)), List.of(), Edges.AUTO),
                new Edging(List.of("forest")));

        assertThat(map.groups(map.cells("road"))).anyMatch(road -> road.containsAll(List.of(4 * 64 + 4, 40 * 64 + 58)));
        assertThat(map.cells("forest")).contains(0, 30, 63, 20 * 64, 48 * 64 - 1);
    }

    @Test
    void aRuleForAPaintedAreaLeavesTheRestAlone() {
        Topology grid = Topology.flat(64, 48);
        Settings settings = Settings.of(OVERWORLD, 1)
                .withRules(List.of(new Within(new Zone.Painted("forest"), Count.ofCells("pine", Range.exactly(5)))));
        int forest = OVERWORLD.tree().find("forest");
        Plain map = Plain.of(Maps.solved(TileMap.painted(
                OVERWORLD,
                grid,
                settings,
                cell -> cell < 64 * 12 ? forest : OVERWORLD.tree().root())));

        assertThat(map.cells("pine")).filteredOn(cell -> cell < 64 * 12).hasSize(5);
        assertThat(map.cells("pine")).hasSizeGreaterThan(50);
    }

    @Test
    void aRegionByPathCountsWhatCameOfIt() {
        Count oneEach = new Count(
                List.of("well"),
                Count.Unit.CELLS,
                Range.exactly(1),
                Optional.of(new Region("village", Region.Basis.PATH)));
        TileMap map = Maps.solved(start(OVERWORLD, Topology.flat(64, 48), 1, oneEach));
        Plain plain = Plain.of(map);
        int village = OVERWORLD.tree().find("village");

        Set<Integer> inVillages = map.topology().cells().stream()
                .filter(cell ->
                        IntStream.of(OVERWORLD.paths().nodes(map.path(cell))).anyMatch(node -> node == village))
                .boxed()
                .collect(Collectors.toSet());
        assertThat(plain.groups(inVillages))
                .isNotEmpty()
                .allMatch(cells ->
                        cells.stream().filter(cell -> plain.is(cell, "well")).count() == 1);
    }

    @Test
    void pipesSideBySideDoNotJoin() {
        // A pipe's name is the sides on which it is open: right, left, down, up.
        List<String> names = IntStream.range(0, 16)
                .filter(open -> Integer.bitCount(open) != 1)
                .mapToObj(open -> "p" + open)
                .toList();
        IntFunction<List<String>> closed = side -> names.stream()
                .filter(name -> (Integer.parseInt(name.substring(1)) >> side & 1) == 0)
                .toList();
        IntFunction<List<String>> open = side -> names.stream()
                .filter(name -> !closed.apply(side).contains(name))
                .toList();
        TilesetBuilder builder = Tilesets.tiles(names.toArray(String[]::new))
                .add(names.stream()
                        .skip(1)
                        .reduce(
                                MetaTile.named("pipe"),
                                (pipe, name) -> pipe.child(
                                        name, Integer.bitCount(Integer.parseInt(name.substring(1))) == 2 ? 9 : 0.1),
                                (one, other) -> one));
        for (Axis axis : List.of(Axis.X, Axis.Y)) {
            builder.add(new Rule(axis, open.apply(axis.forward()), open.apply(axis.forward() + 1)));
            builder.add(new Rule(axis, closed.apply(axis.forward()), closed.apply(axis.forward() + 1)));
        }
        Tileset pipes = builder.build();

        Plain map = solved(pipes, 1, new Connected("pipe"));

        assertThat(map.cells("pipe")).hasSizeGreaterThan(500);
        assertThat(map.groups(
                        map.cells("pipe"),
                        (cell, next) -> open.apply(List.of(1, -1, 64, -64).indexOf(next - cell))
                                .contains(names.get(map.tiles().get(cell)))))
                .hasSize(1);
    }

    @Test
    void rulesThatCannotBeMetAreNamed() {
        Completion completion = Maps.complete(
                start(
                        OVERWORLD,
                        Topology.flat(32, 32),
                        1,
                        Count.ofCells("water", Range.exactly(0)),
                        Count.ofCells("deep", Range.atLeast(5))),
                Order.AUTO);

        assertThat(completion.outcome())
                .isEqualTo(new Outcome.Broken(
                        Topology.NONE,
                        "No map exists that keeps the rule \"The map has exactly 0 cells of water\" together with \"The map has at least 5 cells of deep\".",
                        true));
    }

    @ParameterizedTest
    @CsvSource({
        "tilesets/Castle.xml, road roadturn t bridge wallroad, 200",
        "tilesets/Castle.xml, road, 0",
        "samples/Rooms.png, #ffffff, 1000"
    })
    @EnabledIfSystemProperty(named = "corpus", matches = ".+")
    void importedSetsAreConnectedToo(String file, String names, int leastCells) {
        Tileset tileset = Sources.tileset(Path.of(System.getProperty("corpus"), "mxgmn", file), Optional.empty());
        for (int seed = 1; seed <= 2; seed++) {
            Plain map = solved(tileset, seed, new Connected(List.of(names.split(" ")), Edges.AUTO));
            assertThat(map.groups(map.cells(names.split(" ")))).hasSizeLessThan(2);
            assertThat(map.cells(names.split(" "))).hasSizeGreaterThanOrEqualTo(leastCells);
        }
    }
}
