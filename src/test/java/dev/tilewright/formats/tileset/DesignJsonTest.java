package dev.tilewright.formats.tileset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.learn.Learner;
import dev.tilewright.testing.Designs;
import dev.tilewright.testing.Maps;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.ExampleEdits;
import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.RuleEdits;
import dev.tilewright.workshop.Spot;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.TreeEdits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DesignJsonTest {
    @TempDir
    Path folder = Path.of("");

    private Tileset savedAndOpened(Design design) {
        Path file = folder.resolve("set.json");
        TilesetWriter.write(design.compile(), file);
        return TilesetReader.read(file);
    }

    private Tileset read(String json) throws IOException {
        return TilesetReader.read(Files.writeString(folder.resolve("typed.json"), json));
    }

    static List<String> bundled() {
        return Sources.bundledNames();
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void aBundledTilesetIsSavedUnchanged(String name) {
        Tileset before = Sources.tileset(name);
        Tileset after = savedAndOpened(Design.of(before));
        assertThat(after.terminals()).isEqualTo(before.terminals());
        assertThat(after.metaTiles()).isEqualTo(before.metaTiles());
        assertThat(after.rules()).isEqualTo(before.rules());
        assertThat(after.borders()).isEqualTo(before.borders());
    }

    @Test
    void aLearnedTilesetKeepsItsLessonUntilItsTilesChange() throws IOException {
        Path picture = Files.write(
                folder.resolve("dots.png"),
                new Atlas(List.of(new Picture(2, 2, new int[] {-1, -1, -1, 0xFF000000}))).bytes());
        Tileset learned = Learner.learn(Sources.lesson(picture).orElseThrow());
        Tileset after = savedAndOpened(Design.of(learned).named("other"));
        assertThat(after.terminals()).isEqualTo(learned.terminals());
        assertThat(after.rules()).isEqualTo(learned.rules());
        assertThat(after.teacher()).isPresent();
        assertThat(TreeEdits.rename(Design.of(after), after.tree().name(0), "new")
                        .teacher())
                .isEmpty();
    }

    /** Uses every part of the format, and has an empty meta-tile and a tile without a parent. */
    static Design rich(Path folder) {
        Origin origin = new Origin(folder.resolve("set.png").toString(), 3, 4, 1, 1, Flips.NONE.turned());
        Design design = TileEdits.add(
                Designs.forests(true),
                List.of(new Tile("a \"rock\"", new Art(Picture.filled(1, 1, 0xFF808080), origin))));
        design = TreeEdits.rename(TreeEdits.rename(Designs.under(design, "empty"), "grass", "lawn"), "growth", "scrub");
        design = TreeEdits.weight(TreeEdits.color(design, "forest", 0x00FF00), MetaTree.ROOT, "forest", 2.5);
        design = RuleEdits.socket(design, "tree", Side.UP, "sky");
        design = RuleEdits.toggle(design, "forest", "lawn", Side.LEFT, "a \"rock\"");
        Map<Spot, Mark> marks = Map.of(new Spot(0, 0), new Mark("tree"), new Spot(1, 0), new Mark("forest", true));
        return ExampleEdits.addLayer(design, "plants", new ExampleLayer(3, 2, true, marks));
    }

    @Test
    void aSavedDesignOpensEqualAlsoInsideAMap() {
        assertThat(Design.of(savedAndOpened(rich(folder)))).isEqualTo(rich(folder));
        Path map = folder.resolve("a.twmap");
        MapFile.write(new Document(Maps.blank(rich(folder).compile(), Topology.flat(2, 2), 0)), map);
        assertThat(Design.of(MapFile.read(map).map().tileset())).isEqualTo(rich(folder));
    }

    @Test
    void theAtlasNeverReplacesTheSheetThatTilesWereCutFrom() throws IOException {
        Path sheet = Files.writeString(folder.resolve("set.png"), "the designer's art");
        savedAndOpened(rich(folder));
        assertThat(sheet).hasContent("the designer's art");
    }

    static List<String> examplesOfTheManual() throws IOException {
        return Pattern.compile("```json\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/tilesets.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("examplesOfTheManual")
    void anExampleOfTheManualGivesAMap(String json) throws IOException {
        Maps.solved(Maps.blank(read(json), Topology.flat(12, 12), 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "rules": [{"tiles": "a", "beside": "a", "within": "a"}] | "a" is no meta-tile
            "forbidden": [{"left": "a", "right": "b"}] | "b" is no tile or meta-tile
            "metaTiles": [{"name": "m", "examples": [{"rows": [["a", "m"]]}]}] | cycle: m > m
            "metaTiles": [{"name": "m", "examples": [{"rows": []}]}] | from 1 to 256
            "metaTiles": [{"name": "m", "examples": [{"rows": [[{"ghost": "a"}]]}]}] | "ghost" is no key
            "metaTiles": [{"name": "m", "children": "a", "formerly": "a"}] | already in use
            "metaTiles": [{"name": "m", "adopts": true}] | only the root
            """)
    void aMistakeIsShownInItsPlace(String part, String complaint) {
        String start = """
                {"format": "tilewright-tileset", "version": 1, "tileSize": 1, "tiles": [{"name": "a", "color": "#000000"}],
                """;
        assertThatThrownBy(() -> read(start + part + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("typed.json", "line 2", complaint);
    }
}
