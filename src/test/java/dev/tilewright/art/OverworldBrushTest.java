package dev.tilewright.art;

import static dev.tilewright.art.OverworldLandscapeTest.OVERWORLD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

/** What the overworld makes of a round brush, dragged dab by dab over a finished map. */
class OverworldBrushTest {
    private static final int SIZE = 24;
    private static final List<Spot> CLICK = List.of(new Spot(12, 12));
    private static final List<Spot> LINE =
            IntStream.range(5, 19).mapToObj(x -> new Spot(x, 12)).toList();

    private final Set<Spot> covered = new HashSet<>();

    static Stream<String> brushes() {
        return OVERWORLD.metaTiles().stream().map(MetaTile::name).filter(name -> !name.equals(MetaTree.ROOT));
    }

    /** Cottages and gardens have fixed sizes and stand apart, so they alone cannot fill a stroke. */
    @ParameterizedTest
    @MethodSource("brushes")
    void everyBrushTakesAtEverySize(String name) {
        for (int size : new int[] {1, 3, 9}) {
            for (List<Spot> way : List.of(CLICK, LINE)) {
                Survey map = drag(name, size, way, spot -> MetaTree.ROOT);
                if (map.namesUnder("cottage").contains(name)
                        || map.namesUnder("garden").contains(name)) {
                    assertThat(map.under(name)).containsAnyElementsOf(covered);
                } else {
                    assertThat(map.under(name)).containsAll(covered);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 4", "3, 1", "3, 4", "5, 2"})
    void aRoadDraggedOverARiverBridgesIt(int size, int riverWidth) {
        Survey map = drag("road", size, LINE, spot -> spot.x() >= 10 && spot.x() < 10 + riverWidth ? "water" : "grass");

        assertThat(map.under("bridge")).contains(new Spot(10, 12), new Spot(9 + riverWidth, 12));
        assertThat(map.under("track")).contains(LINE.get(0), LINE.get(LINE.size() - 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 9})
    void aDraggedHouseIsOneHouseWithADoor(int size) {
        Survey map = drag("house", size, LINE, spot -> "forest");

        assertThat(map.bodies("house")).containsExactly(covered);
        assertThat(covered).anyMatch(spot -> map.tileAt(spot).matches("(low )?door .*"));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 9})
    void aDraggedVillageHasSeveralHouses(int size) {
        assertThat(drag("village", size, LINE, spot -> "forest").bodies("house"))
                .hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({"cottage, 1", "cottage, 3", "cottage, 5", "garden, 1", "garden, 3"})
    void aDragOfWhatHasAFixedSizeLeavesARow(String name, int size) {
        assertThat(drag(name, size, LINE, spot -> "forest").bodies(name)).hasSizeGreaterThan(2);
    }

    /** Only broad paving has outer corners; a lane bends with other tiles. */
    @ParameterizedTest
    @CsvSource({"house, 3", "house, 5", "house, 7", "sand, 3", "water, 3", "water, 5"})
    void lanesThatLoseTheirCottagesDoNotTurnIntoPuddles(String name, int size) {
        Survey map = drag(name, size, LINE, spot -> "village");

        assertThat(map.spots().stream().map(map::tileAt))
                .noneMatch(tile -> tile.matches("track (north|south)-(west|east)"));
    }

    /** Finishes a sketch, drags the brush over it, and fails if any dab is taken back. */
    private Survey drag(String name, int size, List<Spot> way, Function<Spot, String> sketch) {
        MetaTree tree = OVERWORLD.tree();
        Session session = new Session(new Document(TileMap.painted(
                OVERWORLD,
                Topology.flat(SIZE, SIZE),
                Settings.of(OVERWORLD, name.hashCode() + size),
                cell -> tree.find(sketch.apply(new Spot(cell % SIZE, cell / SIZE))))));
        assertThat(session.finish()).isEmpty();
        List<Spot> spots = new Survey(session.draft().map()).spots();
        covered.clear();
        session.begin("Paint");
        for (Spot centre : way) {
            RoaringBitmap dab = new RoaringBitmap();
            for (Spot spot : spots) {
                if (Math.hypot(spot.x() - centre.x(), spot.y() - centre.y()) < size / 2.0 - 0.1 && covered.add(spot)) {
                    dab.add(spot.y() * SIZE + spot.x());
                }
            }
            session.apply(new Stroke(dab, tree.find(name), Fit.MAKE_ROOM));
            assertThat(session.finish()).isEmpty();
        }
        return new Survey(session.draft().map());
    }
}
