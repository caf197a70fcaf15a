package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.wave.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Moves the map onto another grid, its old corner at {@code dx, dy}, and keeps all of it that still fits there. */
public record Resize(Topology topology, int dx, int dy) implements Edit {
    @Override
    public Report applyTo(Draft draft) {
        Optional<Layered> layers = Layered.of(draft.settings());
        TileMap moved = layers.isPresent() ? layers.get().resized(draft.map(), this) : moved(draft.map());
        // New neighbours, across a seam or past the old edge, may not suit every tile.
        Report report = Refit.into(draft, moved, "Some paint at the edge no longer fitted.");
        if (draft.wave().unfinishedCount() == 0) {
            draft.mend();
        }
        return report;
    }

    /** The map on the new grid, whether or not its cells still fit together. */
    public TileMap moved(TileMap old) {
        Topology from = old.topology().wrapping(Set.of());
        Map<Integer, WeightMap> weightMaps = new HashMap<>(old.settings().weightMaps());
        weightMaps.replaceAll((node, map) -> WeightMap.of(topology, shifted(from, map::level, WeightMap.NEUTRAL)));
        weightMaps.values().removeIf(WeightMap::isNeutral);
        Settings settings = old.settings()
                .withWeightMaps(weightMaps)
                .withOverlay(old.settings().overlay().movedBy(dx, dy))
                .withRules(old.settings().rules().stream()
                        .map(rule -> rule.movedBy(dx, dy))
                        .toList());
        return TileMap.of(old.tileset(), topology, settings, shifted(from, old::state, Cell.BLANK));
    }

    private IntUnaryOperator shifted(Topology from, IntUnaryOperator valueAt, int beyond) {
        return cell -> {
            int source = from.find(topology.x(cell) - dx, topology.y(cell) - dy, topology.z(cell));
            return source == Topology.NONE ? beyond : valueAt.applyAsInt(source);
        };
    }
}
