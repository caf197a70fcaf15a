package dev.tilewright.editor.objects;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.panels.TilePicker;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.objects.Kinds;
import dev.tilewright.objects.Link;
import dev.tilewright.objects.ObjectKind;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Range;
import java.awt.Component;
import java.awt.GraphicsConfiguration;
import java.awt.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The dialog in which a kind of object is described. */
final class KindForm {
    private final JPanel panel =
            new JPanel(new MigLayout("insets 0, wrap 2, gapy 8, hidemode 3", "[right]10[grow, fill]"));
    private final JTextField name;
    private final MarkerField marker;
    private final RangeField count;
    private final TilePicker on;
    private final RegionField region;
    private final JComboBox<String> anchor = Widgets.named(new JComboBox<>(), "kind.link", "Linked to");
    private final RangeField distance;
    private final TilePicker walking;

    KindForm(Workbench bench, Choosers files, ObjectKind kind) {
        Tileset tileset = bench.map.tileset();
        Link link = kind.link().orElse(new Link("", new Range(3, 10), List.of()));
        name = Widgets.named(new JTextField(kind.name()), "kind.name", "Name");
        marker = new MarkerField(kind.marker(), files);
        count = new RangeField("kind.count", "How many", kind.count(), Kinds.MOST_OBJECTS);
        on = new TilePicker(tileset, "kind.on", kind.on(), "Any tile", true);
        region = new RegionField(bench, kind.region());
        distance = new RangeField("kind.distance", "Distance", link.distance(), 9999);
        walking = new TilePicker(tileset, "kind.walking", link.walking(), "Anything, in a straight line", true);
        JLabel each = Widgets.label("");
        count.panel.add(each);
        JLabel unit = Widgets.label("");
        distance.panel.add(unit);
        walking.chosen.bind(tiles -> unit.setText(tiles.isEmpty() ? "cells" : "steps"));
        row("Name", name);
        row("Marker", marker.panel);
        row("How many", count.panel);
        row("Stands on", unfolding(on));
        row("Region", region.panel);
        row("Linked to", anchor);
        JPanel way = unfolding(walking);
        List<JComponent> linkRows =
                List.of(row("Distance", distance.panel), distance.panel, row("Walking over", way), way);
        browsing(anchor).setRenderer(Widgets.plain(new DefaultListCellRenderer()));
        anchor.addActionListener(event -> {
            boolean linked = anchor.getSelectedIndex() > 0;
            each.setText(linked ? "for each " + anchor.getSelectedItem() : "on the map");
            linkRows.forEach(part -> part.setVisible(linked));
            repack(panel);
        });
        anchor.addItem("No other object");
        ObjectLayer.of(bench.map.settings()).kinds().all().stream()
                .map(ObjectKind::name)
                .filter(other -> !other.equals(kind.name()))
                .forEach(anchor::addItem);
        anchor.setSelectedItem(link.to());
    }

    private JLabel row(String title, JComponent field) {
        JLabel label = Widgets.label(title);
        panel.add(label, "aligny top, gaptop 3");
        panel.add(field);
        return label;
    }

    /** The picker's button, with its list below it. The dialog grows and shrinks as that opens and closes. */
    static JPanel unfolding(TilePicker picker) {
        JPanel both = new JPanel(new MigLayout("insets 0, wrap, hidemode 3", "[0:0, grow, fill]"));
        both.add(picker.button);
        both.add(picker.drawer);
        picker.drawer.addHierarchyListener(event -> {
            if (event.getChanged().equals(picker.drawer)) {
                repack(both);
            }
        });
        return both;
    }

    /** Fits the dialog to a part that has grown or shrunk, and keeps its buttons on the screen. */
    static void repack(JComponent part) {
        part.revalidate();
        part.repaint();
        Window dialog = SwingUtilities.getWindowAncestor(part);
        if (dialog != null) {
            dialog.pack();
            GraphicsConfiguration screen = dialog.getGraphicsConfiguration();
            int bottom =
                    (int) screen.getBounds().getMaxY() - dialog.getToolkit().getScreenInsets(screen).bottom;
            if (dialog.getY() + dialog.getHeight() > bottom) {
                dialog.setLocation(dialog.getX(), Math.max(screen.getBounds().y, bottom - dialog.getHeight()));
            }
        }
    }

    /** Arrow keys only browse its open list. A choice would resize the dialog, and so close the list under them. */
    static JComboBox<String> browsing(JComboBox<String> box) {
        box.putClientProperty("JComboBox.isTableCellEditor", true);
        return box;
    }

    /** Shows the form until it is cancelled, or {@code take} accepts what it says. Nothing typed is lost on a complaint. */
    void show(Component owner, String title, String confirm, Consumer<ObjectKind> take) {
        while (Dialogs.form(owner, title, panel, confirm)) {
            try {
                take.accept(kind());
                return;
            } catch (BadInputException e) {
                Dialogs.error(SwingUtilities.getRoot(owner), title, String.valueOf(e.getMessage()));
            }
        }
    }

    private ObjectKind kind() {
        Optional<Link> link = anchor.getSelectedIndex() > 0
                ? Optional.of(
                        new Link(String.valueOf(anchor.getSelectedItem()), distance.range(), walking.chosen.get()))
                : Optional.empty();
        return new ObjectKind(
                name.getText().strip(), marker.marker.get(), count.range(), on.chosen.get(), region.region(), link);
    }
}
