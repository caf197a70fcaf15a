package dev.tilewright.core.edit;

import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Fence;
import dev.tilewright.core.wave.Wave;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/**
 * Paints cells with a node. Painting the root erases. The strokes of one undo step are the dabs of one drag.
 *
 * @param mix weights, by edge, that the cells keep in place of the map's; usually none
 * @param keepInside whether what is painted may not spill out of the stroke, now or when it is generated again
 */
public record Stroke(RoaringBitmap cells, int node, Map<Integer, Double> mix, Fit fit, boolean keepInside)
        implements Edit {
    public Stroke(RoaringBitmap cells, int node, Map<Integer, Double> mix, Fit fit) {
        this(cells, node, mix, fit, false);
    }

    public Stroke(RoaringBitmap cells, int node, Fit fit) {
        this(cells, node, Map.of(), fit);
    }

    @Override
    public Report applyTo(Draft draft) {
        Wave wave = draft.wave();
        if (node == wave.tileset().tree().root()) {
            return new Placement(draft, draft.dab(cells, Cell.BLANK), draft::blank).place(Fit.FIT_IN);
        }
        draft.setSettings(draft.settings().withMix(mix));
        int state = Cell.withFence(
                Cell.of(wave.tileset().paths().bare(node), draft.settings().numberOf(mix), false), keepInside);
        RoaringBitmap laid = draft.dab(cells, state);
        RoaringBitmap kept = keepInside ? Fence.closable(wave, laid, node) : laid;
        Report report = new Placement(draft, kept, cell -> state).place(fit);
        RoaringBitmap thin = RoaringBitmap.andNot(laid, kept);
        return thin.isEmpty()
                ? report
                : new Report(
                        RoaringBitmap.or(thin, report.refused()),
                        report.loosened(),
                        "The stroke is too thin at " + wave.topology().describe(thin.first()) + " to keep \""
                                + wave.tileset().tree().name(node) + "\" inside it.");
    }
}
