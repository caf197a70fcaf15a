package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/**
 * Paints cells with a node. Painting the root erases. The strokes of one undo step are the dabs of one drag.
 *
 * @param mix weights, by edge, that the cells keep in place of the map's; usually none
 */
public record Stroke(RoaringBitmap cells, int node, Map<Integer, Double> mix, Fit fit) implements Edit {
    /** Earlier dabs this near are laid again, so that a drag gives what painting its whole shape at once would. */
    private static final int WET_REACH = 3;

    public Stroke(RoaringBitmap cells, int node, Fit fit) {
        this(cells, node, Map.of(), fit);
    }

    @Override
    public Report applyTo(Draft draft) {
        Wave wave = draft.wave();
        boolean erasing = node == wave.tileset().tree().root();
        Map<Integer, Double> kept = erasing ? Map.of() : mix;
        draft.setSettings(draft.settings().withMix(kept));
        int state = Cell.of(wave.tileset().paths().bare(node), draft.settings().numberOf(kept), false);

        RoaringBitmap laid = RoaringBitmap.and(cells, wave.topology().cells());
        RoaringBitmap wet = draft.wet(state);
        if (!wet.isEmpty()) {
            laid.or(RoaringBitmap.and(wet, new Rings(wave.topology(), laid).within(WET_REACH)));
        }
        wet.or(laid);
        return new Placement(draft, laid, cell -> state).place(erasing ? Fit.FIT_IN : fit);
    }
}
