package dev.tilewright.editor.panels;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.editor.widgets.Widgets;

/** How large the patches are that a meta-tile's children form. */
final class PatchRow extends TreeRow {
    private static final long serialVersionUID = 1L;
    private static final int LARGEST = 64;

    private final int node;
    private final transient Tuning tuning;
    private final LiveSlider slider;

    PatchRow(MetaTree tree, int node, int depth, Tuning tuning) {
        super(depth);
        this.node = node;
        this.tuning = tuning;
        slider = new LiveSlider(LARGEST, (cells, dragging) -> tuning.setPatch(node, cells, dragging), tuning::endDrag);
        Widgets.named(slider, "patch." + tree.name(node), "Patch size in " + tree.name(node));
        slider.setToolTipText("How many cells across the patches in " + tree.name(node) + " are");
        add(Widgets.quietLabel("patch size"), "cell 1 0, gapleft 25, wmin 0");
        add(slider, "cell 2 0");
        add(asked, "cell 3 0");
    }

    @Override
    void display(Weights weights, long[] cellsByEdge) {
        slider.display(weights.patch(node));
        slider.setEnabled(!tuning.newStrokesOnly.get());
        asked.setText(weights.patch(node) == 0 ? "off" : Integer.toString(weights.patch(node)));
    }
}
