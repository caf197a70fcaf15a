package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.holding;
import static dev.tilewright.testing.Maps.painted;
import static dev.tilewright.testing.Maps.states;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.edit.Standing;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.testing.Maps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

class PaintingToolsTest extends DeskTest {
    @Test
    void aShiftClickWithTheBrushContinuesInALine() {
        desk.pick("water").size(1).drag(5, 10).holding("shift").drag(25, 10);
        assertThat(painted(desk.map(), "water")).isEqualTo(box(start, 5, 10, 25, 10));
    }

    @Test
    void aLineRunsStraightToWhereTheDragEnds() {
        desk.pick("sand").size(3).command("brush.square").tool("line").drag(5, 10, 12, 25, 25, 10);
        assertThat(painted(desk.map(), "sand")).isEqualTo(box(start, 4, 9, 26, 11));
        assertOneUndoStep("Paint sand");
    }

    @Test
    void aRectangleCanBeEvenAndDrawnFromItsMiddle() {
        desk.pick("forest").tool("rectangle").drag(9, 8, 2, 3);
        desk.pick("water").holding("shift alt").drag(25, 15, 29, 16);
        assertThat(painted(desk.map(), "forest")).isEqualTo(box(start, 2, 3, 9, 8));
        assertThat(painted(desk.map(), "water")).isEqualTo(box(start, 21, 11, 29, 19));
    }

    @Test
    void anEllipseTouchesItsBoxAndLeavesOutTheCorners() {
        RoaringBitmap lake =
                painted(desk.pick("water").tool("ellipse").drag(10, 10, 30, 20).map(), "water");
        assertThat(lake)
                .contains(cell(10, 15), cell(30, 15), cell(20, 10), cell(20, 20))
                .doesNotContain(cell(11, 11));
        assertThat(lake.getCardinality() / (Math.PI * 10.5 * 5.5)).isCloseTo(1, within(0.06));
    }

    @Test
    void aCancelledShapeIsNotDrawn() {
        desk.tool("rectangle").then(() -> {
            desk.tools.inHand().press(new Pointer(3, 3));
            desk.tools.inHand().cancel();
            desk.tools.inHand().release(new Pointer(9, 9));
        });
        assertThat(desk.standing().undo()).isEmpty();
    }

    @Test
    void floodFillRepaintsOneConnectedArea() {
        desk.pick("sand")
                .tool("rectangle")
                .command("select.all")
                .command("selection.repaint")
                .command("select.none");
        desk.pick("water").drag(18, 0, 22, 29).pick("forest").tool("fill").drag(3, 3);
        assertThat(painted(desk.map(), "forest")).isEqualTo(box(start, 0, 0, 17, 29));
    }

    @Test
    void theEraserFreesPaintAndChangesNothingAroundIt() {
        TileMap wooded =
                desk.pick("forest").tool("rectangle").drag(5, 5, 20, 20).map();
        TileMap erased =
                desk.tool("eraser").command("brush.square").drag(10, 10).map();
        assertThat(differing(wooded, erased)).isEqualTo(box(start, 8, 8, 12, 12));
        assertThat(painted(erased, "root").contains(box(start, 8, 8, 12, 12))).isTrue();
    }

