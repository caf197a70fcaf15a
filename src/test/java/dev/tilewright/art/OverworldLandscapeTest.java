package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.art.overworld.Overworld;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the overworld makes when left to itself, and how truly it follows its weights. */
class OverworldLandscapeTest {
    static final Tileset OVERWORLD = Overworld.tileset();

    private static final List<Survey> UNPAINTED = IntStream.range(0, 20)
            .mapToObj(seed -> Survey.of(OVERWORLD, 96, Settings.of(OVERWORLD, seed)))
            .toList();

    @Test
    void everyMetaTileHasItsOwnColour() {
        assertThat(OVERWORLD.metaTiles()).extracting(MetaTile::color).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"water", "forest"})
    void formsLargeBodiesWithoutFloodingTheMap(String name) {
        for (Survey map : UNPAINTED) {
            int inLargeBodies = map.bodies(name).stream()
                    .mapToInt(Set::size)
                    .filter(size -> size >= 30)
                    .sum();
            assertThat((double) inLargeBodies / map.under(name).size()).isGreaterThan(0.8);
            assertThat(map.share(name)).isBetween(0.1, 0.6);
        }
    }

    @Test
    void sandLiesByWaterAndLakesHaveHardlyASpike() {
        int sand = 0;
        int beach = 0;
        int lake = 0;
        long spikes = 0;
        for (Survey map : UNPAINTED) {
            Set<Spot> water = map.under("water");
            for (Set<Spot> body : map.bodies("sand")) {
                sand += body.size();
                beach += body.stream()
                                .flatMap(spot -> spot.neighbours().stream())
                                .anyMatch(water::contains)
                        ? body.size()
                        : 0;
            }
            lake += water.size();
            spikes += water.stream()
                    .filter(spot -> !map.isOnBorder(spot)
                            && spot.neighbours().stream()
                                            .filter(water::contains)
                                            .count()
                                    < 2)
                    .count();
        }
        assertThat((double) beach / sand).isGreaterThan(0.75);
        assertThat((double) spikes / lake).isLessThan(0.001);
    }

    @Test
    void everyMapHasWholeCottagesThatStandApartOnALane() {
        for (Survey map : UNPAINTED) {
            Set<Spot> road = map.under("road");
            List<Set<Spot>> houses = map.bodies("house");
            houses.removeIf(house -> house.stream().anyMatch(map::isOnBorder));
            assertThat(houses).isNotEmpty();
            for (Set<Spot> house : houses) {
                List<String> tiles = house.stream().map(map::tileAt).toList();
                String kind = tiles.get(0).replaceFirst(" \\w+$", "");
                Set<String> parts = map.namesUnder(kind);
                parts.remove(kind);
                assertThat(tiles).containsExactlyInAnyOrderElementsOf(parts);
                assertThat(house).anyMatch(spot -> road.contains(spot.moved(0, 1)));
            }
        }
    }

    @Test
    void aLaneEndsOnlyAtADoor() {
        for (Survey map : UNPAINTED) {
            Set<Spot> road = map.under("road");
            Set<Spot> houses = map.under("house");
            assertThat(road)
                    .filteredOn(spot -> !map.isOnBorder(spot)
                            && spot.neighbours().stream().filter(road::contains).count() < 2)
                    .isNotEmpty()
                    .allMatch(end -> houses.contains(end.moved(0, -1)));
        }
    }

    @Test
    void grassStandsUnderSeveralParentsButNotInTheForest() {
        assertThat(OVERWORLD.metaTiles())
                .filteredOn(metaTile -> metaTile.children().stream()
                        .anyMatch(child -> child.name().equals("grass")))
                .extracting(MetaTile::name)
                .contains("root", "village");
        Survey map = UNPAINTED.get(0);
        assertThat(map.namesUnder("forest")).doesNotContainAnyElementsOf(map.namesUnder("grass"));
    }

    @ParameterizedTest
    @CsvSource({"root, water", "forest, tree"})
    void aShareRisesWithItsWeightAndStaysNearIt(String parent, String child) {
        List<Double> measured = new ArrayList<>();
        for (double asked : new double[] {0.1, 0.25, 0.4, 0.6, 0.95}) {
            double share = IntStream.range(0, 4)
                    .mapToObj(seed -> Survey.of(
                            OVERWORLD, 96, asking(parent, child, asked).withSeed(seed), spot -> parent))
                    .mapToDouble(map -> map.share(child))
                    .average()
                    .orElseThrow();
            assertThat(share).isCloseTo(asked, within(0.04));
            measured.add(share);
        }
        assertThat(measured).isSorted();
    }

    private static Settings asking(String parent, String child, double share) {
        MetaTree tree = OVERWORLD.tree();
        int edge = tree.edge(tree.find(parent), tree.find(child));
        double others = tree.edges(tree.find(parent))
                .filter(other -> other != edge)
                .mapToDouble(tree.weights()::edge)
                .sum();
        return Settings.of(OVERWORLD, 0).withWeights(tree.weights().withEdge(edge, others * share / (1 - share)));
    }
}
