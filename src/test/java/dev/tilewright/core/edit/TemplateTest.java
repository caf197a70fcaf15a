package dev.tilewright.core.edit;

import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.holding;
import static dev.tilewright.testing.Maps.painted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;

class TemplateTest {
    private static final Tileset ISLAND = Tilesets.island();

    private final Session session =
            new Session(new Document(Maps.solved(Maps.blank(ISLAND, Topology.flat(30, 20), 5))));

    private Template forest() {
        RoaringBitmap cells = box(session.draft().map(), 2, 2, 8, 6);
        session.perform("Paint", new Stroke(cells, ISLAND.tree().find("forest"), Fit.MAKE_ROOM));
        session.finish();
        return Template.cut(session.draft().map(), cells);
    }

    private static TileMap stamp(Session into, Template template, int x, int y) {
        into.perform(
                "Stamp",
                template.stamp(
                        x,
                        y,
                        0,
                        template.at(into.draft().wave().topology(), x, y, 0).cells(),
                        Fit.MAKE_ROOM));
        assertThat(into.finish()).isEmpty();
        Oracle.assertValid(into.draft().map());
        return into.draft().map();
    }

    private static List<String> tiles(TileMap map, RoaringBitmap cells) {
        return cells.stream()
                .mapToObj(cell -> map.tileset().tree().name(map.node(cell)))
                .toList();
    }

    private static List<String> tiles(Template template) {
        return tiles(template.map(), template.map().topology().cells());
    }

    @Test
    void exactTilesSurviveANewSeed() {
        Template exact = forest().asTiles();
        stamp(session, exact, 20, 12);
        session.perform("Seed", Edits.reseed(99));
        session.finish();
        TileMap map = session.draft().map();
        assertThat(tiles(map, box(map, 17, 10, 23, 14))).isEqualTo(tiles(exact));
    }

    @Test
    void intentIsFilledInAnew() {
        Template piece = forest();
        TileMap map = stamp(session, piece.asIntent(), 20, 12);
        assertThat(painted(map, "forest")).containsAll(box(map, 17, 10, 23, 14));
        assertThat(tiles(map, box(map, 17, 10, 23, 14))).isNotEqualTo(tiles(piece));
    }

    @Test
    void aRaggedPieceKeepsItsShapeAndIsCutOffAtTheEdge() {
        Topology grid = session.draft().wave().topology();
        Template corner = Template.cut(
                session.draft().map(), RoaringBitmap.bitmapOf(grid.cell(4, 4), grid.cell(6, 4), grid.cell(4, 6)));
        assertThat(corner.at(grid, 10, 10, 0).cells())
                .containsExactly(grid.cell(9, 9), grid.cell(11, 9), grid.cell(9, 11));
        assertThat(corner.at(grid, 0, 1, 0).cells()).containsExactly(grid.cell(1, 0));
    }

    @Test
    void turnedTilesBecomeTheirTurnedTwins() {
        Tileset pipes = new TilesetBuilder("pipes")
                .add(new Terminal("top", new Picture(2, 2, new int[] {-1, -1, 0xFF000000, 0xFF000000})))
                .add(new Terminal("right", new Picture(2, 2, new int[] {0xFF000000, -1, 0xFF000000, -1})))
                .add(new Terminal("plain", Picture.filled(2, 2, -1)))
                .build();
        Template row = new Template(TileMap.painted(
                pipes,
                Topology.flat(3, 1),
                Settings.of(pipes, 0),
                cell -> pipes.tree().find(List.of("top", "plain", "right").get(cell))));
        Template turned = row.moved(Motion.TURN);
        assertThat(turned.map().topology()).isEqualTo(Topology.flat(1, 3));
        assertThat(tiles(turned))
                .as("a tile with no twin gives way to its parent")
                .containsExactly("right", "plain", "root");
        assertThat(tiles(row.moved(Motion.MIRROR))).containsExactly("root", "plain", "top");
    }

    @Test
    void anotherTilesetKeepsWhatItHasNamesFor() {
        Tileset other = Tilesets.unruled("rock", "pine", "fern")
                .add(MetaTile.named("forest").child("pine", 1).child("fern", 1))
                .build();
        Session elsewhere = new Session(new Document(Maps.solved(Maps.blank(other, Topology.flat(7, 5), 1))));
        Template piece = forest();
        assertThat(painted(stamp(elsewhere, piece.in(other), 3, 2), "forest")).hasSize(35);
        assertThat(painted(stamp(elsewhere, piece.asTiles().in(other), 3, 2), "pine"))
                .isNotEmpty()
                .isEqualTo(holding(piece.map(), "pine"));
        assertThat(piece.in(other).isBlank()).isFalse();
        assertThat(piece.in(Tilesets.checkers()).isBlank()).isTrue();
    }

    @Test
    void aStrokesOwnWeightsTravelWithIt() {
        MetaTree tree = ISLAND.tree();
        Map<Integer, Double> bare = Map.of(tree.edge(tree.find("forest"), tree.find("tree")), 0.0);
        RoaringBitmap cells = box(session.draft().map(), 2, 2, 8, 6);
        session.perform("Paint", new Stroke(cells, tree.find("forest"), bare, Fit.MAKE_ROOM));
        Session elsewhere = new Session(new Document(Maps.blank(ISLAND, Topology.flat(7, 5), 1)));
        assertThat(holding(
                        stamp(
                                elsewhere,
                                Template.cut(session.draft().map(), cells).asIntent(),
                                3,
                                2),
                        "grass"))
                .hasSize(35);
    }
}
