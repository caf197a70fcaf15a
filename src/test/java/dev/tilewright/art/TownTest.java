package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.Sources;
import dev.tilewright.rules.Connected;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

/** What {@code town3d} makes of a blank map and of rough strokes, judged by the oracle and by the voxels themselves. */
class TownTest {
    private static final Tileset TOWN = Sources.tileset("town3d");
    private static final Topology PLOT = Topology.solid(10, 9, 7);
    private static final int[][] STEPS = {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};

    @Test
    void anUnpaintedTownHasItsDistrictsAndHousesOfSeveralHeights() {
        TileMap map = Maps.solved(Maps.blank(TOWN, Topology.solid(32, 32, 8), 1));
        assertThat(List.of("lane", "lake", "tree", "tower", "stairs", "cottage", "town house", "merchant house"))
                .allMatch(name -> Maps.share(map, name) > 0);
        assertThat(Maps.holding(map, "tall house plot").getCardinality()).isGreaterThan(5);
    }

    @Test
    void itsColoursFitOneVoxPalette() {
        assertThat(TOWN.terminals().stream()
                        .flatMap(terminal -> terminal.looks().stream())
                        .flatMapToInt(
                                look -> look.picture().model().orElseThrow().colors())
                        .distinct()
                        .count())
                .isLessThan(256);
    }

    @ParameterizedTest
    @CsvSource({"1,1,2", "1,1,3", "9,1,2", "2,7,4", "12,12,8"})
    void everySizeStandsOnTheGround(int width, int height, int floors) {
        assertNothingFloats(Maps.solved(Maps.blank(TOWN, Topology.solid(width, height, floors), 2)));
    }

    @Test
    void aRoughMassOfBuildingGetsARoofOnEveryColumn() {
        for (int seed = 0; seed < 4; seed++) {
            RoaringBitmap mass = lumps(new Random(seed));
            TileMap map = Maps.solved(sketch(seed, mass, "building"));
            assertRoofed(map, mass);
            assertNothingFloats(map);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"building", "street", "water", "air"})
    void aStrokeOfAnyShapeIsTakenOnAFinishedTown(String brush) {
        for (int seed = 0; seed < 2; seed++) {
            RoaringBitmap stroke = lumps(new Random(100 + seed));
            Session session = new Session(new Document(Maps.solved(Maps.blank(TOWN, PLOT, seed))));
            session.perform("Paint", new Stroke(stroke, TOWN.tree().find(brush), Fit.MAKE_ROOM));
            assertThat(session.finish()).isEmpty();
            TileMap map = session.draft().map();
            Oracle.assertValid(map);
            assertThat(Maps.painted(map, brush)).isEqualTo(stroke);
            assertNothingFloats(map);
            if (brush.equals("building")) {
                assertRoofed(map, stroke);
            }
        }
    }

    @Test
    void stairsJoinARaisedStreetToTheGround() {
        RoaringBitmap deck = Cells.where(
                PLOT.cells(),
                cell -> PLOT.z(cell) == 1 && Math.abs(PLOT.x(cell) - 4) < 2 && Math.abs(PLOT.y(cell) - 4) < 2);
        RoaringBitmap street = deck.clone();
        street.add(PLOT.cell(0, 0, 0));
        TileMap start = sketch(1, street, "street");
        TileMap map = Maps.solved(start.withSettings(start.settings().withRules(List.of(new Connected("walkable")))));

        RoaringBitmap walkable = Maps.holding(map, "walkable");
        BitSet reached = flood(
                List.of(0),
                PLOT.width(),
                PLOT.height(),
                PLOT.depth(),
                (x, y, z) -> walkable.contains(PLOT.cell(x, y, z)));
        assertThat(reached.cardinality()).isEqualTo(walkable.getCardinality());
        assertThat(Cells.where(walkable, cell -> walkable.contains(PLOT.neighbour(cell, Side.ABOVE))))
                .isNotEmpty()
                .allMatch(Maps.holding(map, "stairs")::contains);
    }

    /** A few ragged balls at any height below the sky, so that some overhang and some do not touch the ground. */
    private static RoaringBitmap lumps(Random random) {
        RoaringBitmap cells = new RoaringBitmap();
        for (int lump = 0; lump < 3; lump++) {
            int x = random.nextInt(PLOT.width());
            int y = random.nextInt(PLOT.height());
            cells.or(Cells.where(
                    PLOT.box(x, y, random.nextInt(4), 1 + lump % 2),
                    cell -> PLOT.z(cell) < PLOT.depth() - 1 && random.nextInt(5) > 0));
        }
        return cells;
    }

    private static TileMap sketch(int seed, RoaringBitmap cells, String brush) {
        MetaTree tree = TOWN.tree();
        return TileMap.painted(
                TOWN, PLOT, Settings.of(TOWN, seed), cell -> cells.contains(cell) ? tree.find(brush) : tree.root());
    }

    private static void assertRoofed(TileMap map, RoaringBitmap mass) {
        for (int cell : mass) {
            int top = cell;
            while (!modelAt(map, PLOT.neighbour(top, Side.ABOVE)).isEmpty()) {
                top = PLOT.neighbour(top, Side.ABOVE);
            }
            assertThat(TOWN.terminals().get(map.node(top)).name()).contains("roof");
        }
    }

    private static Voxels modelAt(TileMap map, int cell) {
        Topology grid = map.topology();
        return TOWN.terminals().get(map.node(cell)).modelAt(grid.x(cell), grid.y(cell));
    }

    /** Every voxel is joined, face to face, to the lowest layer, which has no hole. The top floor is empty. */
    private static void assertNothingFloats(TileMap map) {
        Topology grid = map.topology();
        Voxels[] models = IntStream.range(0, grid.size())
                .mapToObj(cell -> modelAt(map, cell))
                .toArray(Voxels[]::new);
        int side = models[0].width();
        int storey = models[0].depth();
        Space solid =
                (x, y, z) -> models[grid.cell(x / side, y / side, z / storey)].isFilled(x % side, y % side, z % storey);
        int width = grid.width() * side;
        int height = grid.height() * side;
        List<Integer> floor = IntStream.range(0, width * height).boxed().toList();

        assertThat(floor.stream().allMatch(at -> solid.has(at % width, at / width, 0)))
                .isTrue();
        assertThat(Stream.of(models).skip(grid.cell(0, 0, grid.depth() - 1))).allMatch(Voxels::isEmpty);
        assertThat(flood(floor, width, height, grid.depth() * storey, solid).cardinality())
                .isEqualTo(Stream.of(models)
                        .mapToLong(model -> model.colors().count())
                        .sum());
    }

    private interface Space {
        boolean has(int x, int y, int z);
    }

    private static BitSet flood(List<Integer> starts, int width, int height, int depth, Space space) {
        BitSet reached = new BitSet();
        starts.forEach(reached::set);
        for (Deque<Integer> front = new ArrayDeque<>(starts); !front.isEmpty(); ) {
            int at = front.pop();
            for (int[] step : STEPS) {
                int x = at % width + step[0];
                int y = at / width % height + step[1];
                int z = at / width / height + step[2];
                int next = (z * height + y) * width + x;
                boolean inside = x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z < depth;
                if (inside && !reached.get(next) && space.has(x, y, z)) {
                    reached.set(next);
                    front.push(next);
                }
            }
        }
        return reached;
    }
}
