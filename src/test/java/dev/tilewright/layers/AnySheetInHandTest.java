package dev.tilewright.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Futures;
import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.RuleEdits;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.Recipes;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Range;
import dev.tilewright.testing.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

/** What the editor does to a whole map works whichever sheet is in hand. */
class AnySheetInHandTest {
    private static final TileMap WORLD =
            Maps.solved(LayeredMap.blank(Recipes.find("world").orElseThrow().sized(41, 31), 3));

    @TempDir
    Path folder;

    /** The tiles of every sheet, by name. */
    private static Map<String, List<Integer>> sheets(TileMap inHand) {
        TileMap ground = Layered.groundOf(inHand);
        Map<String, List<Integer>> all = new TreeMap<>();
        LayeredMap.of(ground.settings()).orElseThrow().sheets().forEach((name, sheet) -> {
            TileMap map = name.equals(Stage.GROUND) ? ground : sheet.map();
            assertThat(map.unfinishedCount()).as(name).isZero();
            all.put(name, map.topology().cells().stream().mapToObj(map::node).toList());
        });
        return all;
    }

    private static Map<String, List<Integer>> after(Session session, Edit edit) {
        session.perform("Edit", edit);
        session.resume();
        assertThat(session.finish()).isEmpty();
        return sheets(session.draft().map());
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout", "animals"})
    void seedsSnapshotsFuturesSizesRulesAndFiles(String sheet) {
        Session session = new Session(new Document(WORLD));
        Map<String, List<Integer>> first = sheets(WORLD);
        assertThat(after(session, LayerEdits.activate(sheet))).isEqualTo(first);
        after(session, Edits.takeSnapshot("first"));

        Map<String, List<Integer>> reseeded = after(session, Edits.reseed(4));
        assertThat(reseeded.get("layout")).isNotEqualTo(first.get("layout"));
        session.undo();
        assertThat(sheets(session.draft().map())).isEqualTo(first);
        TileMap future = Futures.of(session.draft().map(), new RoaringBitmap(), 1, () -> false)
                .orElseThrow();
        assertThat(after(session, Edits.restore(future))).isEqualTo(reseeded);

        MapRule rule = Count.ofCells(session.draft().wave().tileset().tree().name(0), Range.atMost(5000));
        after(session, RuleEdits.add(rule));
        Path file = folder.resolve("world.twmap");
        Exports.write(session.draft().document(), file, PictureOptions.atScale(1), progress -> {});
        Session opened = new Session(Documents.read(file));
        assertThat(after(opened, LayerEdits.activate(sheet))).isEqualTo(reseeded);
        assertThat(opened.draft().settings().rules()).contains(rule);

        assertThat(after(session, LayerEdits.onGround(new Resize(Topology.flat(47, 29), 3, -1)))
                        .get(Stage.GROUND))
                .hasSize(47 * 29);
        session.undo();
        assertThat(sheets(session.draft().map())).isEqualTo(reseeded);
        assertThat(after(
                        session,
                        Edits.restore(session.draft().snapshots().get(0).map())))
                .isEqualTo(first);
    }

    @Test
    void objectsAndSeamsAreRefusedWithAReason() {
        Session session = new Session(new Document(WORLD));
        after(session, LayerEdits.activate("layout"));
        assertThatThrownBy(() -> session.perform("Objects", ObjectLayer.edit(layer -> layer)))
                .hasMessageContaining("Choose a ground layer");
        assertThatThrownBy(() -> session.perform(
                        "Seamless", new Resize(session.draft().wave().topology().wrapping(Set.of(Axis.X)), 0, 0)))
                .hasMessageContaining("does not wrap");
        assertThat(sheets(session.draft().map())).isEqualTo(sheets(WORLD));
    }
}
