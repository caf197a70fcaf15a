package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** Moves the map onto another grid, its old corner at {@code dx, dy}, and keeps all of it that still fits there. */
public record Resize(Topology topology, int dx, int dy) implements Edit {
    @Override
    public Report applyTo(Draft draft) {
        TileMap old = draft.map();
        Topology from = old.topology().wrapping(Set.of());
        Map<Integer, WeightMap> weightMaps = new HashMap<>(old.settings().weightMaps());
        weightMaps.replaceAll((node, map) -> WeightMap.of(topology, shifted(from, map::level, WeightMap.NEUTRAL)));
        weightMaps.values().removeIf(WeightMap::isNeutral);
        Settings settings = old.settings().withWeightMaps(weightMaps);
        TileMap moved = TileMap.of(old.tileset(), topology, settings, shifted(from, old::state, Cell.BLANK));
        draft.replace(TileMap.blank(old.tileset(), topology, settings));

        // New neighbours, across a seam or past the old edge, may not suit every tile.
        Wave wave = draft.wave();
        Propagator propagator = new Propagator(wave);
        if (propagator.load(moved::state)) {
            return Report.done();
        }
        propagator.load(cell -> Cell.BLANK);
        Fitter fitter = new Fitter(wave);
        RoaringBitmap unlocked = Cells.where(
                topology.cells(),
                cell -> !Cell.isLocked(moved.state(cell)) || !fitter.tighten(cell, moved.state(cell)));
        RoaringBitmap loosened = fitter.paint(unlocked, moved::state);
        fitter.paintLoosely(loosened, moved::state);
        fitter.putBack(List.of(unlocked), moved::state);
        wave.commit();
        return new Report(
                new RoaringBitmap(), loosened, loosened.isEmpty() ? "" : "Some paint at the edge no longer fitted.");
    }

    private IntUnaryOperator shifted(Topology from, IntUnaryOperator valueAt, int beyond) {
        return cell -> {
            int source = from.find(topology.x(cell) - dx, topology.y(cell) - dy, topology.z(cell));
            return source == Topology.NONE ? beyond : valueAt.applyAsInt(source);
        };
    }
}
