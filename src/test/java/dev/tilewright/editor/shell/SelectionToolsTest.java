package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.holding;
import static dev.tilewright.testing.Maps.painted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.editor.tools.Regions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roaringbitmap.RoaringBitmap;

class SelectionToolsTest extends DeskTest {
    @Test
    void rectanglesAddSubtractAndIntersect() {
        desk.tool("select").drag(2, 2, 10, 10).holding("shift").drag(11, 2, 20, 10);
        assertThat(desk.selection()).isEqualTo(box(start, 2, 2, 20, 10));
        assertThat(desk.holding("ctrl").drag(0, 0, 30, 4).selection()).isEqualTo(box(start, 2, 5, 20, 10));
        assertThat(desk.holding("shift ctrl").drag(15, 0, 50, 50).selection()).isEqualTo(box(start, 15, 5, 20, 10));
        assertThat(desk.command("select.invert").selection()).hasSize(40 * 30 - 36);
        assertThat(desk.drag(3, 3).selection()).isEmpty();
        assertThat(desk.standing().undo()).isEmpty();
    }

    @Test
    void theLassoTakesWhatItWindsAroundEvenTwice() {
        desk.tool("lasso").drag(5, 5, 20, 5, 20, 10, 10, 10, 10, 20, 5, 20);
        assertThat(desk.selection()).isEqualTo(RoaringBitmap.or(box(start, 5, 5, 20, 10), box(start, 5, 5, 10, 20)));
        desk.drag(5, 5, 9, 5, 9, 9, 5, 9, 5, 5, 9, 5, 9, 9, 5, 9);
        assertThat(desk.selection()).isEqualTo(box(start, 5, 5, 9, 9));
    }

    @Test
    void theWandTakesOneAreaAndThePathAllThatCameTheSameWay() {
        desk.pick("field").tool("rectangle").drag(2, 2, 8, 8).drag(20, 20, 28, 26);
        assertThat(desk.tool("wand").drag(4, 4).selection()).isEqualTo(box(start, 2, 2, 8, 8));
        assertThat(desk.tool("path").drag(4, 4).selection()).isEqualTo(painted(desk.map(), "field"));
        assertThat(desk.drag(4, 4).selection())
                .contains(cell(4, 4))
                .isSubsetOf(painted(desk.map(), "field"))
                .hasSizeLessThan(49 + 63);
    }

    @Test
    void aPathTellsGrassInAMeadowFromGrassElsewhere() {
        desk.tool("rectangle").pick("meadow").drag(0, 0, 19, 29).pick("grass").drag(20, 0, 39, 29);
        List<Integer> way =
                List.of(OVERWORLD.tree().find("meadow"), OVERWORLD.tree().find("grass"));
        assertThat(read(() -> Regions.passingThrough(desk.bench.map, way)))
                .isNotEmpty()
                .isSubsetOf(RoaringBitmap.and(holding(desk.map(), "grass"), box(start, 0, 0, 19, 29)));
    }

    @Test
    void toolsWorkOnlyInsideTheSelectionAndSaySo() {
        desk.tool("select").drag(10, 10, 20, 20).pick("water").tool("rectangle").drag(25, 0, 30, 5);
        assertThat(desk.notice()).contains("only inside the selection");
        assertThat(desk.standing().undo()).isEmpty();
        assertThat(painted(desk.drag(15, 0, 39, 29).map(), "water")).isEqualTo(box(start, 15, 10, 20, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "map.regenerate, true, true",
        "selection.erase, true, false",
        "edit.cut, true, false",
        "selection.regenerateOutside, false, true",
        "selection.eraseOutside, false, false"
    })
    void commandsChangeOneSideOfTheSelection(String command, boolean inside, boolean keepsPaint) {
        TileMap before =
                desk.pick("forest").tool("rectangle").drag(0, 10, 39, 20).map();
        TileMap after = desk.tool("select").drag(10, 5, 30, 25).command(command).map();
        RoaringBitmap side =
                inside ? desk.selection() : desk.command("select.invert").selection();
        assertThat(differing(before, after)).isNotEmpty().isSubsetOf(side);
        assertThat(painted(after, "forest"))
                .isEqualTo(
                        keepsPaint ? painted(before, "forest") : RoaringBitmap.andNot(painted(before, "forest"), side));
    }

    @ParameterizedTest
    @CsvSource({"selection.erase", "selection.eraseOutside", "map.clear"})
    void erasingSaysSoIfNothingWasPainted(String command) {
        desk.pick("forest").tool("rectangle").drag(0, 10, 39, 20).tool("select").drag(10, 5, 30, 25);
        assertThat(desk.command(command).notice()).isEmpty();
        assertThat(desk.command(command).notice()).startsWith("Nothing was painted there");
    }

    @Test
    void whatIsCutCanBePasted() {
        desk.pick("field").tool("rectangle").drag(2, 2, 8, 8).tool("select").drag(2, 2, 8, 8);
        assertThat(desk.command("edit.cut").notice()).startsWith("Copied 49 cells");
        assertThat(painted(desk.command("edit.paste").drag(25, 15).map(), "field"))
                .isEqualTo(box(start, 22, 12, 28, 18));
    }

    @Test
    void aSelectionIsLockedAndUnlocked() {
        desk.tool("select")
                .drag(3, 3, 9, 9)
                .command("selection.lock")
                .drag(3, 3, 9, 5)
                .command("selection.unlock");
        assertThat(desk.command("select.locked").selection()).isEqualTo(box(start, 3, 6, 9, 9));
    }

    @Test
    void pastingLaysTheCopiedTilesElsewhere() {
        desk.tool("select").drag(2, 2, 12, 10).command("edit.copy").command("edit.paste");
        TileMap pasted = desk.drag(27, 21).map();
        assertThat(box(start, 2, 2, 12, 10)).allMatch(cell -> pasted.state(cell + cell(20, 15)) == start.state(cell));
        assertOneUndoStep("Stamp");
    }

    @ParameterizedTest
    @CsvSource({
        "turn, 26, 16",
        "mirror, 27, 17",
        "flip, 23, 19",
        "turn turn, 27, 19",
        "turn mirror, 24, 16",
        "mirror turn turn flip, 23, 17"
    })
    void aStampIsTurnedAndMirrored(String motions, int x, int y) {
        // An oblong of sand with a mark in its top left corner.
        desk.tool("rectangle").pick("sand").drag(2, 2, 6, 4).pick("water").drag(2, 2);
        desk.tool("select").drag(2, 2, 6, 4).command("edit.copy").command("edit.paste");
        Stream.of(motions.split(" ")).forEach(motion -> desk.command("stamp." + motion));
        assertThat(painted(desk.drag(25, 18).map(), "water")).containsExactly(cell(2, 2), cell(x, y));
    }
}
