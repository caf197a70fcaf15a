package dev.tilewright.layers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roaringbitmap.RoaringBitmap;

class LayerEditsTest {
    @TempDir
    Path folder;

    private Session session;
    private TileMap first;

    @BeforeEach
    void open() throws IOException {
        first = Maps.solved(LayeredMap.blank(Realm.read(folder, Realm.JSON), 1));
        session = new Session(new Document(first));
    }

    private TileMap perform(Edit edit) {
        session.perform("Edit", edit);
        assertThat(session.finish()).isEmpty();
        Oracle.assertValid(ground());
        return ground();
    }

    private TileMap ground() {
        return session.draft().document().map();
    }

    private TileMap paint(String name, int left, int top, int right, int bottom) {
        TileMap sheet = session.draft().map();
        return perform(new Stroke(
                Maps.box(sheet, left, top, right, bottom),
                sheet.tileset().tree().find(name),
                Fit.MAKE_ROOM));
    }

    private static List<Parcel> farms(TileMap map) {
        return Realm.layers(map).sheet(Stage.GROUND).parcelsOf("farms").stream()
                .sorted(Comparator.comparingInt(farm -> -farm.size()))
                .toList();
    }

    @Test
    void paintingTheLayoutRegeneratesOnlyTheRegionsThatChangeAndUndoesAsOneStep() {
        perform(LayerEdits.activate("layout"));

        TileMap painted = paint("land", 0, 0, 3, 2);

        assertThat(Maps.holding(painted, "farm").contains(Maps.box(painted, 0, 0, 5, 3)))
                .isTrue();
        assertThat(farms(first).stream().filter(farms(painted)::contains))
                .hasSizeGreaterThanOrEqualTo(farms(first).size() - 1)
                .noneMatch(farm -> RoaringBitmap.intersects(farm.cells(), Maps.differing(first, painted)));
        session.undo();
        assertThat(ground().hasCellsOf(first)).isTrue();
        session.redo();
        assertThat(ground().hasCellsOf(painted)).isTrue();
    }

    @Test
    void whatWasPaintedBelowOutlastsANewLayoutASeedAndAResize() {
        paint("grass", 20, 15, 24, 18);
        perform(LayerEdits.activate("layout"));
        RoaringBitmap kept = Maps.box(first, 20, 15, 24, 18);

        TileMap flooded = paint("sea", 0, 0, 23, 17);
        assertThat(Maps.holding(flooded, "farm")).isEqualTo(kept);
        assertThat(Maps.holding(perform(Edits.reseed(9)), "farm")).isEqualTo(kept);
        TileMap wider = perform(new Resize(Topology.flat(26, 18), 2, 0));
        assertThat(wider.topology().width()).isEqualTo(52);
        assertThat(Maps.holding(wider, "grass").contains(Maps.box(wider, 24, 15, 28, 18)))
                .isTrue();
    }

    @Test
    void erasingBringsBackWhatTheRecipeAsksFor() {
        paint("rock", 0, 0, 3, 1);

        assertThat(paint("root", 0, 0, 3, 1).hasCellsOf(first)).isTrue();
    }

    @Test
    void rerollingOneRegionLeavesTheOthersAlone() {
        Parcel farm = farms(first).get(0);

        RoaringBitmap changed =
                Maps.differing(first, perform(LayerEdits.reroll("farms", RoaringBitmap.bitmapOf(farm.first()))));

        assertThat(changed.isEmpty()).isFalse();
        assertThat(farm.cells().contains(changed)).isTrue();
    }

    @Test
    void aLockedRegionOutlastsANewSeed() {
        Parcel farm = farms(first).get(0);
        TileMap locked = perform(LayerEdits.lock("farms", farm.first(), true));

        RoaringBitmap changed = Maps.differing(locked, perform(Edits.reseed(2)));

        assertThat(changed.isEmpty()).isFalse();
        assertThat(RoaringBitmap.intersects(changed, farm.cells())).isFalse();
    }

    @Test
    void aNewSeedGivesTheMapThatTheCommandLineWould() {
        TileMap fresh = Maps.solved(LayeredMap.blank(Realm.layers(first).recipe(), 4));

        assertThat(perform(Edits.reseed(4)).hasCellsOf(fresh)).isTrue();
    }

    @Test
    void theLaterOfTwoGeneratorsGetsTheCellsThatBothClaim() {
        Filling filling = new Filling(first.tileset(), Optional.of("grass"));
        Stage quarry =
                new Stage("quarry", Role.GROUND, Optional.of("layout"), Map.of("land", "rock"), 1, true, filling);

        assertThat(Maps.share(perform(LayerEdits.changeRecipe(recipe -> recipe.adding(quarry))), "farm"))
                .isZero();
        assertThat(perform(LayerEdits.changeRecipe(recipe -> recipe.moving("quarry", -1)))
                        .hasCellsOf(first))
                .isTrue();
        assertThat(Maps.share(perform(LayerEdits.changeRecipe(recipe -> recipe.without("farms"))), "farm"))
                .isZero();
    }

    @Test
    void aSavedMapKeepsItsLayersAndGoesOnAsBefore() {
        RoaringBitmap place = RoaringBitmap.bitmapOf(farms(first).get(0).first());
        perform(LayerEdits.reroll("farms", place));
        perform(LayerEdits.show("flowers", false));
        perform(LayerEdits.activate("layout"));
        perform(Edits.takeSnapshot("before"));
        TileMap saved = paint("land", 0, 0, 3, 2);
        MapFile.write(session.draft().document(), folder.resolve("realm.twmap"));
        TileMap expected = perform(LayerEdits.reroll("farms", place));

        Document opened = MapFile.read(folder.resolve("realm.twmap"));
        session = new Session(opened);

        for (String sheet : List.of("layout", "flowers")) {
            assertThat(Maps.states(Realm.layers(opened.map()).sheet(sheet).map()))
                    .isEqualTo(Maps.states(Realm.layers(saved).sheet(sheet).map()));
        }
        assertThat(Realm.layers(opened.map()).hidden()).containsExactlyInAnyOrder("layout", "flowers");
        assertThat(Realm.layers(opened.snapshots().get(0).map()).recipe().stages())
                .hasSize(4);
        assertThat(Maps.states(perform(LayerEdits.reroll("farms", place)))).isEqualTo(Maps.states(expected));
    }
}
