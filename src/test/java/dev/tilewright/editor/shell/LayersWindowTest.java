package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.Recipes;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Role;
import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roaringbitmap.RoaringBitmap;

/** A layered map in the real window. */
class LayersWindowTest {
    @TempDir
    Path folder;

    private static LayeredMap layers(EditorDriver editor) {
        return LayeredMap.of(editor.map().settings()).orElseThrow();
    }

    private static boolean isWater(TileMap inHand, int x, int y) {
        TileMap ground = LayeredMap.groundUnder(inHand);
        return WindowTest.liesUnder(ground, ground.topology().cell(x, y), "water");
    }

    private static List<Integer> tiles(TileMap map, RoaringBitmap cells) {
        return cells.stream().mapToObj(map::node).toList();
    }

    @Test
    void aDesignerRaisesAnIslandRerollsAndLocksItAndKeepsTheRecipe() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        Path recipe = folder.resolve("small.json");
        Recipes.write(Recipes.find("world").orElseThrow().sized(48, 36), recipe);
        try (EditorDriver editor = new EditorDriver(folder.resolve("home"), recipe.toString())) {
            assertThat(editor.text("layer.layout.regions")).isEqualTo("plan ×2 · 1 region");
            assertThat(isWater(editor.map(), 2, 16)).isTrue();
            Point corner = read(() -> editor.window.canvas.middleOf(0, 0));
            Point next = read(() -> editor.window.canvas.middleOf(1, 1));

            editor.click("layer.layout.choose").pick("land").drag(1, 8, 8, 8);
            assertThat(read(() -> editor.window.canvas.middleOf(0, 0))
                            .distance(new Point((corner.x + next.x) / 2, (corner.y + next.y) / 2)))
                    .as("how far the view moved")
                    .isLessThan(2);
            editor.await("the coast to follow", () -> !isWater(editor.window.bench.map.map(), 2, 16));
            editor.undo("Paint land");
            assertThat(isWater(editor.map(), 2, 16)).isTrue();
            editor.redo("Paint land");
            editor.menu("Map", "map.seamless").awaitNotice("A layered map is flat");
            assertThat(read(editor.window.bench.standing::get).undo()).isEqualTo("Paint land");

            assertThat(editor.keys("control J").text("rules.layer")).startsWith("For \"layout\" only");
            editor.menu("Map", "panel.layers");

            editor.click("layer.coast.choose")
                    .click("tool.rerollRegion")
                    .hover(47, 0)
                    .awaitNotice("A region of coast");
            RoaringBitmap sea = read(editor.window.bench.feedback.footprint::get);
            List<Integer> before = tiles(editor.map(), sea);
            editor.drag(47, 0);
            assertThat(tiles(editor.map(), sea)).isNotEqualTo(before);
            editor.click("tool.lockRegion")
                    .drag(47, 0)
                    .click("tool.rerollRegion")
                    .drag(47, 0)
                    .awaitNotice("This region is locked");

            editor.click("layer.forests.choose")
                    .click("layers.configure")
                    .fill("layers.name", "coast")
                    .click("rule.confirm");
            assertThat(editor.text("rule.problem")).startsWith("Two generators are named");
            editor.fill("layers.name", "woods")
                    .click("layers.place.add")
                    .click("rule.confirm")
                    .click("rule.confirm");
            assertThat(layers(editor).recipe().stage("woods").filling().plantings())
                    .hasSize(1);

            editor.click("layers.save").chooseFile(folder.resolve("mine.json")).awaitNotice("Exported");
            assertThat(Recipes.find(folder.resolve("mine.json")).orElseThrow().find("woods"))
                    .isPresent();

            editor.click("layers.flatten");
            assertThat(LayeredMap.of(editor.map().settings())).isEmpty();
            editor.click("layers.add").click("layers.add.0").click("rule.confirm");
            assertThat(layers(editor).shown(Role.DECORATION)).hasSize(1);
            editor.click("layer.decoration.eye");
            assertThat(layers(editor).shown(Role.DECORATION)).isEmpty();
        }
    }
}
