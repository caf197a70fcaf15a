package dev.tilewright.editor.tools;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import java.util.List;

/** Takes the kind of area in a cell as the brush. Picking again goes down the cell's path; Shift takes its very tile. */
final class Picker extends CellTool {
    Picker(Workbench bench) {
        super(bench);
    }

    @Override
    void click(int cell, Pointer pointer) {
        MetaTree tree = bench.map.tree();
        List<Integer> path = Regions.pathOf(bench.map, cell);
        int node =
                path.get(pointer.shift() ? path.size() - 1 : (path.indexOf(bench.brush.node.get()) + 1) % path.size());
        if (node != tree.root()) {
            bench.brush.node.set(node);
            bench.notice.set(Notice.info("Picked " + tree.name(node) + " from " + Regions.describe(tree, path)
                    + (path.size() > 1 ? ". Pick again for the next." : ".")));
        }
    }
}
