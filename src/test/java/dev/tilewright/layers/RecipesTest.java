package dev.tilewright.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.Recipes;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Edges;
import dev.tilewright.testing.Maps;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roaringbitmap.RoaringBitmap;

class RecipesTest {
    private static final String FARMS = "\"minimum\": 12,";

    @TempDir
    Path folder;

    private TileMap make(String json, long seed) throws IOException {
        return Maps.solved(LayeredMap.blank(Realm.read(folder, json), seed));
    }

    private static List<Parcel> parcels(TileMap map, String stage) {
        LayeredMap layers = Realm.layers(map);
        return layers.sheet(layers.recipe().stage(stage).sheet()).parcelsOf(stage);
    }

    @Test
    void nothingIsCutOffAtTheEdgeOfARegionAndSmallOnesFallBack() throws IOException {
        int fallbacks = 0;
        for (int seed = 0; seed < 12; seed++) {
            TileMap map = make(Realm.JSON, seed);
            RoaringBitmap wings = Maps.holding(map, "west wing");
            assertThat(wings.isEmpty()).isFalse();
            for (Parcel farm : parcels(map, "farms")) {
                assertThat(RoaringBitmap.and(wings, farm.cells())).allMatch(cell -> farm.contains(cell + 1));
                assertThat(farm.fellBack())
                        .isEqualTo(farm.size() < 12)
                        .isEqualTo(Maps.holding(map, "rock").contains(farm.cells()));
            }
            fallbacks += Realm.layers(map).fallbacks();
            assertThat(Maps.holding(map, "grass")
                            .contains(Maps.holding(
                                    Realm.layers(map)
                                            .sheet(Realm.layers(map)
                                                    .shown(Role.DECORATION)
                                                    .get(0)
                                                    .name())
                                            .map(),
                                    "rose")))
                    .isTrue();
        }
        assertThat(fallbacks).isPositive();
    }

    @Test
    void aRegionWhoseRulesCannotBeKeptFallsBack() throws IOException {
        TileMap map = make(
                Realm.JSON.replace(FARMS, "\"rules\": {\"rule\": \"count\", \"tiles\": \"west wing\", \"min\": 5000},"),
                1);

        assertThat(parcels(map, "farms")).isNotEmpty().allMatch(Parcel::fellBack);
    }

    @Test
    void eachRegionGetsWhatIsPlacedEarly() throws IOException {
        TileMap map = make(Realm.JSON.replace(FARMS, FARMS + "\"place\": {\"tile\": \"rock\", \"central\": true},"), 3);

        assertThat(parcels(map, "farms").stream().filter(farm -> !farm.fellBack()))
                .isNotEmpty()
                .allMatch(farm -> RoaringBitmap.andCardinality(farm.cells(), Maps.holding(map, "rock")) == 1);
    }

    @Test
    void stepsOverTheWholeMapRemoveSmallAreasAndJoinTheRest() throws IOException {
        String steps = """
                "steps": [{"step": "prune", "tile": "rock", "least": 99, "into": "water"},
                  {"step": "carve", "join": "farm", "with": "grass", "over": {"water": 1}}], "size\"""";
        Connected joined = new Connected(List.of("farm"), Edges.IGNORE);
        for (int seed = 0; seed < 4; seed++) {
            TileMap map = make(Realm.JSON.replace("\"size\"", steps), seed);

            assertThat(joined.areas(make(Realm.JSON, seed))).hasSizeGreaterThan(1);
            assertThat(joined.areas(map)).hasSize(1);
            assertThat(Maps.share(map, "rock")).isZero();
        }
    }

    @Test
    void smoothingRoundsACornerButKeepsALine() {
        Topology coarse = Topology.flat(4, 4);
        IntUnaryOperator corner = cell -> coarse.x(cell) >= 2 && coarse.y(cell) >= 2 ? 1 : 0;
        IntUnaryOperator line = cell -> coarse.y(cell) == 1 ? 1 : 0;

        assertThat(corner.applyAsInt(new Upscaling(coarse, 2, corner, false).source(4, 4)))
                .isEqualTo(1);
        assertThat(corner.applyAsInt(new Upscaling(coarse, 2, corner, true).source(4, 4)))
                .isEqualTo(0);
        assertThat(corner.applyAsInt(new Upscaling(coarse, 2, corner, true).source(5, 4)))
                .isEqualTo(1);
        assertThat(line.applyAsInt(new Upscaling(coarse, 2, line, true).source(3, 2)))
                .isEqualTo(1);
    }

    @Test
    void groundsOfDifferentTilesetsAndExamplesBecomeOneMap() throws IOException {
        BufferedImage example = new BufferedImage(24, 24, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 16).forEach(at -> example.setRGB(8 + at % 4, 8 + at / 4, 0xFFFFFF));
        ImageIO.write(example, "png", folder.resolve("reef.png").toFile());
        String json = Realm.JSON.replace(
                "\"on\": {\"sea\": \"water\"}, \"tileset\": \"realm-tiles.json\", \"neutral\": \"grass\"",
                "\"on\": \"sea\", \"tileset\": \"reef.png\", \"tileSize\": 4, \"patternSize\": 2, \"neutral\": \"tile 1\"");

        TileMap map = make(json, 1);

        RoaringBitmap sea = Realm.layers(map).sheet(Stage.GROUND).cellsOf("waters");
        assertThat(Maps.holding(map, "reef")).isEqualTo(sea);
        assertThat(Maps.share(map, "tile 2")).isPositive();
        assertThat(Maps.share(map, "west wing")).isPositive();
    }

    @Test
    void aWrittenRecipeMakesTheSameMap() throws IOException {
        for (Recipe recipe :
                List.of(Realm.read(folder, Realm.JSON), Recipes.find("world").orElseThrow())) {
            Path copy = folder.resolve("copy.json");
            Recipes.write(recipe, copy);

            List<int[]> made = Stream.of(recipe, Recipes.find(copy).orElseThrow())
                    .map(each -> Maps.states(Maps.complete(
                                    LayeredMap.over(each, Maps.blank(each.ground(), Topology.flat(70, 60), 5)),
                                    Order.AUTO)
                            .map()))
                    .toList();
            assertThat(made.get(1)).isEqualTo(made.get(0));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "on": {"land": "farm"} | "on": {"lend": "farm"}  | line 10 | lend
            "name": "farms"        | "name": "waters"        | line 10 | two generators
            "role": "decoration"   | "role": "ground"        | line 13 | only decorations
            "neutral": "none"      | "neutral": "rose"       | line 13 | cannot be the neutral
            "neutral": "none",     | ''                      | line 13 | needs a "neutral"
            "minimum": 12          | "scale": 2              | line 10 | only a plan
            [48, 36]               | [9000, 9000]            | line 1  | limit
            "realm-tiles.json"     | "realm.json"            | line 9  | is a recipe
            "realm-tiles.json"     | "gone.json"             | line 9  | gone.json
            """)
    void aFaultIsNamedWithItsPlace(String right, String wrong, String place, String cause) {
        assertThatThrownBy(() -> Realm.read(folder, Realm.JSON.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("realm.json", place, cause);
    }
}
