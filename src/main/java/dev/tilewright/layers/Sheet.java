package dev.tilewright.layers;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.roaringbitmap.RoaringBitmap;

/**
 * One layer of a layered map: an ordinary map, and by stage the regions that were filled on it. A region that is not
 * listed is yet to be filled.
 */
public record Sheet(TileMap map, Map<String, List<Parcel>> parcels) {
    public Sheet {
        parcels = Collections.unmodifiableMap(new LinkedHashMap<>(parcels));
    }

    public List<Parcel> parcelsOf(String stage) {
        return parcels.getOrDefault(stage, List.of());
    }

    public Optional<Parcel> parcelAt(String stage, int cell) {
        return parcelsOf(stage).stream().filter(parcel -> parcel.contains(cell)).findFirst();
    }

    public RoaringBitmap cellsOf(String stage) {
        return RoaringBitmap.or(parcelsOf(stage).stream().map(Parcel::cells).iterator());
    }

    RoaringBitmap claimed() {
        return RoaringBitmap.or(parcels.keySet().stream().map(this::cellsOf).iterator());
    }

    Sheet with(TileMap other) {
        return new Sheet(other, parcels);
    }

    /** Whether the designer painted or locked the cell, so that no stage may lay anything else there. */
    static boolean isDesigners(int state, Tileset tileset) {
        return Cell.isLocked(state)
                || (!Cell.isLaid(state)
                        && tileset.paths().start(Cell.path(state))
                                != tileset.tree().root());
    }

    /** The state of a cell in which a stage asks for this node. */
    static int laid(int node, int mix, Tileset tileset) {
        return Cell.withLaid(Cell.of(tileset.paths().bare(node), mix, false), true);
    }
}
