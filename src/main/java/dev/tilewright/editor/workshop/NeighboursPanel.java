package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Pairs;
import dev.tilewright.workshop.RuleEdits;
import dev.tilewright.workshop.Tile;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** One tile with a socket label on each edge, amid all that may or may not stand on its four sides. */
final class NeighboursPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    /** Where the parts for each {@link Side} go in a grid of three by three. */
    private static final List<String> CELLS = List.of("cell 2 1", "cell 0 1", "cell 0 2 3 1", "cell 0 0 3 1");

    private final transient Workshop workshop;
    private final transient List<SideList> sides = new ArrayList<>();
    private final transient List<JTextField> sockets = new ArrayList<>();
    private final JComboBox<String> scopes = Widgets.named(new JComboBox<>(), "neighbours.scope", "Scope of the rules");
    private final JLabel title = Widgets.label("");
    private final JLabel picture = new JLabel();

    private String tile = "";
    private String scope = MetaTree.ROOT;
    private boolean refreshing;

    NeighboursPanel(Workshop workshop) {
        super(new MigLayout("insets 4 10 6 8, fill, gap 6 4", "[0:0, grow, fill]", "[][0:0, grow, fill]"));
        this.workshop = workshop;
        JPanel cross = new JPanel(new MigLayout(
                "insets 0, fill, gap 8 4",
                "[0:0, grow, fill][][0:0, grow, fill]",
                "[0:92, grow, fill][:116:, grow, fill][0:92, grow, fill]"));
        JPanel middle = new JPanel(new MigLayout("insets 0, gap 3, align center center"));
        middle.add(picture, "cell 1 1, align center");
        for (int side = 0; side < Side.FLAT; side++) {
            int its = side;
            sides.add(new SideList(workshop, side, neighbour -> toggle(its, neighbour)));
            sockets.add(socketField(side));
            cross.add(sides.get(side), CELLS.get(side) + ", wmin 0, hmin 0, h 0");
            middle.add(sockets.get(side), CELLS.get(side) + ", w 62!, align center");
        }
        cross.add(middle, "cell 1 1");
        ListCellRenderer<String> names = NameLists.renderer(workshop);
        scopes.setRenderer((list, name, index, selected, focused) -> {
            JLabel label = (JLabel) names.getListCellRendererComponent(list, name, index, selected, focused);
            boolean everywhere = MetaTree.ROOT.equals(name);
            label.setText(everywhere ? "everywhere" : "within " + name);
            label.setIcon(everywhere ? null : label.getIcon());
            return label;
        });
        scopes.addActionListener(event -> {
            if (!refreshing) {
                scope = String.valueOf(scopes.getSelectedItem());
                refresh();
            }
        });
        title.putClientProperty(FlatClientProperties.STYLE, "font: bold");
        add(title, "split 4, wmin 0, growx 0");
        add(Widgets.quietLabel("Click a pair to allow or forbid it"), "wmin 0, gapleft 8, growx, shrinkprio 200");
        add(Widgets.label("Rules"), "growx 0");
        add(scopes, "w 170!, wrap");
        add(cross);
        workshop.design.onChange(design -> refresh());
        workshop.chosen.onChange(chosen -> {
            // A click on another tile arrives before the field hears that it has lost the focus.
            if (workshop.catalogue().design.equals(workshop.design.get())) {
                IntStream.range(0, Side.FLAT)
                        .filter(side -> sockets.get(side).isFocusOwner())
                        .forEach(this::commitSocket);
            }
            refresh();
        });
        addHierarchyListener(event -> {
            sides.forEach(SideList::forgetOrder);
            refresh();
        });
    }

    private JTextField socketField(int side) {
        String edge = Side.EDGES.get(side);
        JTextField field = Widgets.named(new JTextField(), "socket." + edge, "Socket on the " + edge + " edge");
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "socket");
        field.putClientProperty(FlatClientProperties.STYLE, "font: -2; margin: 1,3,1,3");
        field.setHorizontalAlignment(SwingConstants.CENTER);
        field.setToolTipText("A label for the " + edge + " edge. Edges with the same label may touch.");

        field.addActionListener(event -> commitSocket(side));
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commitSocket(side);
            }
        });
        return field;
    }

    private void commitSocket(int side) {
        String label = sockets.get(side).getText().strip();
        workshop.catalogue()
                .tile(tile)
                .ifPresent(known ->
                        workshop.apply("Socket of " + tile, design -> RuleEdits.socket(design, tile, side, label)));
    }

    private void toggle(int side, String neighbour) {
        boolean allowed = workshop.design.get().pairs().allows(scope, tile, side, neighbour);
        workshop.apply(
                (allowed ? "Forbid " : "Allow ") + neighbour + " " + Side.phrase(side) + " " + tile,
                design -> RuleEdits.toggle(design, scope, tile, side, neighbour));
    }

    void focusOn(int side) {
        if (side >= 0 && side < Side.FLAT) {
            sides.get(side).focus();
        }
    }

    private void refresh() {
        Catalogue catalogue = workshop.catalogue();
        Optional<Tile> shown = catalogue.firstKnown(workshop.chosen.get(), tile);
        Arrays.stream(getComponents()).forEach(part -> part.setVisible(shown.isPresent()));
        if (shown.isEmpty()) {
            return;
        }
        refreshing = true;
        tile = shown.get().name();
        scope = catalogue.follow(scope).filter(catalogue::isMetaTile).orElse(MetaTree.ROOT);
        scopes.setModel(new DefaultComboBoxModel<>(catalogue.metaTileNames().toArray(String[]::new)));
        scopes.setSelectedItem(scope);
        title.setText(tile);
        picture.setIcon(catalogue.icon(tile, 64));
        IntStream.range(0, Side.FLAT)
                .forEach(side -> sockets.get(side).setText(shown.get().sockets().get(side)));
        if (isShowing()) {
            Pairs pairs = catalogue.design.pairs();
            IntStream.range(0, Side.FLAT)
                    .forEach(side -> sides.get(side).display(scope, tile, pairs.neighbours(scope, tile, side)));
        }
        refreshing = false;
    }
}
