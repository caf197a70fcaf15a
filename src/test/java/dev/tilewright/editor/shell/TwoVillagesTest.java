package dev.tilewright.editor.shell;

import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.holding;
import static dev.tilewright.testing.Maps.painted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.testing.Oracle;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;

/** The task of Appendix C.1 of Alaka's thesis, done with mouse and keyboard as docs/tutorial.md does it. */
class TwoVillagesTest extends WindowTest {
    @Test
    void makesTheMapAndAVariation() {
        editor.keys("control A").pick("meadow").keys("shift F").keys("ESCAPE");
        editor.pick("forest").keys("O").drag(0, 0, 29, 27);
        editor.pick("village").drag(6, 6, 23, 21).drag(35, 22, 62, 43);
        editor.pick("water").drag(13, 1, 24, 7).keys("B").brushSize(7).drag(34, 46, 48, 45, 62, 43, 62, 47);
        editor.slide("weight.forest/tree", 0.7);
        editor.click("weights.newStrokesOnly").slide("weight.forest/tree", 1).pick("forest");
        editor.brushSize(11).drag(44, 6, 58, 7).click("weights.newStrokesOnly");
        editor.pick("house")
                .keys("P")
                .click("brush.keepInside")
                .drag(44, 31, 54, 35)
                .drag(44, 27, 47, 31);
        editor.click("brush.keepInside").pick("sand").keys("B").brushSize(3).drag(19, 18, 26, 29, 36, 33);
        editor.keys("control T");
        TileMap first = editor.map();
        assertMeetsTheBrief(first);

        editor.tab("Futures").clickItem("futures", 1);
        TileMap variation = editor.map();
        assertThat(differing(first, variation)).hasSizeGreaterThan(500);
        assertMeetsTheBrief(variation);

        editor.tab("Snapshots").clickItem("snapshots", 0).click("snapshot.restore");
        assertThat(differing(first, editor.map())).isEmpty();
    }

    private static void assertMeetsTheBrief(TileMap map) {
        Oracle.assertValid(map);
        Topology grid = map.topology();
        RoaringBitmap wooded = joined(grid, painted(map, "village"), grid.cell(12, 14));
        RoaringBitmap grand = joined(grid, painted(map, "village"), grid.cell(58, 32));
        RoaringBitmap path = joined(grid, holding(map, "sand"), grid.cell(26, 29));
        assertThat(around(grid, around(grid, wooded))).as("separate villages").doesNotContainAnyElementsOf(grand);
        for (RoaringBitmap village : List.of(wooded, grand)) {
            assertThat(share(village, holding(map, "cottage"))).as("cottages").isGreaterThan(0.1);
            assertThat(share(around(grid, village), holding(map, "water")))
                    .as("water beside")
                    .isPositive();
            assertThat(share(around(grid, village), path))
                    .as("the path arrives")
                    .isPositive();
        }
        assertThat(share(around(grid, wooded), holding(map, "forest")))
                .as("ringed by forest")
                .isGreaterThan(0.6);
        assertThat(share(box(map, 43, 3, 58, 9), holding(map, "tree")))
                .as("dense forest")
                .isGreaterThan(0.9)
                .isGreaterThan(share(around(grid, wooded), holding(map, "tree")) + 0.1);
        assertThat(joined(grid, holding(map, "building"), grid.cell(46, 32)))
                .as("an L-shaped house")
                .isEqualTo(RoaringBitmap.or(box(map, 44, 31, 54, 35), box(map, 44, 27, 47, 31)));
    }

    /** The cells that touch these. */
    private static RoaringBitmap around(Topology grid, RoaringBitmap cells) {
        return Cells.where(
                RoaringBitmap.andNot(grid.cells(), cells),
                cell -> IntStream.range(0, grid.sides()).anyMatch(side -> cells.contains(grid.neighbour(cell, side))));
    }

    private static RoaringBitmap joined(Topology grid, RoaringBitmap cells, int start) {
        RoaringBitmap found = new RoaringBitmap();
        for (RoaringBitmap next = RoaringBitmap.bitmapOf(start);
                RoaringBitmap.intersects(next, cells);
                next = around(grid, found)) {
            found.or(RoaringBitmap.and(next, cells));
        }
        return found;
    }

    private static double share(RoaringBitmap whole, RoaringBitmap part) {
        return (double) RoaringBitmap.andCardinality(whole, part) / whole.getCardinality();
    }
}
