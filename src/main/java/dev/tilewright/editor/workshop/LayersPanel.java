package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.ExampleEdits;
import dev.tilewright.workshop.ExampleLayer;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** The examples of the open meta-tile: which one is on show, the pens, and the canvas. */
final class LayersPanel extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Workshop workshop;
    private final transient Easel easel;
    private final JLabel title = Widgets.label("");
    private final JComboBox<String> layers = Widgets.named(new JComboBox<>(), "layer.choice", "Example");
    private final JCheckBox scoped = Widgets.named(Widgets.plain(new JCheckBox()), "layer.scoped", "Scoped rules");
    private boolean refreshing;

    LayersPanel(Workshop workshop, Actions actions) {
        super(new BorderLayout());
        this.workshop = workshop;
        easel = new Easel(workshop);
        declarePens(actions);
        declareLayers(actions);
        JPanel bar = new JPanel(new MigLayout("insets 4 8 3 8, gap 2 2, fillx, nogrid"));
        title.putClientProperty(FlatClientProperties.STYLE, "font: bold");
        bar.add(title, "wmin 0, gapleft 4, gapright 8");
        bar.add(layers);
        bar.add(actions.button("layer.add"));
        bar.add(actions.button("layer.resize"));
        bar.add(actions.button("layer.delete"), "wrap");
        Arrays.stream(Pen.values()).forEach(pen -> bar.add(actions.button("pen." + pen.id())));
        bar.add(actions.captionedButton("pen.transient"), "gapleft 8");
        bar.add(scoped, "wmin 0, gapleft 8:8:push");
        add(bar, BorderLayout.NORTH);
        add(new LayerCanvas(workshop, easel), BorderLayout.CENTER);
        scoped.setToolTipText("Otherwise what touches in this example may touch anywhere in a map.");
        scoped.addActionListener(event -> {
            boolean on = scoped.isSelected();
            easel.change(
                    "Scope of the example", (design, owner, layer) -> ExampleEdits.scope(design, owner, layer, on));
        });
        layers.addActionListener(event -> {
            if (!refreshing) {
                easel.index.set(layers.getSelectedIndex());
            }
        });
        Stream.of(workshop.design, workshop.metaTile, easel.index).forEach(value -> value.bind(now -> refresh()));
    }

    private void declarePens(Actions actions) {
        for (Pen pen : Pen.values()) {
            actions.choice("pen." + pen.id(), pen.title, easel.pen, pen)
                    .keys(pen.key)
                    .icon(pen.id())
                    .hint(pen.hint);
        }
        actions.toggle("pen.transient", "Transient", easel.isTransient)
                .keys("T")
                .icon("ghost")
                .hint("Paints surroundings: they make rules, but do not become children or add weight.");
        List<Actions.Command> edits = List.of(
                actions.add("layer.cut", "Cut", easel::cut).keys("menu X"),
                actions.add("layer.copy", "Copy", easel::copy).keys("menu C"),
                actions.add("layer.paste", "Paste", easel::paste).keys("menu V"),
                actions.add(
                                "layer.clear",
                                "Erase Selection",
                                () -> easel.erase("Erase", Pen.spotsIn(easel.selection.get())))
                        .keys("DELETE"),
                actions.add("layer.all", "Select All", () -> easel.selection.set(easel.everything()))
                        .keys("menu A"),
                actions.add("layer.none", "Select None", easel::letGo).keys("menu shift A", "ESCAPE"),
                actions.add("layer.fade", "Make Transient or Solid", easel::fadeSelection)
                        .keys("shift T"));
        // They must not change an example that another tab hides.
        addHierarchyListener(event -> edits.forEach(edit -> edit.setEnabled(isShowing())));
    }

    private void declareLayers(Actions actions) {
        actions.add("layer.add", "New Example", this::addLayer).icon("add");
        actions.add("layer.resize", "Resize Example…", this::resizeLayer).icon("fit");
        actions.add(
                        "layer.delete",
                        "Delete Example",
                        () -> workshop.apply(
                                "Delete example",
                                design -> design.layers(workshop.metaTile.get()).isEmpty()
                                        ? design
                                        : ExampleEdits.removeLayer(design, workshop.metaTile.get(), easel.index.get())))
                .icon("delete");
    }

    private void addLayer() {
        easel.change("New example", (design, owner, layer) -> ExampleEdits.addLayer(design, owner, Easel.BLANK));
        easel.index.set(easel.count() - 1);
    }

    private void resizeLayer() {
        JSpinner width = Widgets.spinner("layer.width", "Width", easel.layer().width(), 1, ExampleLayer.LONGEST_SIDE);
        JSpinner height =
                Widgets.spinner("layer.height", "Height", easel.layer().height(), 1, ExampleLayer.LONGEST_SIDE);
        JPanel form = new JPanel(new MigLayout("insets 0, wrap 2", "[][96!, fill]"));
        Stream.of(Widgets.label("Width in cells"), width, Widgets.label("Height in cells"), height)
                .forEach(form::add);
        if (Dialogs.form(this, "Resize Example", form, "Resize")) {
            easel.selection.set(new Rectangle());
            easel.change(
                    "Resize example",
                    (design, owner, layer) ->
                            ExampleEdits.resize(design, owner, layer, Widgets.valueOf(width), Widgets.valueOf(height)));
        }
    }

    private void refresh() {
        String name = workshop.metaTile.get();
        boolean isRoot = name.equals(MetaTree.ROOT);
        refreshing = true;
        title.setText(name);
        title.setIcon(isRoot ? Icons.named("path") : workshop.catalogue().icon(name, 16));
        layers.setModel(new DefaultComboBoxModel<>(IntStream.rangeClosed(1, easel.count())
                .mapToObj(number -> "Example " + number + " of " + easel.count())
                .toArray(String[]::new)));
        layers.setSelectedIndex(Math.min(easel.index.get(), easel.count() - 1));
        scoped.setText("Rules hold only within " + name);
        scoped.setSelected(easel.layer().scoped());
        scoped.setVisible(!isRoot);
        refreshing = false;
    }
}