    @Test
    void theRegenerateBrushKeepsTheIntentAndGivesSomethingNewEachTime() {
        TileMap first =
                desk.pick("village").tool("rectangle").drag(5, 5, 25, 25).map();
        TileMap second = desk.tool("regenerate")
                .size(15)
                .command("brush.square")
                .drag(15, 15)
                .map();
        TileMap third = desk.drag(15, 15).map();
        assertThat(differing(first, second)).isNotEmpty().isSubsetOf(box(start, 8, 8, 22, 22));
        assertThat(differing(second, third)).isNotEmpty();
        assertThat(painted(third, "village")).isEqualTo(painted(first, "village"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"house", "water", "mountain"})
    void keepInsideHoldsAlsoWhenTheMapIsGeneratedAgain(String node) {
        desk.pick("grass").command("select.all").command("selection.repaint").command("select.none");
        desk.pick(node).command("brush.keepInside").size(7).drag(10, 10, 20, 10, 20, 20);
        for (int round = 0; round < 3; round++) {
            assertThat(holding(desk.map(), node)).hasSizeGreaterThan(100).isEqualTo(painted(desk.map(), node));
            desk.command("map.regenerate");
        }
    }

    @Test
    void aHouseKeptInsideHasItsWallsWithinTheStrokeOnAnUnpaintedMap() {
        RoaringBitmap before = holding(start, "building");
        TileMap built = desk.pick("house")
                .command("brush.keepInside")
                .size(7)
                .drag(10, 10, 20, 10, 20, 20)
                .map();
        assertThat(RoaringBitmap.andNot(holding(built, "building"), before))
                .isNotEmpty()
                .isSubsetOf(painted(built, "house"));
    }

    @Test
    void nothingTouchesLockedCellsUntilTheyAreUnlocked() {
        RoaringBitmap locked = box(start, 12, 12, 18, 18);
        TileMap held =
                desk.tool("lock").size(7).command("brush.square").drag(15, 15).map();
        assertThat(desk.command("select.locked").selection()).isEqualTo(locked);
        desk.command("select.none").pick("water").tool("rectangle").drag(5, 5, 25, 25);
        assertThat(desk.notice()).contains("locked");
        desk.tool("eraser")
                .drag(15, 15)
                .tool("regenerate")
                .drag(15, 15)
                .tool("weight")
                .drag(15, 15);
        desk.command("map.regenerate").command("map.clear").command("map.seamless");
        assertThat(differing(held, desk.map())).isNotEmpty().doesNotContainAnyElementsOf(locked);

        desk.tool("lock").holding("ctrl").drag(15, 15).tool("brush").drag(15, 15);
        assertThat(painted(desk.map(), "water")).isEqualTo(locked);
    }

    @Test
    void thePickerGoesDownTheCellsPath() {
        desk.pick("forest").drag(10, 10).pick("water").tool("picker").drag(10, 10);
        assertThat(read(desk.bench.brush.node::get)).isEqualTo(OVERWORLD.tree().find("forest"));
        desk.holding("shift").drag(10, 10);
        assertThat(read(desk.bench.brush.node::get)).isEqualTo(desk.map().node(cell(10, 10)));
    }

    @Test
    void theWeightBrushIsSoftBringsMoreAndIsUndoneWhole() {
        desk.pick("water").tool("weight").size(21).drag(10, 15, 30, 15, 10, 15);
        WeightMap weights =
                desk.map().settings().weightMap(OVERWORLD.tree().find("water")).orElseThrow();
        assertThat(weights.level(cell(20, 15))).isGreaterThan(weights.level(cell(20, 6)));
        assertThat(weights.level(cell(20, 6))).isGreaterThan(WeightMap.NEUTRAL);
        assertThat(weights.level(cell(20, 2))).isEqualTo(WeightMap.NEUTRAL);
        assertThat(Maps.share(desk.map(), "water")).isGreaterThan(Maps.share(start, "water") + 0.1);
        assertThat(painted(desk.map(), "water")).isEmpty();
        assertOneUndoStep("Weight map of water");
    }

    @Test
    void theWeightBrushLowersWithCtrlAndLevelsWithShift() {
        int forest = OVERWORLD.tree().find("forest");
        desk.pick("forest").tool("weight").holding("ctrl").drag(10, 10);
        assertThat(desk.map().settings().weightMap(forest).orElseThrow().level(cell(10, 10)))
                .isLessThan(WeightMap.NEUTRAL);
        desk.holding("shift").drag(10, 10);
        assertThat(desk.map().settings().weightMaps()).isEmpty();
        assertThat(desk.pick("house").drag(10, 10).notice()).contains("asks for 0%");
    }

    @Test
    void theWeightBrushSaysWhenPaintLeavesItNothingToChange() {
        desk.pick("meadow").size(9).drag(10, 10).tool("weight");
        assertThat(desk.pick("forest").drag(10, 10).notice()).contains("you painted \"meadow\" here");
        assertThat(desk.drag(30, 20).notice()).isEmpty();
        assertThat(desk.pick("flowers").drag(10, 10).notice()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"brush", "fill", "eraser", "regenerate", "stamp"})
    void thePreviewIsWhatTheClickThenGivesAndLeavesHistoryAlone(String tool) {
        desk.pick("village").tool("rectangle").drag(12, 8, 28, 22);
        desk.tool("select").drag(1, 1, 8, 8).command("edit.copy").command("edit.paste");
        desk.tool("brush")
                .drag(35, 5)
                .command("edit.undo")
                .pick("water")
                .size(9)
                .tool(tool);
        TileMap before = desk.map();
        Standing standing = desk.standing();

        desk.hover(5, 25).hover(20, 15);
        int[] promised = states(before);
        EventThread.run(() -> desk.bench
                .preview
                .cells
                .get()
                .forEach((int cell) -> promised[cell] = desk.bench.preview.stateAt(cell)));
        assertThat(promised).isNotEqualTo(states(before));
        assertThat(differing(before, desk.map())).isEmpty();
        assertThat(desk.map().settings()).isEqualTo(before.settings());
        assertThat(desk.standing()).isEqualTo(standing);

        assertThat(states(desk.drag(20, 15).map())).isEqualTo(promised);
    }

    @Test
    void whyNotLeadsToThePaintThatIsInTheWay() {
        desk.pick("deep")
                .tool("rectangle")
                .drag(5, 5, 15, 15)
                .pick("pine")
                .tool("why")
                .drag(16, 10);
        assertThat(read(desk.bench.explanation.answer::get))
                .contains("\"pine\" can't stand at 16,10", "you painted at 15,10");
        assertThat(read(desk.bench.explanation.chain::get)).containsExactly(cell(16, 10), cell(15, 10));
        desk.pick("water").drag(10, 10);
        assertThat(read(desk.bench.explanation.answer::get)).contains("can stand at 10,10");
        desk.tool("lock").drag(30, 20).pick("house").tool("why").drag(30, 20);
        assertThat(read(desk.bench.explanation.answer::get)).contains("you locked");
    }
}
