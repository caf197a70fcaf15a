package dev.tilewright.editor.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Spot;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.TreeEdits;
import dev.tilewright.workshop.sheets.Sheet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaletteLayoutTest {
    private static Design design() {
        Design design = TileEdits.add(
                Design.empty("set"), new Sheet("a", "a.png", Picture.filled(7, 5, -1)).cut(new TileGrid(1, 1, 1, 1)));
        design = TileEdits.add(design, List.of(new Sheet("x", "x.png", Picture.filled(1, 1, -1)).asTile()));
        return TreeEdits.addMetaTile(TreeEdits.remove(design, List.of("a 2")), "m", "root");
    }

    private static List<String> rows(int columns) {
        Catalogue catalogue = new Catalogue(design());
        List<String> names =
                Stream.concat(catalogue.tileNames().stream(), Stream.of("m")).toList();
        PaletteLayout layout = new PaletteLayout(catalogue, names, true, columns);
        return IntStream.range(0, layout.extent().height)
                .mapToObj(y -> IntStream.range(0, layout.extent().width)
                        .mapToObj(x -> layout.at(new Spot(x, y)).orElse(".").replace("a ", ""))
                        .reduce("", String::concat))
                .toList();
    }

    @Test
    void aSheetKeepsItsShapeAtAnyWidthAndTheRestFollows() {
        assertThat(rows(20)).containsExactly("1.3.x", "456.m");
        assertThat(rows(2)).containsExactly("1.3", "456", "...", "x..", "m..");
    }

    @Test
    void theTreeListsMetaTilesBeforeLooseTiles() {
        HierarchyModel tree = new HierarchyModel(new Catalogue(design()));
        assertThat(tree.getChild(tree.getRoot(), 0)).hasToString("m");
    }
}
