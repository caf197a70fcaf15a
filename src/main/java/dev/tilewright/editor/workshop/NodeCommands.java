package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.TreeEdits;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;

/** What the tree and the palette both do to tiles and meta-tiles, with the questions that this needs. */
final class NodeCommands {
    /** Steps of this part of the colour wheel never come back near an earlier hue. */
    private static final float GOLDEN_TURN = 0.618f;

    private final Component window;
    private final Workshop workshop;

    NodeCommands(Component window, Workshop workshop) {
        this.window = window;
        this.workshop = workshop;
    }

    void create(String suggestedParent) {
        Design now = workshop.design.get();
        JTextField name = Widgets.named(new JTextField(now.freeName("area")), "node.name", "Name");
        JComboBox<String> parent = Widgets.named(new JComboBox<>(), "node.parent", "Under");
        parent.setRenderer(NameLists.renderer(workshop));
        workshop.catalogue().metaTileNames().forEach(parent::addItem);
        parent.setSelectedItem(suggestedParent);
        JPanel form = new JPanel(new MigLayout("insets 0, wrap 2", "[][220!, fill]"));
        Stream.of(Widgets.label("Name"), name, Widgets.label("Under"), parent).forEach(form::add);
        if (Dialogs.form(window, "New Meta-tile", form, "Create")) {
            String typed = name.getText().strip();
            String under = String.valueOf(parent.getSelectedItem());
            int color = Color.HSBtoRGB(now.metaTiles().size() * GOLDEN_TURN, 0.5f, 0.8f);
            if (workshop.apply(
                    "New meta-tile",
                    design -> TreeEdits.color(TreeEdits.addMetaTile(design, typed, under), typed, color))) {
                workshop.reveal(typed);
            }
        }
    }

    void rename(String name) {
        Dialogs.askName(window, "Rename", name)
                .ifPresent(other -> workshop.apply("Rename " + name, design -> TreeEdits.rename(design, name, other)));
    }

    void color(String metaTile) {
        Color color = JColorChooser.showDialog(
                window, "Colour of " + metaTile, workshop.catalogue().color(metaTile), false);
        if (color != null) {
            workshop.apply("Colour " + metaTile, design -> TreeEdits.color(design, metaTile, color.getRGB()));
        }
    }

    void delete(List<String> names) {
        workshop.apply("Delete " + summary(names), design -> TreeEdits.remove(design, names));
    }

    /** Gives each of them one more parent, and takes them from {@code former} if there is one. */
    boolean putUnder(String parent, List<String> names, Optional<String> former) {
        return workshop.apply("Put " + summary(names) + " under " + parent, design -> {
            Design linked = design;
            for (String name : names) {
                linked = TreeEdits.link(
                        former.isPresent() ? TreeEdits.unlink(linked, former.get(), name) : linked, parent, name);
            }
            return linked;
        });
    }

    /** Dragging's twin for the keyboard: a tick for each meta-tile that is to be a parent of them all. */
    void chooseParents(List<String> names) {
        Catalogue catalogue = workshop.catalogue();
        Predicate<String> holdsAll = parent -> catalogue.hierarchy.children(parent).stream()
                .map(MetaTile.Child::name)
                .collect(Collectors.toSet())
                .containsAll(names);
        Column column = new Column("insets 0, wrap, gap 0 2", "[fill]");
        Map<String, Value<Boolean>> ticks = new LinkedHashMap<>();
        for (String parent : catalogue.metaTileNames()) {
            Value<Boolean> tick = new Value<>(holdsAll.test(parent));
            ticks.put(parent, tick);
            column.add(Widgets.checkBox("parent." + parent, parent, tick));
        }
        JScrollPane form = Widgets.scrolling(column);
        form.setPreferredSize(
                new Dimension(UIScale.scale(280), Math.min(UIScale.scale(340), column.getPreferredSize().height + 4)));
        if (Dialogs.form(window, "Parents of " + summary(names), form, "Apply")) {
            workshop.apply("Change the parents of " + summary(names), design -> {
                Design changed = design;
                for (Map.Entry<String, Value<Boolean>> tick : ticks.entrySet()) {
                    boolean wanted = tick.getValue().get();
                    for (String name : wanted == holdsAll.test(tick.getKey()) ? List.<String>of() : names) {
                        changed = wanted
                                ? TreeEdits.link(changed, tick.getKey(), name)
                                : TreeEdits.unlink(changed, tick.getKey(), name);
                    }
                }
                return changed;
            });
        }
    }

    static String summary(List<String> names) {
        return names.size() == 1 ? names.get(0) : names.size() + " tiles";
    }
}
