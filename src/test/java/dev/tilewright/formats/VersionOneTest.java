package dev.tilewright.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.objects.ObjectsJson;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.layers.Carving;
import dev.tilewright.layers.Filling;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Parcel;
import dev.tilewright.layers.Planting;
import dev.tilewright.layers.Pruning;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Stage;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.WholePiece;
import dev.tilewright.testing.Oracle;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What was saved in format version 1 must open, and mean the same, in every later Tilewright. */
class VersionOneTest {
    private static String pathAt(TileMap map, int x, int y, int z) {
        return IntStream.of(map.tileset().paths().nodes(map.path(map.topology().cell(x, y, z))))
                .mapToObj(map.tileset().tree()::name)
                .collect(Collectors.joining("/"));
    }

    private static void assertIsShore(Tileset tileset) {
        MetaTree tree = tileset.tree();
        assertThat(tileset.tileWidth()).isEqualTo(4);
        assertThat(tileset.terminals().stream().map(Terminal::name))
                .contains("water", "sand", "grass", "flower", "tree in thicket", "hut west", "hut east");
        assertThat(tileset.color(tree.find("water")) & 0xFFFFFF).isEqualTo(0x3f8fd0);
        assertThat(tileset.color(tree.find("lake")) & 0xFFFFFF).isEqualTo(0x2060c0);
        assertThat(tree.weights().edge(tree.edge(tree.find("meadow"), tree.find("hut"))))
                .isEqualTo(0.25);
        assertThat(tree.weights().patch(tree.root())).isEqualTo(6);
        assertThat(tree.isHem(tree.find("beach"))).isTrue();
        assertThat(tree.isGroup(tree.find("hut"))).isTrue();
        assertThat(tree.liesUnder(tree.find("grass"), tree.find("forest")))
                .as("a child from an example")
                .isTrue();
        assertThat(tileset.borders()).hasSize(1);
        assertThat(Settings.rulesOf(tileset)).singleElement().isInstanceOf(WholePiece.class);
    }

    private static void assertIsIsles(Recipe recipe) {
        assertThat(recipe.stages())
                .map(stage -> stage.name() + " " + stage.role())
                .containsExactly("layout PLAN", "sea GROUND", "fields GROUND", "flocks DECORATION", "stripes PLAN");
        Filling layout = recipe.stage("layout").filling();
        assertThat(recipe.stage("layout").scale()).isEqualTo(2);
        assertThat(layout.border()).contains(new Filling.Fringe("sea", 1));
        assertThat(layout.plantings())
                .containsExactly(
                        new Planting("land", 5, 4, true, 1, 0, true), new Planting("town", 1, 1, false, 2, 3, false));
        assertThat(layout.steps())
                .containsExactly(
                        new Pruning("sea", 2, "land"),
                        new Carving("town", "town", Map.of("land", 1, "sea", 9), 1, true));
        assertThat(recipe.stage("fields").on()).isEqualTo(Map.of("land", "meadow", "town", "sand"));
        assertThat(recipe.stage("fields").filling().fallback())
                .isEqualTo(new Filling.Fallback(Optional.of("beach"), 6));
        assertThat(recipe.steps()).containsExactly(new Pruning("water", 2, "sand"));
        assertThat(recipe.rules()).hasSize(1);
    }

    @Test
    void theTilesetAndTheRecipeOpen() {
        assertIsShore(TilesetReader.read(Fixtures.file("shore.json")));
        assertIsIsles(Recipes.find(Fixtures.file("isles.json")).orElseThrow());
    }

    @Test
    void theFlatMapOpens() {
        Document document = MapFile.read(Fixtures.file("shore.twmap"));
        TileMap map = document.map();
        MetaTree tree = map.tileset().tree();
        Settings settings = map.settings();
        int painted = map.topology().cell(3, 4);
        assertIsShore(map.tileset());
        Oracle.assertValid(map);
        assertThat(map.topology().wrapped()).containsExactly(Axis.X);
        assertThat(map.topology().cells().getCardinality()).isEqualTo(12 * 10 - 1);
        assertThat(pathAt(map, 3, 4, 0)).isEqualTo("lake/water");
        assertThat(map.isLocked(painted)).isTrue();
        assertThat(Cell.isFenced(map.state(painted))).isTrue();
        assertThat(settings.weightsOf(Cell.mix(map.state(painted)))
                        .edge(tree.edge(tree.find("lake"), tree.find("water"))))
                .isEqualTo(3);
        assertThat(settings.seed()).isEqualTo(7);
        assertThat(settings.rolls()).isEqualTo(1);
        assertThat(settings.weights().edge(tree.edge(tree.root(), tree.find("lake"))))
                .isEqualTo(5);
        assertThat(settings.weights().patch(tree.root())).isEqualTo(4);
        assertThat(settings.weightMap(tree.find("forest")).orElseThrow().level(painted))
                .isEqualTo(60);
        assertThat(settings.rules())
                .hasSize(10)
                .containsAll(MapRuleSyntax.read(Fixtures.file("rules.json"), Names.of(tree)));
        ObjectLayer objects = ObjectLayer.of(settings);
        assertThat(objects.kinds())
                .isEqualTo(ObjectsJson.read(Fixtures.file("loot.json"), map.tileset())
                        .kinds());
        assertThat(objects.objects())
                .hasSize(8)
                .startsWith(
                        new MapObject(1, "start", new Point(1, 2, 0), MapObject.FREE, true, false),
                        new MapObject(2, "chest", new Point(9, 4, 0), MapObject.FREE, false, false),
                        new MapObject(3, "key", new Point(11, 3, 0), 2, false, false));
        assertThat(document.snapshots()).map(Snapshot::name).containsExactly("first try");
    }

    @Test
    void theLayeredMapOpens() {
        TileMap map = MapFile.read(Fixtures.file("isles.twmap")).map();
        LayeredMap layers = LayeredMap.of(map.settings()).orElseThrow();
        assertIsIsles(layers.recipe());
        assertThat(layers.hidden()).containsExactlyInAnyOrder("layout", "stripes");
        assertThat(pathAt(map, 0, 0, 0)).isEqualTo("lake/water");
        assertThat(map.isLaid(0)).isTrue();
        assertThat(pathAt(layers.sheet("layout").map(), 0, 0, 0)).isEqualTo("sea");
        assertThat(layers.sheet(Stage.GROUND).parcelAt("fields", 50).map(Parcel::roll))
                .contains(1);
    }

    @Test
    void theVoxelMapOpens() {
        TileMap map = MapFile.read(Fixtures.file("blocks.twmap")).map();
        Oracle.assertValid(map);
        assertThat(map.topology()).isEqualTo(Topology.solid(5, 4, 4));
        assertThat(pathAt(map, 0, 0, 0)).startsWith("root/ground/");
        assertThat(pathAt(map, 0, 0, 3)).isEqualTo("root/air");
        assertThat(map.tileset().hasVoxels()).isTrue();
        assertThat(map.tileset().terminals().stream().map(Terminal::name))
                .contains("wall 0", "wall 3", "tower", "roof");
        assertThat(map.tileset().terminals())
                .isEqualTo(TilesetReader.read(Fixtures.file("blocks.json")).terminals());
    }
}
