package dev.tilewright.editor.panels;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Regions;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Mirror;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** The meta-tree as a palette and a mixing desk. */
public final class TreePanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int TYPING_MILLIS = 250;
    private static final int REFRESH_MILLIS = 80;

    private final transient Workbench bench;
    private final transient Toolbox tools;
    private final transient Tuning tuning;
    private final transient List<TreeRow> rows = new ArrayList<>();
    private final JPanel list = new Column("insets 0, gap 0, wrap", "[0:0, grow, fill]");
    private final JTextField search = Widgets.searchField("tree.search", "Search tiles");
    private final Timer refresh = new Timer(REFRESH_MILLIS, event -> display());
    private transient Outline outline;

    public TreePanel(Workbench bench, Toolbox tools, Actions actions) {
        super(new MigLayout("insets 6 0 4 0, gap 0 2, fill, wrap", "[0:0, grow, fill]", "[][][0:0, grow, fill][]"));
        this.bench = bench;
        this.tools = tools;
        this.tuning = new Tuning(bench);
        this.outline = new Outline(bench.map.tileset());
        actions.add("weights.reset", "Reset Weights", tuning::reset).icon("reset");
        actions.add("tree.search", "Find Tile", search::requestFocusInWindow).keys("menu F");
        JCheckBox newStrokesOnly =
                Widgets.checkBox("weights.newStrokesOnly", "New strokes only", tuning.newStrokesOnly);
        newStrokesOnly.setToolTipText("The sliders leave the map alone, and what you paint next keeps their weights.");

        add(Widgets.heading("Tiles"), "split 2, growx 0, gapx 10 14");
        add(searchField(), "gapright 8");
        add(columnHeads());
        add(Widgets.scrolling(list));
        add(newStrokesOnly, "split 2, gapleft 8");
        add(actions.button("weights.reset"), "growx 0, gapright 6");

        refresh.setRepeats(false);
        bench.map.onChange(this::follow);
        bench.brush.mix.onChange(mix -> refresh.start());
        tuning.newStrokesOnly.onChange(on -> refresh.start());
        bench.brush.node.onChange(node -> EventQueue.invokeLater(this::showChosen));
        rebuild();
    }

    private JTextField searchField() {
        // A first letter matches hundreds of rows, and building them would hold up the second.
        Timer pause = new Timer(TYPING_MILLIS, event -> filter());
        pause.setRepeats(false);
        search.addCaretListener(event -> {
            if (search.getText().isEmpty()) {
                filter();
            } else {
                pause.restart();
            }
        });
        search.addActionListener(event -> {
            filter();
            nodeRows()
                    .filter(row -> row.choose
                            .getText()
                            .equalsIgnoreCase(search.getText().strip()))
                    .findFirst()
                    .ifPresent(this::focus);
        });
        return search;
    }

    private void filter() {
        List<Outline.Line> before = outline.lines();
        outline.search(search.getText());
        if (!outline.lines().equals(before)) {
            rebuild();
        }
    }

    private static JPanel columnHeads() {
        JPanel heads = new JPanel(new MigLayout("insets 4 0 0 8, gap 0", "push[right][38!, right]"));
        heads.add(Widgets.quietLabel("asked"));
        heads.add(Widgets.quietLabel("got"));
        return heads;
    }

    private void follow(Mirror.Change change) {
        if (change.isNewTileset()) {
            outline = new Outline(bench.map.tileset());
            search.setText("");
            rebuild();
        }
        refresh.start();
    }

    private void rebuild() {
        list.removeAll();
        rows.clear();
        for (Outline.Line line : outline.lines()) {
            if (line instanceof Outline.NodeLine node) {
                addRow(nodeRow(node));
            } else if (line instanceof Outline.PatchLine patch) {
                addRow(new PatchRow(bench.map.tree(), patch.node(), patch.depth(), tuning));
            } else if (line instanceof Outline.MoreLine more) {
                JPanel row = new JPanel(TreeRow.layoutAt(more.depth()));
                row.add(Widgets.quietLabel(more.count() + " more: search by name"), "cell 1 0, span");
                list.add(row);
            }
        }
        display();
        list.revalidate();
        list.repaint();
    }

    private void addRow(TreeRow row) {
        rows.add(row);
        list.add(row);
    }

    private NodeRow nodeRow(Outline.NodeLine line) {
        NodeRow row = new NodeRow(
                bench.map.tileset(), bench.map.tileset().paths().lastEdge(line.path()), line.depth(), tuning);
        row.choose.addActionListener(event -> focus(row));
        row.choose.setComponentPopupMenu(selectionMenu(row.edge));
        Widgets.onKey(row.choose, "UP", () -> moveFrom(row, -1));
        Widgets.onKey(row.choose, "DOWN", () -> moveFrom(row, 1));
        if (line.foldable()) {
            row.addFold(line.open(), () -> fold(row, line, !line.open()));
            Widgets.onKey(row.choose, "LEFT", () -> fold(row, line, false));
            Widgets.onKey(row.choose, "RIGHT", () -> fold(row, line, true));
        }
        return row;
    }

    private JPopupMenu selectionMenu(int edge) {
        MetaTree tree = bench.map.tree();
        String child = tree.name(tree.child(edge));
        JPopupMenu menu = new JPopupMenu();
        BiConsumer<String, List<Integer>> offer = (text, nodes) -> menu.add("Select all " + text)
                .addActionListener(event -> bench.selection.set(Regions.passingThrough(bench.map, nodes)));
        offer.accept(child, List.of(tree.child(edge)));
        if (tree.parent(edge) != tree.root()) {
            offer.accept(
                    child + " that came from " + tree.name(tree.parent(edge)),
                    List.of(tree.parent(edge), tree.child(edge)));
        }
        return menu;
    }

    private void fold(NodeRow row, Outline.NodeLine line, boolean open) {
        int index = nodeRows().toList().indexOf(row);
        outline.setOpen(line.path(), open);
        rebuild();
        nodeRows().toList().get(index).choose.requestFocusInWindow();
    }

    private void moveFrom(NodeRow row, int by) {
        List<NodeRow> all = nodeRows().toList();
        focus(all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(row) + by))));
    }

    private void focus(NodeRow row) {
        row.choose.requestFocusInWindow();
        list.scrollRectToVisible(row.getBounds());
        bench.brush.node.set(row.node());
        tools.readyToPaint();
    }

    private Stream<NodeRow> nodeRows() {
        return rows.stream().filter(NodeRow.class::isInstance).map(NodeRow.class::cast);
    }

    private void showChosen() {
        int node = bench.brush.node.get();
        if (nodeRows().noneMatch(row -> row.node() == node)) {
            outline.reveal(node);
            rebuild();
            validate();
            nodeRows()
                    .filter(row -> row.node() == node)
                    .findFirst()
                    .ifPresent(row -> list.scrollRectToVisible(row.getBounds()));
        }
        display();
    }

    private void display() {
        Weights weights = tuning.shown();
        long[] cellsByEdge = bench.map.cellsByEdge();
        rows.forEach(row -> row.display(weights, cellsByEdge));
        nodeRows().forEach(row -> row.setChosen(row.node() == bench.brush.node.get()));
    }
}
