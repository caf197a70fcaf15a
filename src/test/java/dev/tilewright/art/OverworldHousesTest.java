package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.art.overworld.Overworld;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every house is whole and has a door, at the map's edge too. */
class OverworldHousesTest {
    private static final Tileset OVERWORLD = Overworld.tileset();
    private static final int SIZE = 20;
    /** From the part of a cottage that shows its door to the cottage's number of cells. */
    private static final Map<String, Integer> COTTAGES =
            Map.of("red cottage b3", 9, "thatched cottage b2", 6, "tall cottage a3", 6, "inn b3", 12, "hut a2", 4);

    @Test
    void everyCottageIsWholeWithADoorAndADoorstep() {
        int atTheEdge = 0;
        for (int seed = 0; seed < 40; seed++) {
            String paint = seed % 2 == 0 ? "village" : MetaTree.ROOT;
            Survey map = Survey.of(OVERWORLD, SIZE, Settings.of(OVERWORLD, seed), spot -> paint);
            for (Set<Spot> house : map.bodies("house")) {
                List<Spot> doors = house.stream()
                        .filter(spot -> COTTAGES.containsKey(map.tileAt(spot)))
                        .toList();
                assertThat(doors).as("seed %d", seed).hasSize(1);
                assertThat(COTTAGES).containsEntry(map.tileAt(doors.get(0)), house.size());
                assertThat(doors.get(0).y()).isLessThan(SIZE - 1);
                atTheEdge += house.stream().anyMatch(map::isOnBorder) ? 1 : 0;
            }
        }
        assertThat(atTheEdge).isGreaterThan(20);
    }

    @Test
    void aPaintedHouseOfAnyShapeHasADoor() {
        for (int seed = 0; seed < 60; seed++) {
            Set<Spot> scribbles = scribbles(new Random(seed));
            Survey map = Survey.of(
                    OVERWORLD,
                    SIZE,
                    Settings.of(OVERWORLD, seed),
                    spot -> scribbles.contains(spot) ? "house" : "grass");
            assertThat(map.bodies("house"))
                    .as("seed %d", seed)
                    .isNotEmpty()
                    .allMatch(house -> house.stream()
                            .map(map::tileAt)
                            .anyMatch(tile -> tile.matches("(low )?door .*") || COTTAGES.containsKey(tile)));
        }
    }

    /** Random walks, which leave single cells, holes and overhangs, and run off the map. */
    private static Set<Spot> scribbles(Random random) {
        Set<Spot> spots = new HashSet<>();
        for (int walk = 0; walk < 8; walk++) {
            Spot spot = new Spot(random.nextInt(SIZE), random.nextInt(SIZE));
            for (int steps = random.nextInt(50); steps >= 0; steps--) {
                spots.add(spot);
                spot = spot.neighbours().get(random.nextInt(4));
            }
        }
        return spots;
    }
}
