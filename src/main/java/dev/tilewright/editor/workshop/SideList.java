package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Every tile as it would look on one side of the chosen one. A click allows the pair or forbids it. */
final class SideList extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int TILE = 32;
    private static final int GAP = 8;
    private static final Color ALLOWED = new Color(0x2E9E4F);
    private static final List<String> TITLES = List.of("Right", "Left", "Below", "Above");

    private final transient Workshop workshop;
    private final int side;
    private final JList<String> list;
    private final JLabel heading = Widgets.heading("");
    private transient Set<String> allowed = Set.of();
    private transient List<?> subject = List.of();
    private String tile = "";

    SideList(Workshop workshop, int side, Consumer<String> toggle) {
        super(new BorderLayout(0, UIScale.scale(2)));
        this.workshop = workshop;
        this.side = side;
        list = NameLists.grid("side." + Side.EDGES.get(side), "Neighbours " + Side.phrase(side) + " the tile");
        JLabel cell = new JLabel("", SwingConstants.CENTER);
        list.setCellRenderer((owner, name, index, selected, focused) -> {
            cell.setIcon(new DrawnIcon(pairSize(), g -> drawPair(g, name)));
            cell.setBorder(
                    focused ? BorderFactory.createLineBorder(UIManager.getColor("Component.accentColor"), 2) : null);
            cell.getAccessibleContext()
                    .setAccessibleName(name + (allowed.contains(name) ? ", allowed" : ", not allowed"));
            return cell;
        });
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                NameLists.at(list, event.getPoint())
                        .ifPresent(SwingUtilities.isRightMouseButton(event) ? workshop::reveal : toggle);
            }
        });
        Widgets.onKey(
                list,
                "SPACE",
                () -> Optional.ofNullable(list.getSelectedValue()).ifPresent(toggle));
        add(heading, BorderLayout.NORTH);
        add(Widgets.scrolling(list), BorderLayout.CENTER);
    }

    private boolean isAcross() {
        return Side.axis(side) == Axis.X;
    }

    private Dimension pairSize() {
        Dimension one = workshop.catalogue().tileSize(TILE);
        return isAcross() ? new Dimension(2 * one.width, one.height) : new Dimension(one.width, 2 * one.height);
    }

    /** An allowed pair is bright and ticked; any other is faint. */
    private void drawPair(Graphics2D g, String neighbour) {
        Catalogue catalogue = workshop.catalogue();
        Rectangle first = new Rectangle(catalogue.tileSize(TILE));
        Rectangle second =
                new Rectangle(isAcross() ? first.width : 0, isAcross() ? 0 : first.height, first.width, first.height);
        boolean forward = side == Side.axis(side).forward();
        g.setComposite(AlphaComposite.SrcOver.derive(allowed.contains(neighbour) ? 1 : 0.35f));
        catalogue.draw(g, tile, forward ? first : second);
        catalogue.draw(g, neighbour, forward ? second : first);
        if (allowed.contains(neighbour)) {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            UIScale.scaleGraphics(g);
            g.setColor(Color.WHITE);
            g.fillOval(0, 0, 13, 13);
            g.setColor(ALLOWED);
            g.setStroke(new BasicStroke(2));
            g.drawPolyline(new int[] {3, 5, 9}, new int[] {6, 9, 4}, 3);
        }
    }

    /** The allowed ones come first, but keep their places while the same tile is worked on. */
    void display(String scope, String shownTile, List<String> neighbours) {
        List<String> all = workshop.catalogue().tileNames();
        tile = shownTile;
        allowed = Set.copyOf(neighbours);
        List<?> now = List.of(scope, shownTile, all);
        if (!now.equals(subject)) {
            subject = now;
            list.setListData(
                    Stream.concat(neighbours.stream(), all.stream()).distinct().toArray(String[]::new));
            list.ensureIndexIsVisible(0);
        }
        list.setFixedCellWidth(pairSize().width + UIScale.scale(GAP));
        list.setFixedCellHeight(pairSize().height + UIScale.scale(GAP));
        heading.setText((TITLES.get(side) + ": " + (allowed.isEmpty() ? "none" : allowed.size()) + " allowed")
                .toUpperCase(Locale.ROOT));
        heading.setIcon(allowed.isEmpty() ? Icons.named("warning") : null);
        list.repaint();
    }

    /** Sorts afresh at the next {@link #display}. */
    void forgetOrder() {
        subject = List.of();
    }

    void focus() {
        list.setSelectedIndex(0);
        list.requestFocusInWindow();
    }
}
