package dev.tilewright.core.edit;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.tiles.Tileset;
import java.util.List;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Moves the document, snapshots included, onto another tileset. Paint and generated tiles are kept where the tileset has
 * their names and they still fit.
 *
 * @param map what the map is to become, given the present one on the new tileset
 */
public record ChangeTileset(Tileset tileset, UnaryOperator<TileMap> map) implements Edit {
    public ChangeTileset(Tileset tileset) {
        this(tileset, UnaryOperator.identity());
    }

    @Override
    public Report applyTo(Draft draft) {
        if (Layered.of(draft.settings()).filter(layers -> !layers.holdsGround()).isPresent()) {
            throw new BadInputException(
                    "Choose a ground layer first. Another layer's tileset is set in the Layers panel.");
        }
        TileMap old = draft.map();
        Translation translation = new Translation(old.tileset(), tileset);
        List<Snapshot> snapshots = draft.snapshots().stream()
                .map(snapshot -> new Snapshot(snapshot.name(), Layered.led(carried(translation.map(snapshot.map())))))
                .toList();
        TileMap moved = translation.map(old);
        String loss = "Some paint does not fit the new rules and was removed.";
        Report report = Refit.into(draft, map.apply(moved), loss);
        draft.leadLayers(() -> false);
        draft.setSnapshots(snapshots);
        if (draft.wave().unfinishedCount() == 0) {
            draft.mend();
        }
        int oldRoot = old.tileset().tree().root();
        RoaringBitmap lost = Cells.where(
                old.topology().cells(),
                cell -> old.painted(cell) != oldRoot
                        && moved.painted(cell) == tileset.tree().root());
        lost.or(report.loosened());
        return new Report(report.refused(), lost, lost.isEmpty() ? "" : loss);
    }

    /** A snapshot of a size at which the new rules allow no map is kept as it is; restoring it will say so. */
    private static TileMap carried(TileMap snapshot) {
        try {
            return Refit.of(snapshot);
        } catch (BadInputException e) {
            return snapshot;
        }
    }
}
