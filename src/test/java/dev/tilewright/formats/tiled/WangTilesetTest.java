package dev.tilewright.formats.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each set has the 16 ways to colour four corners: tile n has sea at top left, top right, and so on by n's bits. */
class WangTilesetTest {
    private static final String COLORS = "<%1$s name='land' color='#00ff00'/><%1$s name='sea' color='#0000ff'/>";

    @TempDir
    Path folder;

    /** The format's arguments: the id, then the colours at top left, top right, bottom left and bottom right. */
    private static String tiles(String format, int firstColor) {
        return IntStream.range(0, 16)
                .mapToObj(id -> String.format(
                        format,
                        id,
                        firstColor + (id & 1),
                        firstColor + (id >> 1 & 1),
                        firstColor + (id >> 2 & 1),
                        firstColor + (id >> 3)))
                .collect(Collectors.joining());
    }

    private static String tsx(String content) {
        return Workshop.SHEET.replace("</tileset>", content + "</tileset>");
    }

    private static String wangSet(String name, String colors, String tiles) {
        return "<wangset name='" + name + "'>" + colors + tiles + "</wangset>";
    }

    private static String shore() {
        return wangSet(
                "shore",
                COLORS.formatted("wangcolor"),
                tiles("<wangtile tileid='%d' wangid='0,%3$d,0,%5$d,0,%4$d,0,%2$d'/>", 1));
    }

    static Stream<String> forms() {
        String json = "{'name': 'noise', 'tilewidth': 4, 'tileheight': 4, 'image': 'noise.png', %s}";
        String colors = "[{'name': 'land'}, {'name': 'sea'}]";
        return Stream.of(
                        tsx("<wangsets>" + shore() + "</wangsets>"),
                        tsx("<wangsets>"
                                + wangSet(
                                        "old",
                                        "<wangedgecolor name='unused'/>" + COLORS.formatted("wangcornercolor"),
                                        tiles("<wangtile tileid='%d' wangid='0x%2$d0%4$d0%5$d0%3$d0'/>", 1))
                                + "</wangsets>"),
                        tsx("<terraintypes>" + COLORS.formatted("terrain") + "</terraintypes>"
                                + tiles("<tile id='%d' terrain='%d,%d,%d,%d'/>", 0)),
                        json.formatted("'terrains': " + colors + ", 'tiles': ["
                                + tiles("{'id': %d, 'terrain': [%d,%d,%d,%d]},", 0) + "]"),
                        json.formatted("'wangsets': [{'type': 'corner', 'colors': " + colors + ", 'wangtiles': ["
                                + tiles("{'tileid': %d, 'wangid': [1,%3$d,2,%5$d,0,%4$d,0,%2$d]},", 1) + "]}]"))
                .map(text -> text.replace('\'', '"'));
    }

    private Tileset read(String text, String set) throws IOException {
        return Sources.tileset(
                new Workshop(folder).write(text.startsWith("{") ? "set.tsj" : "set.tsx", text),
                Optional.ofNullable(set));
    }

    /** The corners of a terminal as bits, found by drawing them as a picture and laying that as the piece lies. */
    private static int corners(Tileset tileset, int terminal) {
        Piece piece = tileset.terminals().get(terminal).pieces().get(0);
        int id = piece.origin().orElseThrow().id();
        Picture laid = piece.flips().apply(new Picture(2, 2, new int[] {id & 1, id >> 1 & 1, id >> 2 & 1, id >> 3}));
        return laid.argb(0, 0) | laid.argb(1, 0) << 1 | laid.argb(0, 1) << 2 | laid.argb(1, 1) << 3;
    }

    private static void assertTilesTouchWhereCornersAgree(Tileset tileset) {
        for (int a = 0; a < tileset.terminals().size(); a++) {
            for (int b = 0; b < tileset.terminals().size(); b++) {
                int first = corners(tileset, a);
                int second = corners(tileset, b);
                assertThat(tileset.adjacency().allows(a, Side.RIGHT, b)).isEqualTo((first >> 1 & 5) == (second & 5));
                assertThat(tileset.adjacency().allows(a, Side.DOWN, b)).isEqualTo(first >> 2 == (second & 3));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheRulesAndColoursThatLieInPatches(String text) throws IOException {
        Tileset tileset = read(text, null);
        assertThat(tileset.terminals()).hasSize(16);
        assertTilesTouchWhereCornersAgree(tileset);
        assertThat(tileset.metaTiles()).extracting(MetaTile::name).containsExactlyInAnyOrder("root", "land", "sea");
        TileMap map = Maps.solved(Maps.blank(tileset, Topology.flat(48, 48), 1));
        assertThat(Maps.share(map, "noise 0")).isGreaterThan(0.25);
        assertThat(Maps.share(map, "noise 15")).isGreaterThan(0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "hflip='1',32",
        "hflip='1' vflip='1',64",
        "rotate='1',64",
        "rotate='1' vflip='1',128",
        "rotate='1' preferuntransformed='1',16"
    })
    void transformationsAddTiles(String permitted, int count) throws IOException {
        Tileset tileset = read(tsx("<transformations " + permitted + "/><wangsets>" + shore() + "</wangsets>"), null);
        assertThat(tileset.terminals()).hasSize(count);
        assertTilesTouchWhereCornersAgree(tileset);
    }

    @Test
    void aSetIsChosenByNameAndOneThatFadesOutGetsAnEmptyTile() throws IOException {
        String islet = wangSet(
                "islet",
                "<wangcolor name='root'/>",
                "<wangtile tileid='1' wangid='0,0,0,1,0,0,0,0'/><wangtile tileid='2' wangid='0,0,0,0,0,1,0,0'/>");
        String text = tsx("<wangsets>" + islet + shore() + "</wangsets>");
        assertThat(read(text, null).terminals()).hasSize(16);
        assertThat(read(text, "Islet").terminals())
                .extracting(Terminal::name)
                .containsExactly("noise 1", "noise 2", "empty");
        assertThatThrownBy(() -> read(tsx(""), null)).hasMessageContaining("set.tsx: this tileset has no Wang set");
    }
}
