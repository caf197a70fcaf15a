package dev.tilewright.art;

import static dev.tilewright.art.DungeonLayoutTest.DUNGEON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

/** What the dungeon makes of a designer's paint. */
class DungeonPaintingTest {
    private static final int SIZE = 28;
    private static final Spot MIDDLE = new Spot(14, 14);
    private static final Set<Spot> LINE = where(spot -> spot.y() == 14 && spot.x() >= 7 && spot.x() <= 20);
    private static final Set<Spot> BLOB = where(spot -> Math.hypot(spot.x() - 14, spot.y() - 14) < 4.5);
    private static final List<Set<Spot>> SHAPES = List.of(Set.of(MIDDLE), LINE, BLOB);
    private static final List<String> AREAS = List.of("rock", "room", "corridor", "cavern", "water", "halls", "door");

    static Stream<String> metaTiles() {
        return DUNGEON.metaTiles().stream().map(MetaTile::name).filter(name -> !name.equals(MetaTree.ROOT));
    }

    /** Parts of rooms, such as a rug, cannot fill every shape, but place what they can. */
    @ParameterizedTest
    @MethodSource("metaTiles")
    void everyMetaTileCanBeBrushedOn(String name) {
        for (Set<Spot> shape : SHAPES) {
            Session session = finished(name.hashCode(), spot -> MetaTree.ROOT);
            assertThat(brush(session, name, shape).under(name)).containsAnyElementsOf(shape);
        }
    }

    @ParameterizedTest
    @CsvSource({"room, room floor", "corridor, walkable", "cavern, grotto", "water, water", "rock, rock"})
    void aSketchedAreaFillsItsShape(String name, String content) {
        for (int seed = 0; seed < 4; seed++) {
            for (Set<Spot> shape : SHAPES) {
                for (Survey map : List.of(
                        sketch(seed, spot -> shape.contains(spot) ? name : "rock"),
                        unjoined(seed, spot -> shape.contains(spot) ? name : MetaTree.ROOT))) {
                    assertThat(map.under(content)).containsAll(shape);
                    DungeonLayoutTest.assertWalledProperly(map);
                }
            }
        }
    }

