package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;

/** All tiles, then all meta-tiles. What is selected here is the brush, and can be dragged into the tree. */
final class Palette extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int TILE = 32;

    private final transient Workshop workshop;
    private final JList<String> list = NameLists.grid("palette", "Tiles and meta-tiles");
    private final JTextField search = Widgets.searchField("tiles.search", "Search tiles");
    private final JLabel chosen = Widgets.named(Widgets.label(""), "palette.chosen", "Chosen");
    private transient List<String> shown = List.of();
    private boolean refreshing;

    Palette(Workshop workshop, NodeCommands nodes, Actions actions) {
        super(new MigLayout("insets 5 8 0 8, gap 4, fill", "[][140!, fill][0:0, grow][][][]", "[][40:80, grow, fill]"));
        this.workshop = workshop;
        declare(nodes, actions);
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer());
        cell.setHorizontalAlignment(SwingConstants.CENTER);
        list.setCellRenderer((owner, name, index, selected, focused) -> {
            cell.getListCellRendererComponent(owner, "", index, selected, false);
            cell.setBorder(null);
            cell.setBackground(selected ? UIManager.getColor("Component.accentColor") : owner.getBackground());
            cell.setIcon(workshop.catalogue().icon(name, TILE));
            cell.getAccessibleContext().setAccessibleName(name);
            return cell;
        });
        list.setDragEnabled(true);
        list.setTransferHandler(new Dragged.Source(() -> new Dragged(list.getSelectedValuesList(), Optional.empty())));
        NameLists.popup(list, this::aimAt, actions, "tiles.parents", "tiles.rename", "tiles.delete");
        list.addListSelectionListener(event -> {
            if (!refreshing && !list.isSelectionEmpty()) {
                workshop.chosen.set(list.getSelectedValuesList());
            }
        });
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && event.getModifiersEx() == 0) {
                    NameLists.at(list, event.getPoint()).ifPresent(workshop::reveal);
                }
            }
        });

        Widgets.onKey(
                list, "ENTER", () -> workshop.chosen.get().stream().findFirst().ifPresent(workshop::reveal));
        Widgets.onKey(list, "F2", () -> actions.get("tiles.rename").runIfEnabled());
        Widgets.onKey(list, "DELETE", () -> actions.get("tiles.delete").runIfEnabled());
        search.addCaretListener(event -> refresh());
        search.addActionListener(event -> shown.stream()
                .min(Comparator.comparing(
                        name -> !name.equalsIgnoreCase(search.getText().strip())))
                .ifPresent(name -> {
                    workshop.chosen.set(List.of(name));
                    search.setText("");
                    list.requestFocusInWindow();
                }));
        add(Widgets.heading("Tiles"));
        add(search);
        add(chosen, "wmin 0, gapleft 6");
        add(actions.captionedButton("tiles.parents"));
        add(actions.button("tiles.rename"));
        add(actions.button("tiles.delete"), "wrap");
        add(Widgets.scrolling(list), "span, grow, w 0, h 0");
        workshop.design.bind(design -> refresh());
        workshop.chosen.onChange(names -> refresh());
    }

    private void declare(NodeCommands nodes, Actions actions) {
        Value<List<String>> names = workshop.chosen;
        actions.add("tiles.search", "Find Tile", search::requestFocusInWindow).keys("menu F");
        List<Actions.Command> onChosen = List.of(
                actions.add("tiles.parents", "Put Under…", () -> nodes.chooseParents(names.get()))
                        .keys("menu U")
                        .icon("under")
                        .hint("Chooses the parents of the selected tiles. You can also drag them into the tree."),
                actions.add(
                                "tiles.rename",
                                "Rename Tile…",
                                () -> nodes.rename(names.get().get(0)))
                        .icon("rename"),
                actions.add("tiles.delete", "Delete Tiles", () -> nodes.delete(names.get()))
                        .icon("delete"));
        names.bind(now -> onChosen.forEach(command -> command.setEnabled(!now.isEmpty())));
    }

    /** A right-click outside the selection is about the tile under it. */
    private void aimAt(Point point) {
        NameLists.at(list, point)
                .filter(name -> !workshop.chosen.get().contains(name))
                .ifPresent(name -> workshop.chosen.set(List.of(name)));
    }

    private void refresh() {
        Catalogue catalogue = workshop.catalogue();
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        List<String> names = Stream.concat(catalogue.tileNames().stream(), catalogue.metaTileNames().stream())
                .filter(name -> !name.equals(MetaTree.ROOT)
                        && name.toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        refreshing = true;
        if (!names.equals(shown)) {
            shown = names;
            list.setListData(names.toArray(String[]::new));
        }
        Dimension size = catalogue.tileSize(TILE);
        list.setFixedCellWidth(size.width + UIScale.scale(6));
        list.setFixedCellHeight(size.height + UIScale.scale(6));
        List<String> selected = workshop.chosen.get();
        if (!list.getSelectedValuesList().equals(selected)) {
            list.setSelectedIndices(selected.stream()
                    .mapToInt(names::indexOf)
                    .filter(index -> index >= 0)
                    .toArray());
            list.ensureIndexIsVisible(list.getSelectedIndex());
        }
        refreshing = false;
        chosen.setText(selected.isEmpty() ? "" : NodeCommands.summary(selected));
        list.repaint();
    }
}
