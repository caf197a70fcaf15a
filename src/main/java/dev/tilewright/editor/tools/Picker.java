package dev.tilewright.editor.tools;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.roaringbitmap.RoaringBitmap;

/** Takes the brush's node from the map. */
final class Picker implements Tool {
    private final Workbench bench;

    Picker(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public void hover(Pointer pointer) {
        bench.feedback.footprint.set(Figures.rectangle(bench.map.topology(), pointer, pointer));
    }

    /**
     * Picks the most general thing in the cell, which is what was painted if anything was. Picking again goes one step
     * down the cell's path, and Shift goes straight to its tile.
     */
    @Override
    public void press(Pointer pointer) {
        int cell = bench.map.topology().find(pointer.x(), pointer.y(), 0);
        if (cell == Topology.NONE) {
            return;
        }
        MetaTree tree = bench.map.tree();
        List<Integer> nodes = Arrays.stream(bench.map.tileset().paths().nodes(bench.map.path(cell)))
                .filter(node -> node != tree.root())
                .boxed()
                .toList();
        if (!nodes.isEmpty()) {
            int next = pointer.shift() ? nodes.size() - 1 : (nodes.indexOf(bench.brush.node.get()) + 1) % nodes.size();
            bench.brush.node.set(nodes.get(next));
            String path = nodes.stream().map(tree::name).collect(Collectors.joining(" › "));
            bench.notice.set(Notice.info("Picked " + tree.name(nodes.get(next)) + " from " + path
                    + (nodes.size() > 1 ? ". Pick again for the next." : ".")));
        }
    }

    @Override
    public void cancel() {
        bench.feedback.footprint.set(new RoaringBitmap());
    }
}
