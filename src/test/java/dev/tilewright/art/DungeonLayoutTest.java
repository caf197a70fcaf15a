package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.art.dungeon.Dungeon;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Tileset;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the dungeon makes when left to itself. */
class DungeonLayoutTest {
    static final Tileset DUNGEON = Dungeon.tileset();

    private static final List<Survey> UNPAINTED = IntStream.range(0, 10)
            .mapToObj(seed -> Survey.of(DUNGEON, 96, Settings.of(DUNGEON, seed)))
            .toList();

    @Test
    void noTwoMetaTilesShareAColour() {
        assertThat(DUNGEON.metaTiles().stream().map(MetaTile::color)).doesNotHaveDuplicates();
    }

    @Test
    void everyMapHasAllItsIngredients() {
        for (Survey map : UNPAINTED) {
            assertThat(List.of("room floor", "grotto", "rock"))
                    .allSatisfy(name -> assertThat(map.share(name)).as(name).isBetween(0.12, 0.55));
            assertThat(List.of("passage", "doorway", "water", "pillars", "rug", "moss", "crystal", "stalagmite"))
                    .allSatisfy(name -> assertThat(map.under(name)).as(name).isNotEmpty());
            assertThat(map.under("boss")).isEmpty();
        }
    }

    /** A repair may leave an odd one. */
    @Test
    void nearlyAllRoomsAreRectanglesWithADoor() {
        Tally rectangles = new Tally();
        Tally entered = new Tally();
        Set<Integer> areas = new HashSet<>();
        for (Survey map : UNPAINTED) {
            Set<Spot> doors = map.under("doorway");
            for (Set<Spot> room : map.bodies("room floor")) {
                if (room.stream().noneMatch(map::isOnBorder)) {
                    int width = extent(room.stream().mapToInt(Spot::x));
                    int height = extent(room.stream().mapToInt(Spot::y));
                    rectangles.add(width * height == room.size() && Math.min(width, height) >= 4);
                    entered.add(room.stream().anyMatch(spot -> touching(spot, doors::contains) > 0));
                    areas.add(room.size());
                }
            }
        }
        assertThat(rectangles.share()).isGreaterThan(0.96);
        assertThat(entered.share()).isGreaterThan(0.98);
        assertThat(areas).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void corridorsRunStraightAndLeadSomewhere() {
        Tally straight = new Tally();
        Tally deadEnds = new Tally();
        for (Survey map : UNPAINTED) {
            Set<Spot> walkable = map.under("walkable");
            for (Spot spot : map.under("corridor")) {
                if (!map.isOnBorder(spot)) {
                    int ways = touching(spot, walkable::contains);
                    deadEnds.add(ways < 2);
                    straight.add(
                            ways == 2 && walkable.contains(spot.moved(1, 0)) == walkable.contains(spot.moved(-1, 0)));
                }
            }
        }
        assertThat(straight.share()).isGreaterThan(0.8);
        assertThat(deadEnds.share()).isLessThan(0.002);
    }

    @Test
    void allOfTheFloorIsOneLargeArea() {
        for (Survey map : UNPAINTED) {
            assertThat(map.bodies("walkable")).hasSize(1);
            assertThat(map.share("walkable")).isGreaterThan(0.35);
        }
    }

    @Test
    void wallsAndWaterAreNotWalkable() {
        Survey map = UNPAINTED.get(0);
        assertThat(map.namesUnder("walkable"))
                .doesNotContainAnyElementsOf(map.namesUnder("rock"))
                .doesNotContainAnyElementsOf(map.namesUnder("water"));
    }

    @Test
    void roomsAreLeftOnlyByDoorsAndDoorsStandBetweenWalls() {
        UNPAINTED.forEach(DungeonLayoutTest::assertWalledProperly);
    }

    static void assertWalledProperly(Survey map) {
        Set<Spot> outside = map.under("grotto");
        outside.retainAll(map.under("walkable"));
        outside.addAll(map.under("passage"));
        outside.addAll(map.under("winding way"));
        assertThat(map.under("room floor")).noneMatch(spot -> touching(spot, outside::contains) > 0);
        Set<Spot> walls = map.under("wall");
        assertThat(map.under("doorway")).allMatch(spot -> map.isOnBorder(spot) || touching(spot, walls::contains) == 2);
    }

    private static int touching(Spot spot, Predicate<Spot> kind) {
        return (int) spot.neighbours().stream().filter(kind).count();
    }

    private static int extent(IntStream coordinates) {
        IntSummaryStatistics range = coordinates.summaryStatistics();
        return range.getMax() - range.getMin() + 1;
    }

    private static final class Tally {
        private int hits;
        private int all;

        void add(boolean hit) {
            hits += hit ? 1 : 0;
            all++;
        }

        double share() {
            return (double) hits / all;
        }
    }
}
