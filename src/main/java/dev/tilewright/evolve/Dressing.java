package dev.tilewright.evolve;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;

/** The second pass: a greybox level as paint for a tileset with art, which has a meta-tile for each of its categories. */
public final class Dressing {
    private Dressing() {}

    /**
     * A map to be completed. Each cell is painted with the last name on its way down the greybox's tree that the art has.
     *
     * @throws BadInputException if it has none but the root
     */
    public static TileMap paint(TileMap greybox, Tileset art) {
        MetaTree tree = greybox.tileset().tree();
        return TileMap.painted(
                art,
                greybox.topology(),
                Settings.of(art, greybox.settings().seed()),
                cell -> Arrays.stream(greybox.tileset().paths().nodes(greybox.path(cell)))
                        .filter(node -> node != tree.root())
                        .map(node -> art.tree().find(tree.name(node)))
                        .filter(node -> node != MetaTree.NONE)
                        .reduce((above, below) -> below)
                        .orElseThrow(() -> new BadInputException("The tileset \"" + art.name()
                                + "\" has no tile or meta-tile named \"" + tree.name(greybox.node(cell))
                                + "\" to dress " + greybox.topology().describe(cell) + " with.")));
    }
}
