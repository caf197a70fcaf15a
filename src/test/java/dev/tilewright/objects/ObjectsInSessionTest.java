package dev.tilewright.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Futures;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Overlay;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Range;
import dev.tilewright.testing.Maps;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;

class ObjectsInSessionTest {
    private final Session session =
            new Session(new Document(Maps.solved(Maps.blank(Sources.tileset("overworld"), Topology.flat(32, 24), 3))));

    private Surveyor perform(Edit edit) {
        session.perform("Edit", edit);
        return finished();
    }

    private Surveyor finished() {
        session.finish();
        Surveyor now = new Surveyor(session.draft().map());
        now.check();
        return now;
    }

    private Surveyor addSheep() {
        return perform(ObjectLayer.edit(layer -> layer.withKind("sheep", Loot.free("sheep", 12, "grass"))));
    }

    private Edit paint(String name, Point at) {
        TileMap map = session.draft().map();
        return new Stroke(
                map.topology().box(at.x(), at.y(), 0, 2), map.tileset().tree().find(name), Fit.MAKE_ROOM);
    }

    @Test
    void objectsMoveWithinTheStrokesUndoStep() {
        Surveyor before = addSheep();
        Surveyor after = perform(paint("water", before.all("sheep").get(0).at()));
        assertThat(after.all("sheep"))
                .hasSize(12)
                .doesNotContain(before.all("sheep").get(0));
        session.undo();
        assertThat(finished().layer()).isEqualTo(before.layer());
        assertThat(Maps.differing(before.map(), session.draft().map())).isEmpty();
        session.redo();
        assertThat(finished().layer()).isEqualTo(after.layer());
        session.undo();
        session.undo();
        assertThat(session.draft().settings().overlay()).isEqualTo(Overlay.NONE);
    }

    @Test
    void anObjectPushedAsideInMidDragComesBack() {
        MapObject sheep = addSheep().all("sheep").get(0);
        perform(paint("water", sheep.at()));
        session.apply(paint("grass", sheep.at()));
        assertThat(finished().all("sheep")).contains(sheep);
    }

    @Test
    void aPinnedObjectOutlastsWaterAndANewSeed() {
        MapObject sheep = addSheep().all("sheep").get(0);
        perform(ObjectLayer.edit(layer -> layer.pinned(sheep.id(), true)));
        Surveyor flooded = perform(paint("deep", sheep.at()));
        assertThat(Shortfalls.of(flooded.layer(), flooded.map().tileset()))
                .containsExactly("\"sheep\": A pin holds the one at " + sheep.at() + ", where it does not fit.");
        assertThat(perform(Edits.reseed(9)).all("sheep"))
                .hasSize(12)
                .filteredOn(flooded.all("sheep")::contains)
                .containsExactly(sheep.withState(true, true));
    }

    @Test
    void aWalkCrossesPlainGroundAmongTilesThatHaveEdges() {
        addSheep();
        Link walk = new Link("sheep", new Range(4, 8), List.of("meadow", "road"));
        assertThat(perform(ObjectLayer.edit(layer -> layer.withKind("lamb", Loot.near("lamb", walk))))
                        .all("lamb"))
                .hasSize(12);
    }

    @Test
    void objectsGoAlongWithAResize() {
        MapObject sheep = addSheep().all("sheep").get(0);
        perform(ObjectLayer.edit(layer -> layer.pinned(sheep.id(), true)));
        assertThat(perform(new Resize(Topology.flat(40, 30), 5, 2))
                        .all("sheep")
                        .get(0)
                        .at())
                .isEqualTo(new Point(sheep.at().x() + 5, sheep.at().y() + 2));
        assertThat(perform(new Resize(Topology.flat(40, 30), -39, 0)).all("sheep"))
                .hasSize(12);
    }

    @Test
    void snapshotsFuturesAndOtherTilesetsKeepThem() {
        Surveyor first = addSheep();
        perform(Edits.takeSnapshot("kept"));
        assertThat(perform(ObjectLayer.edit(layer -> layer.rerolled(name -> true)))
                        .layer()
                        .objects())
                .isNotEqualTo(first.layer().objects());
        assertThat(perform(Edits.restore(session.draft().snapshots().get(0).map()))
                        .layer())
                .isEqualTo(first.layer());
        Surveyor future = new Surveyor(
                Futures.of(first.map(), new RoaringBitmap(), 1, () -> false).orElseThrow());
        future.check();
        assertThat(future.all("sheep")).hasSize(12);
        Tileset dungeon = Sources.tileset("dungeon");
        assertThat(Shortfalls.of(perform(new ChangeTileset(dungeon)).layer(), dungeon))
                .containsExactly("\"sheep\": Found room for 0 of 12. This tileset has no \"grass\".");
        assertThat(perform(new ChangeTileset(first.map().tileset())).all("sheep"))
                .hasSize(12);
    }
}
