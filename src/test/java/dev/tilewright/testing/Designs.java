package dev.tilewright.testing;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.RuleEdits;
import dev.tilewright.workshop.ScopedRule;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.TreeEdits;
import java.util.List;
import java.util.stream.IntStream;

/** Small designs with known answers. */
public final class Designs {
    private Designs() {}

    /** Tiles of one pixel, each in another colour. */
    public static Design withTiles(String... names) {
        return TileEdits.add(
                Design.empty("test"),
                IntStream.range(0, names.length)
                        .mapToObj(i -> new Tile(names[i], new Art(Picture.filled(1, 1, 0xFF102030 + 40 * i))))
                        .toList());
    }

    /** Links each child to the parent, which is made if need be. */
    public static Design under(Design design, String parent, String... children) {
        Design linked = design.has(parent) ? design : TreeEdits.addMetaTile(design, parent, MetaTree.ROOT);
        for (String child : children) {
            linked = TreeEdits.link(linked, parent, child);
        }
        return linked;
    }

    public static List<ScopedRule> beside(String within, String some, String others) {
        return Rule.beside(List.of(some), List.of(others)).stream()
                .map(rule -> new ScopedRule(within, rule))
                .toList();
    }

    /**
     * Grass goes with everything, and a tree may touch a tree only in "dense-forest". Both forests hold the two tiles
     * directly or, if deep, through the same two levels of meta-tiles.
     */
    public static Design forests(boolean deep) {
        Design design = withTiles("grass", "tree");
        String[] held = {"grass", "tree"};
        if (deep) {
            design = under(under(design, "plants", held), "growth", "plants");
            held = new String[] {"growth"};
        }
        design = under(under(design, "forest", held), "dense-forest", held);
        design = RuleEdits.allow(design, beside(MetaTree.ROOT, "grass", MetaTree.ROOT));
        return RuleEdits.allow(design, beside("dense-forest", "tree", "tree"));
    }

    /** The names on a cell's path, from what was painted to what was chosen. */
    public static List<String> pathAt(TileMap map, int cell) {
        return IntStream.of(map.tileset().paths().nodes(Cell.path(map.state(cell))))
                .mapToObj(map.tileset().tree()::name)
                .toList();
    }
}
