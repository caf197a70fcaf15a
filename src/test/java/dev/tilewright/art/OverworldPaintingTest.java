package dev.tilewright.art;

import static dev.tilewright.art.OverworldLandscapeTest.OVERWORLD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.formats.sketch.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the overworld makes of a designer's sketch. */
class OverworldPaintingTest {
    private static final int SIZE = 24;
    private static final List<String> TERRAINS =
            List.of("water", "sand", "grass", "forest", "village", "house", "road", "mountain", "field");

    @Test
    void terrainsMayBeSketchedBesideEachOtherInAnyShape() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<String> few = random.ints(2 + seed % 4, 0, TERRAINS.size())
                    .mapToObj(TERRAINS::get)
                    .toList();
            assertSketchHolds(seed, seed % 3 == 0 ? List.of("water", "water", "sand", "road") : few);
        }
    }

    @Test
    void aPaintedHouseHasItsShapeAWallAlongTheFrontAndADoor() {
        for (int seed = 0; seed < 20; seed++) {
            Survey map = assertSketchHolds(seed, List.of("house", "grass"));
            Set<Spot> roofs = map.under("roof");
            assertThat(map.under("cottage")).isEmpty();
            for (Set<Spot> house : map.bodies("house")) {
                if (house.stream().noneMatch(map::isOnBorder)) {
                    assertThat(house).allMatch(spot -> roofs.contains(spot) == house.contains(spot.moved(0, 1)));
                    assertThat(house).anyMatch(spot -> map.tileAt(spot).matches("(low )?door .*"));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aRoadAcrossWaterIsABridge(int width) {
        for (boolean turned : List.of(false, true)) {
            Predicate<Spot> wet = spot -> (turned ? spot.x() : spot.y()) / width == 2;
            Predicate<Spot> road = spot -> (turned ? spot.y() : spot.x()) == 12;
            Survey map = Survey.of(
                    OVERWORLD,
                    SIZE,
                    Settings.of(OVERWORLD, width),
                    spot -> road.test(spot) ? "road" : wet.test(spot) ? "water" : "grass");
            assertThat(map.under("bridge")).hasSize(width).allMatch(wet.and(road));
        }
    }

    @Test
    void aSketchedVillageHasSeveralCottages() {
        for (int seed = 0; seed < 10; seed++) {
            Survey map = Survey.of(
                    OVERWORLD,
                    SIZE,
                    Settings.of(OVERWORLD, seed),
                    spot -> Math.hypot(spot.x() - 12, spot.y() - 12) < 8 ? "village" : "forest");
            assertThat(map.bodies("house")).hasSizeGreaterThanOrEqualTo(2);
        }
    }

    @Test
    void theExampleSketchGivesTwoVillagesJoinedByARoadOverABridge() {
        Sketch sketch = Sketch.read(BuildTilesets.FOLDER.resolve("examples/two-villages.png"), OVERWORLD);
        Survey map = Survey.finishing(sketch.toMap(Settings.of(OVERWORLD, 1)));
        assertThat(map.bodies("road")).anyMatch(road -> road.containsAll(List.of(new Spot(10, 13), new Spot(47, 34))));
        assertThat(map.under("bridge")).isNotEmpty();
        assertThat(map.under("cottage")).anyMatch(spot -> spot.x() < 24).anyMatch(spot -> spot.x() > 34);
        assertThat(map.bodies("building")).hasSize(1);
    }

    /** Paints every cell, or every square of four or nine, with one of the names at random. */
    private static Survey assertSketchHolds(int seed, List<String> names) {
        Random random = new Random(seed);
        int grain = 1 + seed / 3 % 3;
        Map<Spot, String> squares = new HashMap<>();
        Function<Spot, String> sketch = spot -> squares.computeIfAbsent(
                new Spot(spot.x() / grain, spot.y() / grain), square -> names.get(random.nextInt(names.size())));
        Survey map = Survey.of(OVERWORLD, SIZE, Settings.of(OVERWORLD, seed), sketch);
        for (String name : names) {
            assertThat(map.under(name))
                    .containsAll(map.spots().stream()
                            .filter(spot -> sketch.apply(spot).equals(name))
                            .toList());
        }
        return map;
    }
}
