package dev.tilewright.core.edit;

import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.grid.Topology;
import org.roaringbitmap.RoaringBitmap;

/** Changes a node's weight map in some cells, and has what was generated there generated again. */
public record Reweighing(int node, RoaringBitmap cells, Level level) implements Edit {
    /** Tiles this near are released too, or their edges would hold the old ones in place. */
    private static final int MARGIN = 2;

    @FunctionalInterface
    public interface Level {
        /** The new grey level of a cell; see {@link WeightMap}. */
        int at(int cell, int old);
    }

    @Override
    public Report applyTo(Draft draft) {
        Topology topology = draft.wave().topology();
        int original = draft.wave().tileset().tree().clones().original(node);
        WeightMap old = draft.settings().weightMap(original).orElseGet(() -> WeightMap.neutral(topology));
        WeightMap changed = old.with(cells, cell -> level.at(cell, old.level(cell)));
        draft.setSettings(draft.settings().withWeightMap(original, changed));

        Rings rings = new Rings(topology, Cells.where(cells, cell -> changed.level(cell) != old.level(cell)));
        draft.release(rings.within(MARGIN));
        draft.refill(rings.within(MARGIN), draft.withLinked(rings.within(MARGIN + Placement.REPAIR_REACH)), 0);
        return Report.done();
    }
}
