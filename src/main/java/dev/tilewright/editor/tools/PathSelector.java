package dev.tilewright.editor.tools;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** Selects every cell that came the same way as the one clicked. Each further click on it goes one step further down. */
final class PathSelector extends CellTool {
    private final Effect select;
    private int lastCell = Topology.NONE;
    private int steps;

    PathSelector(Workbench bench, Effect select) {
        super(bench);
        this.select = select;
    }

    @Override
    void click(int cell, Pointer pointer) {
        List<Integer> path = Regions.pathOf(bench.map, cell);
        steps = cell == lastCell ? steps % path.size() + 1 : 1;
        lastCell = cell;
        RoaringBitmap cells = Regions.passingThrough(bench.map, path.subList(0, steps));
        select.start(pointer).accept(cells);
        bench.notice.set(Notice.info(cells.getCardinality() + " cells came by "
                + Regions.describe(bench.map.tree(), path.subList(0, steps))
                + (steps < path.size() ? ". Click again to narrow it." : ".")));
    }
}
