package dev.tilewright.formats.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.edit.Translation;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Edging;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.TreeEdits;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapRuleSyntaxTest {
    private static final Tileset ISLAND = Tilesets.island();
    private static final List<MapRule> ALL = read("""
            [{'rule': 'connected', 'tiles': 'Lake', 'edges': 'ignore'},
             {'rule': 'joined', 'by': 'grass', 'ends': 'house', 'points': [[1, 2], [-3, 4, 1]], 'to': 'sand'},
             {'rule': 'count', 'tiles': ['oak', 'pine'], 'min': 2, 'max': 9},
             {'rule': 'count', 'tiles': 'house', 'unit': 'groups', 'exactly': 1, 'per': 'village', 'basis': 'path'},
             {'rule': 'size', 'of': 'lake', 'min': 4},
             {'rule': 'border', 'tiles': 'water'},
             {'rule': 'apart', 'tiles': 'house', 'distance': 3},
             {'rule': 'apart', 'tiles': 'house', 'from': 'water', 'distance': 2},
             {'rule': 'run', 'tiles': 'sand', 'along': 'y', 'max': 5},
             {'rule': 'mirror', 'along': 'y', 'tiles': 'lake'},
             {'rule': 'piece', 'rows': [['oak', null], ['pine', 'birch']]},
             {'rule': 'within', 'painted': 'forest', 'holds':
               {'rule': 'within', 'rectangles': [[-9, 0, 4, 4], [1, 1, 2, 3]], 'holds':
                 {'rule': 'count', 'tiles': 'oak', 'max': 3}}}]
            """);
    private static final Design RULED = Design.of(ISLAND).withMapRules(ALL);

    @TempDir
    Path folder;

    private static List<MapRule> read(String json) {
        return MapRuleSyntax.read(Json.parse(json.replace('\'', '"')), Names.of(ISLAND.tree()));
    }

    @Test
    void eachRuleMeansWhatItSays() {
        assertThat(ALL.stream().map(MapRule::sentence))
                .containsExactly(
                        "All lake is connected",
                        "A way over grass joins every house and 1,2 and -3,4,1 to sand",
                        "The map has 2 to 9 cells of oak or pine",
                        "Each village has exactly 1 group of house",
                        "Each area of lake has at least 4 cells",
                        "The border is water",
                        "Every house is at least 3 cells from the next",
                        "Every house is at least 2 cells from any water",
                        "No sand runs more than 5 cells down",
                        "The lake is mirrored top to bottom",
                        "The piece from oak to birch is placed whole",
                        "The map has at most 3 cells of oak, in the area at -9,0, where forest is painted");
    }

    @Test
    void aTilesetKeepsItsRulesAndTheSchemaKnowsThem() throws IOException {
        Path file = folder.resolve("island.json");
        TilesetWriter.write(RULED.compile(), file);
        assertThat(Settings.rulesOf(TilesetReader.read(file))).isEqualTo(ALL);

        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/tileset.schema.json")), InputFormat.JSON);
        String json = Files.readString(file);
        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(json.replace("\"max\": 3", "\"most\": 3"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void rulesFollowARenameAndGoWithTheirTiles() {
        Design design = Design.of(ISLAND).withMapRules(List.of(new Connected("lake"), new Edging(List.of("oak"))));
        design = TreeEdits.remove(TreeEdits.rename(design, "lake", "sea"), List.of("oak"));
        assertThat(design.mapRules()).containsExactly(new Connected("sea"));
    }

    @Test
    void aRuleOnAnEmptyMetaTileWaitsForItsTiles() {
        Design design =
                TreeEdits.remove(RULED.withMapRules(List.of(new Connected("tree"))), List.of("oak", "pine", "birch"));
        assertThat(design.mapRules()).containsExactly(new Connected("tree"));
        assertThat(design.compile().stipulations()).isEmpty();
    }

    @Test
    void aLearnedTilesetKeepsItsRulesAndItsMapDoesWhenItIsLearnedAgain() throws IOException {
        Samples.writePng(folder.resolve("dots.png"), 2, -1, -1, -1, 0xFF000000);
        Tileset learned = Sources.tileset(folder.resolve("dots.png").toString());
        List<MapRule> rules = List.of(new Connected("#ffffff"));
        TilesetWriter.write(Design.of(learned).withMapRules(rules).compile(), folder.resolve("set.json"));

        Tileset read = TilesetReader.read(folder.resolve("set.json"));
        assertThat(Settings.rulesOf(read)).isEqualTo(rules);
        Tileset again = Learner.learn((Lesson) read.teacher().orElseThrow());
        assertThat(new Translation(read, again).settings(Settings.of(read, 0)).rules())
                .isEqualTo(rules);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.twmap", "map.png"})
    void aMapAndEachSnapshotKeepTheirWholeList(String name) {
        TileMap map = Maps.blank(RULED.withMapRules(ALL.subList(0, 1)).compile(), Topology.flat(5, 4), 1);
        TileMap more = map.withSettings(map.settings().withRules(ALL.subList(1, ALL.size())));
        TileMap none = map.withSettings(map.settings().withRules(List.of()));
        Document document = new Document(more, List.of(new Snapshot("none", none)));
        Exports.write(document, folder.resolve(name), PictureOptions.atScale(1), done -> {});

        Document read = Documents.read(folder.resolve(name));
        assertThat(read.map().settings().rules()).isEqualTo(ALL.subList(1, ALL.size()));
        assertThat(read.snapshots().get(0).map().settings().rules()).isEmpty();
    }

    @Test
    void aMapThatListsNoRulesHasThoseOfItsTileset() throws IOException {
        TileMap map = Maps.blank(RULED.compile(), Topology.flat(5, 4), 1);
        Path file = folder.resolve("old.twmap");
        MapFile.write(new Document(map.withSettings(map.settings().withRules(List.of()))), file);
        try (var zip = FileSystems.newFileSystem(file)) {
            Path manifest = zip.getPath("map.json");
            Files.writeString(manifest, Files.readString(manifest).replace("\"mapRules\": [],", ""));
        }
        assertThat(Documents.read(file).map().settings().rules()).isEqualTo(ALL);
    }

    @Test
    void aRectangleThatResizingLeftOffTheMapHoldsNothing() {
        TileMap map = Maps.blank(ISLAND, Topology.flat(5, 4), 1);
        List<MapRule> rules = read(
                "{'rule': 'within', 'rectangles': [[-9, 0, 4, 4]], 'holds': {'rule': 'count', 'tiles': 'oak', 'min': 99}}");
        assertThat(Maps.share(Maps.solved(map.withSettings(map.settings().withRules(rules))), MetaTree.ROOT))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'rule': 'conected'}                                    | 2  | Did you mean "connected"?
            {'tiles': 'lake'}                                       | 1  | "rule" is missing
            {'rule': 'border', 'tiles': 'lave'}                     | 20 | Did you mean "lake"?
            {'rule': 'border', 'tiles': []}                         | 20 | the list is empty
            {'rule': 'border', 'tiles': 'oak', 'max': 1}            | 36 | is no key of the rule "border"
            {'rule': 'count', 'tiles': 'oak'}                       | 1  | give "min", "max" or both
            {'rule': 'count', 'tiles': 'oak', 'min': 3, 'max': 2}   | 1  | no count from 3 to 2
            {'rule': 'count', 'tiles': 'oak', 'min': -1}            | 35 | a whole number from 0
            {'rule': 'apart', 'tiles': 'oak', 'distance': 65}       | 35 | from 1 to 64
            {'rule': 'joined', 'by': 'oak'}                         | 1  | nothing to join
            {'rule': 'joined', 'by': 'oak', 'points': [1, 2]}       | 44 | a point as [x, y]
            {'rule': 'mirror', 'along': 'z'}                        | 1  | left to right or top to bottom
            {'rule': 'piece', 'rows': [['oak']]}                    | 19 | from 2 to 256 tiles
            {'rule': 'within', 'holds': {}}                         | 1  | either "painted" or "rectangles"
            """)
    void aFaultIsNamedWithItsPlace(String json, int column, String complaint) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("line 1, column " + column + ":")
                .hasMessageContaining(complaint);
    }
}
