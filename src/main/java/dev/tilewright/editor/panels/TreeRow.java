package dev.tilewright.editor.panels;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.editor.widgets.Widgets;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** A line of the tree panel. All lines share these columns: fold, name, slider, asked, measured. */
abstract class TreeRow extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int INDENT = 11;

    final JLabel asked = Widgets.label("");
    final JLabel measured = Widgets.quietLabel("");

    TreeRow(int depth) {
        super(layoutAt(depth));
        asked.putClientProperty(FlatClientProperties.STYLE, "font: -1");
    }

    static MigLayout layoutAt(int depth) {
        return new MigLayout(
                "insets 0 " + (2 + depth * INDENT) + " 0 8, gap 0, fillx",
                "[16!][0:0, grow, fill][68!, fill][34!, right][38!, right]",
                "[23!]");
    }

    /** Shows the weights, and the counts that {@link Mirror#cellsByEdge} gives. */
    abstract void display(Weights weights, long[] cellsByEdge);
}
