package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** Keeps all that still fits of a map whose grid or rules have changed: locked cells first, then the designer's paint, then a recipe's, then the rest. */
public final class Refit {
    private Refit() {}

    /**
     * The map with its contradictions taken out.
     *
     * @throws BadInputException if not even a blank map of its size exists
     */
    public static TileMap of(TileMap map) {
        Draft draft = new Draft(new Document(blank(map)));
        into(draft, map, "");
        return draft.map();
    }

    /** Makes the map the draft's. The report says {@code loss} if any paint had to go. */
    static Report into(Draft draft, TileMap map, String loss) {
        draft.replace(blank(map));
        Wave wave = draft.wave();
        Propagator propagator = new Propagator(wave);
        if (propagator.load(map::state)) {
            return Report.done();
        }
        propagator.load(cell -> Cell.BLANK);
        Fitter fitter = new Fitter(wave);
        RoaringBitmap unlocked = Cells.where(
                map.topology().cells(),
                cell -> !Cell.isLocked(map.state(cell)) || !fitter.tighten(cell, map.state(cell)));
        RoaringBitmap laid = Cells.where(unlocked, map::isLaid);
        RoaringBitmap loosened = fitter.paint(RoaringBitmap.andNot(unlocked, laid), map::state);
        loosened.or(fitter.paint(laid, map::state));
        fitter.paintLoosely(loosened, map::state);
        fitter.putBack(List.of(unlocked), map::state);
        wave.commit();
        return new Report(new RoaringBitmap(), loosened, loosened.isEmpty() ? "" : loss);
    }

    private static TileMap blank(TileMap map) {
        return TileMap.blank(map.tileset(), map.topology(), map.settings());
    }
}
