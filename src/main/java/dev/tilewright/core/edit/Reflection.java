package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/**
 * Gives a rule that ties one half of the map to the other a good start: the second half becomes the first one's mirror
 * image, as far as paint and art allow. Mending alone would make a patchwork of both.
 */
final class Reflection {
    /** Cells this near their counterparts are generated anew, since a house cannot meet its own mirror image. */
    private static final int SEAM = 6;

    private Reflection() {}

    /** Does nothing for a rule that ties no cells together, or that holds already. */
    static void toward(MapRule rule, Draft draft) {
        Wave wave = draft.wave();
        Topology topology = wave.topology();
        Keeper keeper = rule.keeper(wave);
        if (!rule.guidesSearch()
                || wave.unfinishedCount() > 0
                || keeper.breaches(Survey.whole(topology)).isEmpty()) {
            return;
        }
        RoaringBitmap tied = Cells.where(topology.cells(), cell -> counterpart(keeper, cell) != cell);
        RoaringBitmap second = draft.unlocked(Cells.where(tied, cell -> counterpart(keeper, cell) < cell));
        if (second.isEmpty()) {
            return;
        }
        boolean sideways = topology.y(second.first()) == topology.y(counterpart(keeper, second.first()));
        Twins twins = new Twins(wave.tileset(), sideways ? Motion.MIRROR : Motion.FLIP);
        States image = States.of(
                second, cell -> Cell.withPath(wave.state(cell), twins.of(wave.path(counterpart(keeper, cell)))));
        int step = sideways ? 1 : topology.width();
        RoaringBitmap seam = Cells.where(tied, cell -> Math.abs(counterpart(keeper, cell) - cell) <= SEAM * step);
        draft.release(RoaringBitmap.or(second, seam));
        new Fitter(wave).putBack(List.of(RoaringBitmap.andNot(second, seam)), image::at);
        wave.commit();
    }

    /** The cell itself if it has none. */
    private static int counterpart(Keeper keeper, int cell) {
        RoaringBitmap pair = RoaringBitmap.bitmapOf(cell);
        keeper.addLinked(pair);
        return pair.first() == cell ? pair.last() : pair.first();
    }
}
