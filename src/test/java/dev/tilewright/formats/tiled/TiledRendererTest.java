package dev.tilewright.formats.tiled;

import static dev.tilewright.formats.tiled.Workshop.SHEET;
import static dev.tilewright.formats.tiled.Workshop.layer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.layers.LayerEdits;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.render.MapPainter;
import dev.tilewright.testing.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What we read and what we write, Tiled draws pixel for pixel as we do. */
class TiledRendererTest {
    @TempDir
    Path folder;

    private static TileMap generated(Tileset tileset) {
        return Maps.solved(Maps.blank(tileset, Topology.flat(14, 12), 1));
    }

    private static Path sample(String name) {
        String corpus = System.getProperty("corpus");
        assumeTrue(corpus != null, "needs -Dcorpus");
        return Path.of(corpus, name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"overworld", "dungeon"})
    void bundledSets(String name) throws Exception {
        Rasterizer.assertExportsAlike(generated(Sources.tileset(name)), new Workshop(folder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiled/desert.tmx",
                "tiled/sewers.tmx",
                "tiled/desert.tsx",
                "tiled/walkways.tsx",
                "tiled/wangblob.tsx",
                "mxgmn/tilesets/Knots.xml",
                "mxgmn/tilesets/Circuit.xml",
                "mxgmn/tilesets/Castle.xml",
                "mxgmn/tilesets/Summer.xml",
                "mxgmn/samples/Flowers.png",
                "mxgmn/samples/Lake.png",
                "hswfc-web/0_paper_tileset.json",
                "hswfc-folders",
                "ldtk/Typical_TopDown_example.ldtk"
            })
    void samples(String name) throws Exception {
        Rasterizer.assertExportsAlike(generated(Sources.tileset(sample(name).toString())), new Workshop(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiled/desert.tmx", "tiled/sewers.tmx"})
    void openedSamples(String name) throws Exception {
        assertOpensAlike(sample(name));
    }

    @Test
    void aLayeredMapWithADecorationOfAnotherTileSize() throws Exception {
        Path recipe = Files.writeString(folder.resolve("recipe.json"), """
                {"format": "tilewright-recipe", "version": 1, "size": [15, 11], "generators": [
                  {"name": "plan", "role": "plan", "scale": 2, "tileset": "dungeon", "children": [
                    {"name": "land", "on": {"root": "meadow"}, "tileset": "overworld", "neutral": "lawn"}]},
                  {"name": "mist", "role": "decoration", "tileset": {"tileSize": 4,
                    "tiles": [{"name": "haze", "color": "#ffffff"}, {"name": "smoke", "color": "#202020"}],
                    "rules": [{"tiles": "root", "beside": "root"}]}, "border": "smoke"},
                  {"name": "beasts", "role": "decoration", "tileset": "wildlife"}]}""");
        TileMap map = Maps.solved(LayeredMap.blank(Recipes.find(recipe).orElseThrow(), 1));
        Workshop workshop = new Workshop(folder);
        Rasterizer.assertExportsAlike(map, workshop);
        Session session = new Session(new Document(map));
        session.perform("Hide", LayerEdits.show("mist", false));
        session.perform("Choose", LayerEdits.activate("plan"));
        Rasterizer.assertExportsAlike(session.draft().document().map(), workshop);
        assertThat(Files.readAllLines(folder.resolve("out/map.tmx")).stream()
                        .filter(line -> line.contains("<layer"))
                        .map(line -> line.replaceAll(".* name=\"(\\w+)\".*", "$1")
                                + (line.contains("visible") ? " hidden" : "")))
                .containsExactly("Tiles", "mist hidden", "beasts", "plan hidden");
    }

    @Test
    void unfinishedCellsAndAwkwardNames() throws Exception {
        for (Tileset tileset : List.of(Sources.tileset("overworld"), Samples.awkward())) {
            int nodes = tileset.tree().nodeCount();
            TileMap painted = TileMap.painted(
                    tileset, Topology.flat(9, 9), Settings.of(tileset, 0), cell -> Math.floorMod(-cell, nodes));
            Rasterizer.assertExportsAlike(painted, new Workshop(folder));
        }
    }

    static Stream<String> maps() {
        String ground = layer("name='ground'", "1,2,3,4,5,6");
        return Stream.of(
                SHEET + layer("name='flips'", "2147483649,1073741825,536870913,3221225473,2684354561,3758096385"),
                SHEET + layer("name='gaps and the hexagonal flag'", "0,1610612738,268435459,0,16,2147483648"),
                """
                <tileset firstgid="1" name="spaced" tilewidth="4" tileheight="4" margin="2" spacing="1">
                <image source="keyed.png" trans="FF00FF"/></tileset>""" + layer("name='a'", "1,2,3,4,5,9"),
                SHEET + ground + "<group opacity='0.7'>" + layer("name='veil' opacity='0.6'", "7,0,8,0,2147483657,0")
                        + "<group visible='0'>" + layer("name='ground'", "9,9,9,0,0,9") + "</group></group>",
                SHEET + "<group tintcolor='#80c0f0'>" + ground + "</group>",
                SHEET + """
                <tileset firstgid="20" name="things" tilewidth="7" tileheight="6" tilecount="2" columns="0">
                <tile id="3"><image source="tree.png"/></tile><tile id="90"><image source="pebble.png"/></tile></tileset>
                """ + ground + layer("name='things'", "110,0,536871022,23,2147483671,0"),
                SHEET.replace("<image", "<tileoffset x='1' y='-2'/><image") + ground);
    }

    @ParameterizedTest
    @MethodSource("maps")
    void eachFeatureOfAMap(String content) throws Exception {
        Workshop workshop = new Workshop(folder);
        workshop.noise("keyed.png", 17, 16, 0xFFFF00FF);
        workshop.noise("tree.png", 7, 6, 0);
        workshop.noise("pebble.png", 2, 3, -1);
        Path file = workshop.map("map.tmx", "", content);
        assertOpensAlike(file);

        // The same cells without their host, first on the user's tileset, and then with that gone.
        TileMap opened = Workshop.open(file);
        Tileset learned = Sources.tileset(file.toString());
        TileMap apart = TileMap.painted(learned, opened.topology(), Settings.of(learned, 0), opened::node);
        Rasterizer.assertExportsAlike(apart, workshop);
        Files.delete(file);
        Rasterizer.assertExportsAlike(apart, workshop);
    }

    @Test
    void anInfiniteMap() throws Exception {
        String chunk = "<chunk x='%d' y='%d' width='16' height='16'>" + "3,0,5,7,".repeat(63) + "1,2,3,4</chunk>";
        String data = "<data encoding='csv'>" + chunk.formatted(-16, -32) + chunk.formatted(0, -16) + "</data>";
        assertOpensAlike(new Workshop(folder)
                .map("map.tmx", "infinite='1'", SHEET + "<layer name='a' width='3' height='2'>" + data + "</layer>"));
    }

    private void assertOpensAlike(Path file) throws Exception {
        TileMap opened = Workshop.open(file);
        Rasterizer.assertAlike(new MapPainter(opened).image(), Rasterizer.draw(file, folder), "the original");
        Rasterizer.assertExportsAlike(opened, new Workshop(folder));
    }
}
