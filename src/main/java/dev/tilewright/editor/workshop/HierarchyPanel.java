package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Typing;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.workshop.HierarchyModel.Link;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.TreeEdits;
import java.awt.Dimension;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.ScrollPaneConstants;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;

/** The tree, the commands on its selected row, and that row's weight, patch size and colour. */
final class HierarchyPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LARGEST_PATCH = 1024;
    private static final double LARGEST_WEIGHT = 1e12;

    private final transient Workshop workshop;
    private final HierarchyTree tree;
    private final JLabel title = Widgets.label("");
    private final JSpinner weight = Typing.numbersOnly(
            Widgets.named(new JSpinner(new SpinnerNumberModel(1, 0, LARGEST_WEIGHT, 1.0)), "node.weight", "Weight"));
    private final JCheckBox counted = Widgets.named(new JCheckBox("As painted"), "node.counted", "Weight as painted");
    private final JSpinner patch = Widgets.spinner("node.patch", "Patch size", 0, 0, LARGEST_PATCH);
    private final JButton color;
    private boolean refreshing;

    HierarchyPanel(Workshop workshop, NodeCommands nodes, Actions actions) {
        super(new MigLayout("insets 6 8 6 2, gap 2 4, fill, wrap", "[0:0, grow, fill]", "[][0:0, grow, fill][]"));
        this.workshop = workshop;
        tree = new HierarchyTree(workshop, nodes);
        declare(nodes, actions);
        color = Widgets.named(new JButton(actions.get("node.color")), "node.color", "Colour");
        NameLists.popup(
                tree,
                point -> tree.setSelectionRow(tree.getClosestRowForLocation(point.x, point.y)),
                actions,
                "node.new",
                "node.parents",
                "node.rename",
                "node.color",
                "node.unlink",
                "node.delete");
        Widgets.onKey(
                tree,
                "DELETE",
                () -> actions.get(isMetaTile() ? "node.delete" : "node.unlink").runIfEnabled());
        Widgets.onKey(tree, "F2", () -> actions.get("node.rename").runIfEnabled());
        Widgets.onKey(tree, "ENTER", () -> workshop.reveal(link().name()));
        add(Widgets.heading("Tree"), "split 5, growx");
        AbstractButton create = actions.captionedButton("node.new");
        create.setText("Meta-tile");
        add(create, "growx 0");
        Stream.of("node.rename", "node.unlink", "node.delete").forEach(id -> add(actions.button(id), "growx 0"));
        JScrollPane scrolling = Widgets.scrolling(tree);
        scrolling.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        add(scrolling);
        add(form());
        setPreferredSize(UIScale.scale(new Dimension(280, 0)));
        setMinimumSize(UIScale.scale(new Dimension(260, 0)));
        tree.selected.onChange(link -> refresh());
        workshop.design.bind(design -> refresh());
    }

    private Link link() {
        return tree.selected.get();
    }

    private boolean isMetaTile() {
        return workshop.catalogue().isMetaTile(link().name());
    }

    private void declare(NodeCommands nodes, Actions actions) {
        Value<Boolean> belowRoot = new Value<>(false);
        Value<Boolean> colored = new Value<>(false);
        tree.selected.onChange(link -> {
            belowRoot.set(!link.equals(Link.ROOT));
            colored.set(belowRoot.get() && isMetaTile());
        });
        actions.add("node.new", "New Meta-tile…", () -> nodes.create(MetaTree.ROOT))
                .keys("menu M")
                .icon("add")
                .hint("Makes a kind of area to paint with, such as a lake or a forest.");
        actions.add("node.parents", "Put Under…", () -> nodes.chooseParents(List.of(link().name())))
                .enabledBy(belowRoot);
        actions.add("node.rename", "Rename…", () -> nodes.rename(link().name()))
                .icon("rename")
                .enabledBy(belowRoot);
        actions.add("node.color", "Colour…", () -> nodes.color(link().name())).enabledBy(colored);
        actions.add("node.delete", "Delete", () -> nodes.delete(List.of(link().name())))
                .icon("delete")
                .enabledBy(belowRoot);
        actions.add(
                        "node.unlink",
                        "Take Out of Its Parent",
                        () -> workshop.apply(
                                "Take " + link().name() + " out of " + link().parent(),
                                design -> TreeEdits.unlink(design, link().parent(), link().name())))
                .icon("remove")
                .hint("What has no parent left lies under the root.")
                .enabledBy(belowRoot);
    }

    private JPanel form() {
        JPanel form = new JPanel(new MigLayout("insets 2 2 0 0, gap 6 4", "[][72!, fill][0:0, grow]"));
        weight.setToolTipText("How often it is chosen, relative to its siblings. 0 means only when painted or forced.");
        counted.setToolTipText("The weight is how often it appears in its parent's examples.");
        ((JSpinner.DefaultEditor) weight.getEditor()).getTextField().setColumns(4);
        patch.setToolTipText(
                "Lays its children in patches about this many cells across. With 0, each cell chooses alone.");
        // Else a number typed for one row would be entered only after a click has selected another.
        Stream.of(weight, patch).forEach(Widgets::live);
        weight.addChangeListener(event -> setWeight(weight, (Double) weight.getValue()));
        counted.addActionListener(
                event -> setWeight(counted, counted.isSelected() ? Design.COUNTED : (Double) weight.getValue()));
        patch.addChangeListener(event -> change(
                patch,
                "Patch size of " + link().name(),
                design -> TreeEdits.patch(design, link().name(), (Integer) patch.getValue())));
        form.add(title, "span, wmin 0");
        form.add(Widgets.label("Weight"));
        form.add(weight, "w 72!");
        form.add(counted, "wrap");
        form.add(Widgets.label("Patch size"));
        form.add(patch);
        form.add(color, "wmin 0");
        return form;
    }

    private void setWeight(JComponent field, double value) {
        change(
                field,
                "Weight of " + link().name(),
                design -> TreeEdits.weight(design, link().parent(), link().name(), value));
    }

    private void change(JComponent field, String name, UnaryOperator<Design> edit) {
        if (!refreshing) {
            workshop.adjust(List.of(field, link()), name, edit);
        }
    }

    private void refresh() {
        Link link = link();
        Design design = workshop.catalogue().design;
        boolean belowRoot = !link.equals(Link.ROOT);
        refreshing = true;
        title.setText(belowRoot ? link.name() + " in " + link.parent() : "root: the whole map");
        weight.setEnabled(belowRoot);
        weight.setValue(belowRoot ? tree.nodes().weight(link) : 1.0);
        counted.setEnabled(belowRoot);
        counted.setSelected(design.metaTile(link.parent()).stream()
                .flatMap(parent -> parent.children().stream())
                .noneMatch(child -> child.name().equals(link.name()) && child.weight() != Design.COUNTED));
        patch.setEnabled(isMetaTile());
        patch.setValue(design.metaTile(link.name()).map(MetaTile::patch).orElse(0));
        color.setIcon(belowRoot && isMetaTile() ? workshop.catalogue().icon(link.name(), 12) : null);
        refreshing = false;
    }
}
