package dev.tilewright.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Reweighing;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.objects.Loot;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.testing.Designs;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maps follow their tileset through renames and new scopes. */
class MapsFollowTest {
    private static final Design DESIGN = Designs.forests(true);

    /** With paint, a weight, a patch size, a mix, a weight map and a snapshot. */
    private static Session worked() {
        Tileset tileset = DESIGN.compile();
        MetaTree tree = tileset.tree();
        TileMap blank = Maps.blank(tileset, Topology.flat(10, 10), 3);
        int link = tree.link(tree.find("plants"), tree.find("tree"));
        Session session = new Session(new Document(blank));
        session.perform("", Edits.reweigh(tree.weights().withEdge(link, 5).withPatch(tree.root(), 4)));
        session.perform(
                "",
                new Stroke(Maps.box(blank, 0, 0, 3, 3), tree.find("dense-forest"), Map.of(link, 9.0), Fit.MAKE_ROOM));
        session.perform("", new Stroke(Maps.box(blank, 6, 6, 7, 6), tree.find("tree"), Fit.MAKE_ROOM));
        session.perform(
                "",
                new Stroke(
                        Maps.box(blank, 6, 0, 7, 1),
                        tree.child(tree.firstEdge(tree.find("dense-forest"))),
                        Fit.MAKE_ROOM));
        session.perform("", new Reweighing(tree.find("tree"), Maps.box(blank, 0, 8, 9, 9), (cell, old) -> 200));
        session.resume();
        assertThat(session.finish()).isEmpty();
        session.perform("", Edits.takeSnapshot("before"));
        return session;
    }

    private static Tileset renamed() {
        Design design = TreeEdits.rename(TreeEdits.rename(DESIGN, "tree", "pine"), "pine", "fir");
        return TreeEdits.rename(TreeEdits.rename(design, "dense-forest", "thicket"), "plants", "flora")
                .compile();
    }

    private static void assertAlike(TileMap map, TileMap expected) {
        assertThat(Maps.states(map)).isEqualTo(Maps.states(expected));
        assertThat(map.settings()).isEqualTo(expected.settings());
    }

    @Test
    void theOpenDocumentFollowsARenameAndItsUndoing() {
        Session session = worked();
        TileMap before = session.draft().map();
        for (Tileset tileset : List.of(renamed(), DESIGN.compile())) {
            session.perform("", new ChangeTileset(tileset));
            assertThat(session.draft().map().tileset()).isSameAs(tileset);
            assertAlike(session.draft().map(), before);
            assertAlike(session.draft().snapshots().get(0).map(), before);
        }
    }

    @Test
    void objectsFollowARenameOfTheirGround() {
        Session session = worked();
        session.perform("", ObjectLayer.edit(layer -> layer.withKind("owl", Loot.free("owl", 2, "tree"))));
        List<MapObject> owls = ObjectLayer.of(session.draft().settings()).objects();
        session.perform("", new ChangeTileset(renamed()));
        assertThat(ObjectLayer.of(session.draft().settings()).objects())
                .hasSize(2)
                .isEqualTo(owls);
    }

    @Test
    void aSavedMapReopensExactlyAndFollowsTheNewerFile(@TempDir Path folder) {
        Document saved = worked().draft().document();
        MapFile.write(saved, folder.resolve("a.twmap"));
        TilesetWriter.write(renamed(), folder.resolve("newer.json"));

        Document read = MapFile.read(folder.resolve("a.twmap"));
        assertAlike(read.map(), saved.map());
        Session session = new Session(read);
        session.perform("", new ChangeTileset(TilesetReader.read(folder.resolve("newer.json"))));
        assertAlike(session.draft().map(), saved.map());
        assertThat(Designs.pathAt(session.draft().map(), 0)).startsWith("thicket", "growth", "flora");
    }

    @Test
    void paintSurvivesTheComingAndGoingOfAScope() {
        Design unscoped = RuleEdits.allow(
                RuleEdits.retract(DESIGN, Designs.beside("dense-forest", "tree", "tree")),
                Designs.beside(MetaTree.ROOT, "tree", "tree"));
        Session session = worked();
        TileMap before = session.draft().map();
        for (Design design : List.of(unscoped, DESIGN)) {
            session.perform("", new ChangeTileset(design.compile()));
            session.resume();
            assertThat(session.finish()).isEmpty();
            TileMap after = session.draft().map();
            MetaTree tree = after.tileset().tree();
            Oracle.assertValid(after);
            for (int cell = 0; cell < after.topology().size(); cell++) {
                assertThat(Designs.pathAt(after, cell).get(0))
                        .isEqualTo(Designs.pathAt(before, cell).get(0));
            }
            assertThat(after.settings().weights().edge(tree.link(tree.find("plants"), tree.find("tree"))))
                    .isEqualTo(5);
            assertThat(after.settings().weightMap(tree.find("tree"))).isPresent();
        }
    }
}
