package dev.tilewright.editor.workshop;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import net.miginfocom.swing.MigLayout;

/** All tiles, then all meta-tiles. What is selected here is the brush, and can be dragged into the tree. */
final class Palette extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Workshop workshop;
    private final PaletteGrid grid;
    private final JScrollPane scrolling;
    private final JTextField search = Widgets.searchField("tiles.search", "Search tiles");
    private final JLabel chosen = Widgets.named(Widgets.label(""), "palette.chosen", "Chosen");
    private transient List<String> shown = List.of();

    Palette(Workshop workshop, NodeCommands nodes, Actions actions) {
        super(new MigLayout(
                "insets 5 8 0 8, gap 4, fill", "[][140!, fill][0:0, grow][][][]", "[][40:190, grow, fill]"));
        this.workshop = workshop;
        declare(nodes, actions);
        grid = Widgets.named(new PaletteGrid(workshop), "palette", "Tiles and meta-tiles");
        new PaletteInput(grid, workshop);
        scrolling = Widgets.scrolling(grid);
        scrolling.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        scrolling.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                arrange();
            }
        });
        NameLists.popup(grid, this::aimAt, actions, "tiles.parents", "tiles.rename", "tiles.delete");
        Widgets.onKey(
                grid, "ENTER", () -> workshop.chosen.get().stream().findFirst().ifPresent(workshop::reveal));
        Widgets.onKey(grid, "F2", () -> actions.get("tiles.rename").runIfEnabled());
        Widgets.onKey(grid, "DELETE", () -> actions.get("tiles.delete").runIfEnabled());
        search.addCaretListener(event -> arrange());
        search.addActionListener(event -> shown.stream()
                .min(Comparator.comparing(
                        name -> !name.equalsIgnoreCase(search.getText().strip())))
                .ifPresent(name -> {
                    search.setText("");
                    workshop.chosen.set(List.of(name));
                    showChosen();
                    grid.requestFocusInWindow();
                }));
        add(Widgets.heading("Tiles"));
        add(search);
        add(chosen, "wmin 0, gapleft 6");
        add(actions.captionedButton("tiles.parents"));
        add(actions.button("tiles.rename"));
        add(actions.button("tiles.delete"), "wrap");
        add(scrolling, "span, grow, w 0, h 0");
        workshop.design.bind(design -> arrange());
        workshop.chosen.bind(names -> showChosen());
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
        grid.nameAt(point)
                .filter(name -> !workshop.chosen.get().contains(name))
                .ifPresent(name -> workshop.chosen.set(List.of(name)));
    }

    /** What a search finds stands in plain rows. */
    private void arrange() {
        Catalogue catalogue = workshop.catalogue();
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        shown = Stream.concat(catalogue.tileNames().stream(), catalogue.metaTileNames().stream())
                .filter(name -> !name.equals(MetaTree.ROOT)
                        && name.toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        JScrollBar bar = scrolling.getVerticalScrollBar();
        grid.arrange(shown, wanted.isEmpty(), scrolling.getWidth() - bar.getPreferredSize().width);
        bar.setUnitIncrement(grid.pitch().height / 2);
        scrolling.getHorizontalScrollBar().setUnitIncrement(grid.pitch().width / 2);
    }

    /** Scrolls only if nothing of the choice is in view, so never under a drag. */
    private void showChosen() {
        List<String> names = workshop.chosen.get();
        String summary = names.isEmpty() ? "" : NodeCommands.summary(names);
        chosen.setText(summary);
        grid.getAccessibleContext().setAccessibleDescription(summary);
        scrolling.validate();
        List<Rectangle> boxes =
                names.stream().flatMap(name -> grid.pixels(name).stream()).toList();
        if (!boxes.isEmpty() && isShowing() && boxes.stream().noneMatch(grid.getVisibleRect()::intersects)) {
            grid.scrollRectToVisible(boxes.get(0));
        }
        grid.repaint();
    }
}
