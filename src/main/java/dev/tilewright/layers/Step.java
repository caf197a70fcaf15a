package dev.tilewright.layers;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.rule.Kind;
import java.util.List;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** Post-processing: names cells of a finished map that are to be another tile. The solver then makes that fit. */
public sealed interface Step permits Pruning, Carving {
    /** The tile or meta-tile that the cells get. */
    String result();

    /** Which of the cells that may change are to. The step sees no others, unless they are among {@code seen}. */
    RoaringBitmap cells(TileMap map, RoaringBitmap seen, RoaringBitmap changeable);

    Step withNames(UnaryOperator<String> newName);

    /** The connected areas of a tile or meta-tile among these cells. */
    static List<int[]> areas(String tile, TileMap map, RoaringBitmap seen) {
        Kind kind = Kind.named(map.tileset(), List.of(tile));
        return Flood.groups(map.topology(), Cells.where(seen, cell -> kind.has(map.node(cell))));
    }
}
