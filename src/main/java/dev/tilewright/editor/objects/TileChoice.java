package dev.tilewright.editor.objects;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.panels.NodeIcons;
import dev.tilewright.editor.widgets.Widgets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Picks any number of tiles and meta-tiles: a drop-down list adds one, and a click on one takes it away. */
final class TileChoice {
    final JPanel panel = new JPanel(new MigLayout("insets 0, gap 4 4, wrap 3"));

    private final List<String> chosen;
    private final JComboBox<String> adder;

    /** @param none what it means to choose nothing */
    TileChoice(String id, String spoken, String none, Tileset tileset, List<String> chosen) {
        this.chosen = new ArrayList<>(chosen);
        adder = comboBox(id, spoken, tileset, () -> this.chosen.isEmpty() ? none : "Add…");
        adder.setSelectedIndex(-1);
        // With this, arrow keys only browse the open list, and Enter chooses.
        adder.putClientProperty("JComboBox.isTableCellEditor", true);
        adder.addActionListener(event -> {
            if (adder.getSelectedItem() instanceof String name) {
                this.chosen.remove(name);
                this.chosen.add(name);
                adder.setSelectedIndex(-1);
                show();
            }
        });
        panel.add(adder);
        show();
    }

    /** Lists the meta-tiles by name, and then the tiles. */
    static JComboBox<String> comboBox(String id, String spoken, Tileset tileset, Supplier<String> whenEmpty) {
        MetaTree tree = tileset.tree();
        JComboBox<String> box = new JComboBox<>(IntStream.range(0, tree.nodeCount())
                .filter(node -> node != tree.root())
                .mapToObj(tree::name)
                .distinct()
                .sorted(Comparator.<String, Boolean>comparing(name -> tree.isTerminal(tree.find(name)))
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .toArray(String[]::new));
        DefaultListCellRenderer label = Widgets.plain(new DefaultListCellRenderer());
        box.setRenderer((list, name, index, selected, focused) -> {
            label.getListCellRendererComponent(list, name == null ? whenEmpty.get() : name, index, selected, focused);
            label.setIcon(
                    name == null || tree.find(name) == MetaTree.NONE ? null : NodeIcons.of(tileset, tree.find(name)));
            return label;
        });
        box.setPrototypeDisplayValue("a name of usual length");
        box.setMaximumRowCount(16);
        return Widgets.named(box, id, spoken);
    }

    private void show() {
        while (panel.getComponentCount() > 1) {
            panel.remove(0);
        }
        for (String name : chosen) {
            JButton chip = Widgets.named(Widgets.plain(new JButton()), adder.getName() + "." + name, "Remove " + name);
            chip.setText(name + "  ×");
            chip.addActionListener(event -> {
                chosen.remove(name);
                show();
            });
            panel.add(chip, panel.getComponentCount() - 1);
        }
        KindForm.repack(panel);
    }

    List<String> chosen() {
        return List.copyOf(chosen);
    }
}
