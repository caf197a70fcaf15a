package dev.tilewright.formats.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private Workshop workshop;
    private String text;
    private Path level;
    private TileMap map;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        workshop = new Workshop(folder.resolve("game"));
        try (InputStream in = RoundTripTest.class.getResourceAsStream("level.tmx")) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
        workshop.write("noise.tsx", Workshop.SHEET);
        level = workshop.write("level.tmx", text);
        map = Workshop.open(level);
    }

    /** With the torch moved from cell 4,1 to 0,3. */
    private static TileMap edited(TileMap map) {
        return TileMap.of(
                map.tileset(),
                map.topology(),
                map.settings(),
                cell -> map.state(cell == 10 ? 18 : cell == 18 ? 10 : cell));
    }

    private static String edited(String text) {
        return text.replace("18,0,\n0,0,0,0,0,0,\n0,", "0,0,\n0,0,0,0,0,0,\n18,");
    }

    private static String movedTo(String folder, String text) {
        return text.replace("source=\"", "source=\"" + folder).replace("sounds/", folder + "sounds/");
    }

    @Test
    void cellsOpenAsGeneratedAndAPartCanBeRegenerated() throws IOException {
        Oracle.assertValid(map);
        assertThat(IntStream.range(0, 24).map(map::painted))
                .containsOnly(map.tileset().tree().root());
        Session session = new Session(new Document(map));
        session.perform("Regenerate", Edits.regenerate(new Box(0, 2, 6, 2).cells(map.topology())));
        assertThat(session.finish()).isEmpty();
        TileMap result = session.draft().map();
        Path out = workshop.export(result, "out.tmx");
        assertThat(Samples.names(Workshop.open(out)))
                .isEqualTo(Samples.names(result))
                .isNotEqualTo(Samples.names(map));
        String rows = "(?m)^[\\d,]+$";
        assertThat(Files.readString(out).replaceAll(rows, "")).isEqualTo(text.replaceAll(rows, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void onlyTheChangedCellsChange(String lineEnd) throws IOException {
        TileMap opened = Workshop.open(workshop.write("level.tmx", text.replace("\n", lineEnd)));
        assertThat(workshop.export(edited(opened), "level.tmx"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(edited(text).replace("\n", lineEnd));
    }

    @Test
    void allComesThroughAMapFileIntoAnotherFolderWithTheOriginalGone() throws IOException {
        Path saved = workshop.export(edited(map), "saves/work.twmap");
        Files.delete(level);
        assertThat(workshop.export(Workshop.open(saved), "../build/a b/out.tmx"))
                .hasContent(movedTo("../../game/", edited(text)));
    }

    @Test
    void savedWorkFollowsItsProjectToAnotherPlace() throws IOException {
        workshop.export(map, "saves/work.twmap");
        TilesetWriter.write(Sources.tileset(level.toString()), workshop.folder().resolve("saves/set.json"));
        Workshop moved =
                new Workshop(Files.move(workshop.folder(), workshop.folder().resolveSibling("moved")));
        assertThat(moved.export(Workshop.open(moved.folder().resolve("saves/work.twmap")), "out.tmx"))
                .hasContent(text);

        Tileset set = Sources.tileset(moved.folder().resolve("saves/set.json").toString());
        assertThat(moved.export(Maps.solved(Maps.blank(set, Topology.flat(5, 5), 1)), "maps/new.tmx"))
                .content()
                .contains("<tileset firstgid=\"1\" source=\"../noise.tsx\"/>", "<frame", "name=\"Lights\"")
                .doesNotContain("Things");
        assertThat(Samples.filesIn(moved.folder().resolve("maps"))).containsExactly("new.tmx");
    }

    @Test
    void workDoneInTiledMeanwhileStays() throws IOException {
        String later = text.replace("start", "spawn")
                .replace("0,0,0,0,0,0\n</data>\n  </layer>\n </group>", "0,0,0,0,0,7\n</data>\n  </layer>\n </group>");
        workshop.write("level.tmx", later);
        assertThat(workshop.export(edited(map), "level.tmx")).hasContent(edited(later));
    }

    @ParameterizedTest
    @CsvSource({"9,7,2,1,12.25,12", "5,4,-1,0,0.25,8", "8,4,0,0,4.25,8"})
    void objectsMoveWithTheCellsInAResize(int width, int height, int dx, int dy, String x, String y)
            throws IOException {
        Session session = new Session(new Document(map));
        session.perform("Resize", new Resize(Topology.flat(width, height), dx, dy));
        assertThat(session.finish()).isEmpty();
        Path out = workshop.export(session.draft().map(), "out.tmx");
        assertThat(out)
                .content()
                .contains(
                        "name=\"start\" x=\"" + x + "\" y=\"" + y + "\"",
                        "name=\"Unused\" width=\"" + width + "\" height=\"" + height + "\"");
        assertThat(Samples.names(Workshop.open(out)))
                .isEqualTo(Samples.names(session.draft().map()));
    }

    @Test
    void allThatTiledKnowsCrossesToJsonAndBack() throws Exception {
        Path json = workshop.export(map, "level.tmj");
        assertThat(json)
                .content(StandardCharsets.UTF_8)
                .contains(
                        "{\"name\": \"dark\", \"type\": \"bool\", \"value\": true}",
                        "\"Door\", \"type\": \"class\", \"value\": {\"keys\": 2}",
                        "\"value\": \"007\"",
                        "{\"x\": 4.5, \"y\": 0}",
                        "\"gid\": 2147483650",
                        "\"text\": {\"text\": \"森 & sea\", \"wrap\": true}")
                .doesNotContain("\"name\": \"keys\"");
        Path back = workshop.export(Workshop.open(json), "back.tmx");
        assertThat(workshop.export(Workshop.open(back), "again.tmj")).hasSameBinaryContentAs(json);
        for (Path converted : List.of(json, back)) {
            Rasterizer.assertAlike(
                    Rasterizer.draw(level, workshop.folder()),
                    Rasterizer.draw(converted, workshop.folder()),
                    converted.toString());
        }
    }

    @Test
    void unknownKeysStayInJson() throws IOException {
        String json = Files.readString(workshop.export(map, "level.tmj"))
                .replace(
                        "  \"height\": 4,\n  \"inf",
                        "  \"engine\": {\"waves\": [1, null, []]},\n  \"height\": 4,\n  \"inf");
        assertThat(json).contains("waves");
        assertThat(workshop.export(Workshop.open(workshop.write("level.tmj", json)), "out.tmj"))
                .hasContent(json);
    }

    @Test
    void anInfiniteMapKeepsItsPlaceAndGainsTheChunksThatItNeeds() throws IOException {
        String chunks =
                "<chunk x='-2' y='-2' width='2' height='2'>1,2,3,4</chunk><chunk x='0' y='0' width='2' height='2'>5,0,0,0</chunk>";
        TileMap opened = Workshop.open(workshop.map(
                "far.tmx",
                "infinite='1'",
                Workshop.SHEET + "<layer><data encoding='csv'>" + chunks + "</data></layer>"));
        TileMap changed = TileMap.of(
                opened.tileset(), opened.topology(), opened.settings(), cell -> opened.state(cell == 3 ? 0 : cell));
        Path out = workshop.export(changed, "out.tmx");
        assertThat(out).content().contains("<chunk x=\"0\" y=\"-2\"").doesNotContain("<chunk x=\"-2\" y=\"0\"");
        assertThat(Samples.names(Workshop.open(out))).isEqualTo(Samples.names(changed));
    }

    @Test
    void aTileThatReachesIntoEmptyCellsAddsNoLayer() throws IOException {
        String tall = Workshop.SHEET.replace("tileheight=\"4\"", "tileheight=\"8\"");
        TileMap opened = Workshop.open(workshop.map("tall.tmx", "", tall + Workshop.layer("", "0,0,0,0,1,0")));
        assertThat(Samples.names(opened).get(1)).isEqualTo("part of noise 0");
        assertThat(workshop.export(opened, "out.tmx"))
                .content()
                .containsOnlyOnce("<layer")
                .containsOnlyOnce("<tileset");
    }

    @Test
    void anAtlasReplacesNoFileAndIsUsedAgain() throws IOException {
        Path mine = workshop.write("out/map.tiles.png", "mine");
        for (long seed : List.of(1, 2)) {
            TileMap made = Maps.solved(Maps.blank(Samples.awkward(), Topology.flat(3, 3), seed));
            assertThat(workshop.export(made, "out/map.tmx")).content().contains("source=\"map.tiles-2.png\"");
        }
        assertThat(mine).hasContent("mine");
        assertThat(Samples.filesIn(mine.getParent())).containsExactly("map.tiles-2.png", "map.tiles.png", "map.tmx");
    }
}
