package dev.tilewright.editor.tools;

import dev.tilewright.editor.state.Workbench;
import org.roaringbitmap.RoaringBitmap;

/** Applies an effect, in one click, to cells that follow from where the pointer is. */
final class ClickTool implements Tool {
    /** Larger areas are found only when clicked, so that hovering stays light. */
    private static final int MOST_HOVERED = 40_000;

    private final Workbench bench;
    private final Finder finder;
    private final Effect effect;

    @FunctionalInterface
    interface Finder {
        /** May stop, with any result, once it has more than {@code most} cells. */
        RoaringBitmap cells(Pointer pointer, int most);
    }

    ClickTool(Workbench bench, Finder finder, Effect effect) {
        this.bench = bench;
        this.finder = finder;
        this.effect = effect;
    }

    @Override
    public void hover(Pointer pointer) {
        RoaringBitmap cells = finder.cells(pointer, MOST_HOVERED);
        boolean whole = cells.getCardinality() <= MOST_HOVERED;
        bench.feedback.footprint.set(whole ? cells : Figures.rectangle(bench.map.topology(), pointer, pointer));
        effect.preview(pointer, cells);
    }

    @Override
    public void press(Pointer pointer) {
        effect.start(pointer).accept(finder.cells(pointer, Integer.MAX_VALUE));
    }

    @Override
    public void cancel() {
        bench.clearHover();
    }
}
