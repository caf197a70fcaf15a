package dev.tilewright.editor.panels;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.NameButton;
import dev.tilewright.editor.widgets.Widgets;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.SwingConstants;

/** A node under one of its parents: click it to paint with it, and slide to ask for more or less of it. */
final class NodeRow extends TreeRow {
    private static final long serialVersionUID = 1L;
    /** A child can ask for all but one percent, since all of it would need an endless weight. */
    private static final int MOST_PERCENT = 99;

    final int edge;
    final JButton choose = flat(new NameButton());

    private final transient MetaTree tree;
    private final LiveSlider slider;

    NodeRow(Tileset tileset, int edge, int depth, Tuning tuning) {
        super(depth);
        this.edge = edge;
        this.tree = tileset.tree();
        String name = tree.name(node());
        String parent = tree.name(tree.parent(edge));
        Widgets.named(choose, "node." + parent + "/" + name, "Paint with " + name);
        choose.setText(name);
        choose.setIcon(NodeIcons.of(tileset, node()));
        choose.setIconTextGap(6);
        choose.setHorizontalAlignment(SwingConstants.LEADING);
        choose.setToolTipText("Paint with " + name);
        slider = new LiveSlider(
                MOST_PERCENT, (percent, dragging) -> tuning.setShare(edge, percent / 100.0, dragging), tuning::endDrag);
        Widgets.named(slider, "weight." + parent + "/" + name, "Share of " + name + " in " + parent);
        slider.setEnabled(tree.childCount(tree.parent(edge)) > 1);
        measured.setToolTipText("Its share of what was generated in " + parent);
        add(choose, "cell 1 0, wmin 0, growy");
        add(slider, "cell 2 0");
        add(asked, "cell 3 0");
        add(measured, "cell 4 0");
    }

    private static JButton flat(JButton button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
        button.putClientProperty(
                FlatClientProperties.STYLE, "margin: 0,2,0,0; minimumWidth: 0; toolbar.margin: 0,2,0,0");
        button.setContentAreaFilled(false);
        return Widgets.plain(button);
    }

    int node() {
        return tree.child(edge);
    }

    void addFold(boolean open, Runnable toggle) {
        JButton fold = flat(new JButton(Icons.named(open ? "open" : "closed")));
        fold.setFocusable(false);
        fold.addActionListener(event -> toggle.run());
        String name = tree.name(node());
        add(
                Widgets.named(fold, "fold." + tree.name(tree.parent(edge)) + "/" + name, "Fold " + name),
                "cell 0 0, w 16!");
    }

    void setChosen(boolean chosen) {
        putClientProperty(FlatClientProperties.STYLE, chosen ? "background: $Tilewright.chosenRow" : null);
    }

    @Override
    void display(Weights weights, long[] cellsByEdge) {
        double share = weights.share(tree, edge);
        slider.display((int) Math.round(share * 100));
        slider.setToolTipText(
                share == 0
                        ? "Weight 0: only when painted or forced"
                        : String.format(Locale.ROOT, "Weight %.4g", weights.edge(edge)));
        asked.setText(Widgets.percent(share));
        long all = tree.edges(tree.parent(edge))
                .mapToLong(each -> cellsByEdge[each])
                .sum();
        measured.setText(all == 0 ? "–" : Widgets.percent((double) cellsByEdge[edge] / all));
    }
}
