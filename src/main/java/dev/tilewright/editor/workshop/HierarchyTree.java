package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.workshop.HierarchyModel.Link;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DropMode;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.text.Position;
import javax.swing.tree.TreeCellRenderer;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** The meta-tree. A click on a meta-tile opens its examples, and what is dropped on one becomes its child. */
final class HierarchyTree extends JTree {
    private static final long serialVersionUID = 1L;

    final transient Value<Link> selected = new Value<>(Link.ROOT);

    private final transient Workshop workshop;
    private transient HierarchyModel nodes;
    private boolean refreshing;

    HierarchyTree(Workshop workshop, NodeCommands commands) {
        this.workshop = workshop;
        nodes = new HierarchyModel(workshop.catalogue());
        setModel(nodes);
        Widgets.named(this, "workshop.tree", "Meta-tree");
        getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        setCellRenderer(rows());
        putClientProperty(FlatClientProperties.STYLE, "rowHeight: 22");
        setDragEnabled(true);
        setDropMode(DropMode.ON);
        setTransferHandler(new Drop(commands));
        NameLists.leaveClipboardKeys(this);
        setSelectionRow(0);
        addTreeSelectionListener(event -> {
            if (!refreshing && getSelectionPath() != null) {
                choose(HierarchyModel.end(getSelectionPath()));
            }
        });
        workshop.design.onChange(design -> refresh());
        workshop.metaTile.onChange(name -> refresh());
    }

    /** Letters choose pens, so they must not also jump to a name. */
    @Override
    public @Nullable TreePath getNextMatch(String prefix, int start, Position.Bias bias) {
        return null;
    }

    HierarchyModel nodes() {
        return nodes;
    }

    private TreeCellRenderer rows() {
        JLabel name = Widgets.label("");
        JLabel share = Widgets.label("");
        JPanel row = new JPanel(new BorderLayout(UIScale.scale(8), 0));
        row.setOpaque(false);
        row.add(name, BorderLayout.CENTER);
        row.add(share, BorderLayout.EAST);
        return (tree, node, chosen, expanded, leaf, index, focused) -> {
            Link link = (Link) node;
            DropLocation drop = getDropLocation();
            boolean lit = (chosen && hasFocus()) || (drop != null && getRowForPath(drop.getPath()) == index);
            name.setText(link.name());
            name.setFont(getFont());
            name.setIcon(
                    link.equals(Link.ROOT)
                            ? Icons.named("path")
                            : workshop.catalogue().icon(link.name(), 16));
            name.setForeground(UIManager.getColor(lit ? "Tree.selectionForeground" : "Tree.foreground"));
            share.setText(link.equals(Link.ROOT) ? "" : Widgets.percent(nodes.share(link)));
            share.setFont(UIManager.getFont("small.font"));
            share.setForeground(UIManager.getColor(lit ? "Tree.selectionForeground" : "Tilewright.quietText"));
            row.getAccessibleContext().setAccessibleName(link.name());
            return row;
        };
    }

    /** The meta-tile whose examples go with a row: its own, or a tile's parent. */
    private String owner(Link link) {
        return workshop.catalogue().isMetaTile(link.name()) ? link.name() : link.parent();
    }

    private void choose(Link link) {
        selected.set(link);
        workshop.metaTile.set(owner(link));
        if (!workshop.catalogue().isMetaTile(link.name())) {
            workshop.chosen.set(List.of(link.name()));
        }
    }

    /** Keeps what is unfolded and selected, as far as it still exists. */
    private void refresh() {
        refreshing = true;
        TreePath before = getSelectionPath();
        if (!nodes.shows(workshop.catalogue())) {
            List<TreePath> unfolded = IntStream.range(0, getRowCount())
                    .filter(this::isExpanded)
                    .mapToObj(this::getPathForRow)
                    .toList();
            nodes = nodes.changedTo(workshop.catalogue());
            setModel(nodes);
            unfolded.forEach(path -> nodes.follow(path).ifPresent(this::expandPath));
        }
        TreePath path = Optional.ofNullable(before)
                .flatMap(nodes::follow)
                .filter(kept -> owner(HierarchyModel.end(kept)).equals(workshop.metaTile.get()))
                .orElseGet(() -> nodes.pathTo(workshop.metaTile.get()));
        setSelectionPath(path);
        if (!path.equals(before)) {
            scrollPathToVisible(path);
        }
        refreshing = false;
        selected.set(HierarchyModel.end(path));
    }

    /** A drag within the tree moves; with Ctrl, or from the palette, it adds a parent. */
    private final class Drop extends Dragged.Source {
        private static final long serialVersionUID = 1L;

        private final transient NodeCommands commands;

        Drop(NodeCommands commands) {
            super(() -> new Dragged(
                    List.of(selected.get().name()),
                    Optional.of(selected.get().parent()).filter(parent -> !parent.isEmpty())));
            this.commands = commands;
        }

        @Override
        public boolean canImport(TransferSupport drop) {
            return drop.isDrop() && drop.isDataFlavorSupported(Dragged.FLAVOR) && target(drop) != null;
        }

        private @Nullable TreePath target(TransferSupport drop) {
            return ((JTree.DropLocation) drop.getDropLocation()).getPath();
        }

        @Override
        public boolean importData(TransferSupport drop) {
            TreePath path = Objects.requireNonNull(target(drop));
            String parent = owner(HierarchyModel.end(path));
            boolean done = Dragged.in(drop.getTransferable())
                    .filter(dragged -> !dragged.parent().equals(Optional.of(parent)))
                    .map(dragged -> commands.putUnder(
                            parent, dragged.names(), dragged.parent().filter(old -> drop.getDropAction() == MOVE)))
                    .orElse(false);
            nodes.follow(path).filter(kept -> done).ifPresent(HierarchyTree.this::expandPath);
            return done;
        }
    }
}