    /** The outer two cells of the stroke may become its wall. */
    @ParameterizedTest
    @CsvSource({"room, room floor", "corridor, walkable", "cavern, grotto", "water, water", "rock, rock"})
    void aBrushedBlobIsFilledInside(String name, String content) {
        for (int seed = 0; seed < 6; seed++) {
            Survey map = brush(finished(seed, spot -> MetaTree.ROOT), name, BLOB);

            assertThat(map.under(content)).containsAll(where(spot -> Math.hypot(spot.x() - 14, spot.y() - 14) < 2.5));
            DungeonLayoutTest.assertWalledProperly(map);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCorridorFromARoomToACavernOpensOneDoor(boolean brushed) {
        Function<Spot, String> ends = spot -> {
            if (Math.abs(spot.y() - 14) > 3 || (spot.x() >= 7 && spot.x() <= 20)) {
                return "rock";
            }
            return spot.x() < 7 ? "room" : "cavern";
        };
        for (int seed = 0; seed < 8; seed++) {
            Survey map = brushed
                    ? brush(finished(seed, ends), "corridor", LINE)
                    : sketch(seed, spot -> LINE.contains(spot) ? "corridor" : ends.apply(spot));

            assertThat(map.under("doorway")).containsExactly(new Spot(7, 14));
            assertThat(map.bodies("walkable"))
                    .anySatisfy(area -> assertThat(area).contains(new Spot(6, 14), MIDDLE, new Spot(21, 14)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rock", "room", "corridor", "cavern", "water"})
    void itIsStillWalkableAfterAStrokeOrSketch(String name) {
        for (Set<Spot> shape : SHAPES) {
            assertThat(brush(finished(3, spot -> MetaTree.ROOT), name, shape).bodies("walkable"))
                    .hasSize(1);
            assertThat(sketch(2, spot -> shape.contains(spot) ? name : MetaTree.ROOT)
                            .bodies("walkable"))
                    .hasSize(1);
        }
    }

    @Test
    void aRoomThatIsWalledInByPaintIsReportedAndStaysUntilACorridorJoinsIt() {
        Session session = finished(1, spot -> spot.x() > 22 ? "room" : "rock");
        session.perform("Paint", stroke("room", BLOB));
        assertThat(session.finish()).containsInstanceOf(Outcome.Broken.class);
        assertThat(new Survey(session.draft().map()).under("room floor")).containsAll(BLOB);

        Set<Spot> way = where(spot -> spot.y() == 14 && spot.x() >= 19 && spot.x() <= 22);
        assertThat(brush(session, "corridor", way).bodies("walkable")).hasSize(1);
    }

    @Test
    void oneCellOfBossInARoomIsTheMiddleOfOneWholeDais() {
        Set<Spot> dais = where(spot -> Math.abs(spot.x() - 14) <= 2 && Math.abs(spot.y() - 14) <= 2);
        Function<Spot, String> hall =
                spot -> Math.abs(spot.x() - 14) <= 6 && Math.abs(spot.y() - 14) <= 5 ? "room" : MetaTree.ROOT;
        for (int seed = 0; seed < 4; seed++) {
            assertThat(sketch(seed, hall).under("boss")).isEmpty();
            for (Survey map : List.of(
                    sketch(seed, spot -> spot.equals(MIDDLE) ? "boss" : hall.apply(spot)),
                    brush(finished(seed, hall), "boss", Set.of(MIDDLE)))) {
                assertThat(map.under("boss")).isEqualTo(dais);
                assertThat(map.bodies("walkable")).singleElement().matches(area -> area.contains(MIDDLE));
            }
        }
    }

    @Test
    void aDoorBrushedOnAWallIsADoor() {
        Session session = finished(1, spot -> spot.y() == 14 ? "rock" : "room");

        assertThat(brush(session, "door", Set.of(MIDDLE)).under("doorway")).contains(MIDDLE);
    }

    @Test
    void anyAreasMayBeSketchedSideBySide() {
        for (int seed = 0; seed < 45; seed++) {
            Random random = new Random(seed);
            int grain = 1 + seed % 5;
            int[] few = random.ints(2 + seed % 3, 0, AREAS.size()).toArray();
            int[] squares = random.ints(SIZE * SIZE, 0, few.length).toArray();
            Function<Spot, String> paint = spot -> AREAS.get(few[squares[spot.y() / grain * SIZE + spot.x() / grain]]);

            Survey map = unjoined(seed, paint);

            for (String name : AREAS) {
                assertThat(map.under(name))
                        .containsAll(where(spot -> paint.apply(spot).equals(name)));
            }
            DungeonLayoutTest.assertWalledProperly(map);
        }
    }

    private static Survey sketch(int seed, Function<Spot, String> paint) {
        return Survey.of(DUNGEON, SIZE, Settings.of(DUNGEON, seed), paint);
    }

    /** Without the rule that all is walkable, which paint may make impossible, and whose doors may dent a round room. */
    private static Survey unjoined(int seed, Function<Spot, String> paint) {
        return Survey.of(DUNGEON, SIZE, Settings.of(DUNGEON, seed).withRules(List.of()), paint);
    }

    /** The paint may leave parts cut off, for a stroke to join. */
    private static Session finished(int seed, Function<Spot, String> paint) {
        TileMap map = TileMap.painted(
                DUNGEON,
                Topology.flat(SIZE, SIZE),
                Settings.of(DUNGEON, seed),
                cell -> DUNGEON.tree().find(paint.apply(spotOf(cell))));
        Session session = new Session(new Document(map));
        assertThat(session.finish().stream()).allMatch(Outcome.Broken.class::isInstance);
        return session;
    }

    private static Stroke stroke(String name, Set<Spot> shape) {
        int[] cells =
                shape.stream().mapToInt(spot -> spot.y() * SIZE + spot.x()).toArray();
        return new Stroke(RoaringBitmap.bitmapOf(cells), DUNGEON.tree().find(name), Fit.MAKE_ROOM);
    }

    private static Survey brush(Session session, String name, Set<Spot> shape) {
        session.perform("Paint", stroke(name, shape));
        assertThat(session.finish()).isEmpty();
        return new Survey(session.draft().map());
    }

    private static Set<Spot> where(Predicate<Spot> test) {
        return IntStream.range(0, SIZE * SIZE)
                .mapToObj(DungeonPaintingTest::spotOf)
                .filter(test)
                .collect(Collectors.toSet());
    }

    private static Spot spotOf(int cell) {
        return new Spot(cell % SIZE, cell / SIZE);
    }
}
