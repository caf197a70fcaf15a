package dev.tilewright.editor.tools;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Workbench;

/** A tool that looks at the one cell under the pointer. */
abstract class CellTool implements Tool {
    final Workbench bench;

    CellTool(Workbench bench) {
        this.bench = bench;
    }

    abstract void click(int cell, Pointer pointer);

    @Override
    public void hover(Pointer pointer) {
        bench.feedback.footprint.set(Figures.rectangle(bench.map.topology(), pointer, pointer));
    }

    @Override
    public void press(Pointer pointer) {
        int cell = pointer.cell(bench.map.topology());
        if (cell != Topology.NONE) {
            click(cell, pointer);
        }
    }

    @Override
    public void cancel() {
        bench.clearHover();
    }
}
