package dev.tilewright.editor.panels;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.CardLayout;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Captioned thumbnails of maps, drawn in the background, with a line of help while there are none. */
public final class Gallery<T> extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int THUMBNAIL_WIDTH = 100;
    private static final int THUMBNAIL_HEIGHT = 75;
    /** Thumbnails are made at twice their size, for dense screens. */
    private static final int OVERSAMPLING = 2;

    final transient Value<Boolean> hasChoice = new Value<>(false);

    private final DefaultListModel<T> items = new DefaultListModel<>();
    private final JList<T> list = new JList<>(items);
    private final transient Map<TileMap, CompletableFuture<BufferedImage>> thumbnails = new HashMap<>();
    private final transient Function<T, TileMap> mapOf;
    private final CardLayout cards = new CardLayout();
    private transient Function<T, String> tipOf = item -> "";

    public Gallery(String id, String help, Function<T, String> captionOf, Function<T, TileMap> mapOf) {
        this.mapOf = mapOf;
        setLayout(cards);
        Widgets.named(list, id, id);
        list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        list.setVisibleRowCount(0);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setFixedCellWidth(UIScale.scale(THUMBNAIL_WIDTH + 10));
        list.setFixedCellHeight(UIScale.scale(THUMBNAIL_HEIGHT + 30));
        list.putClientProperty(
                FlatClientProperties.STYLE, "background: $Panel.background; selectionArc: 8; cellMargins: 2,4,2,4");
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer());
        list.setCellRenderer((all, item, index, selected, focused) -> {
            cell.getListCellRendererComponent(all, captionOf.apply(item), index, selected, focused);
            cell.setIcon(new ImageBox(thumbnail(mapOf.apply(item)), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
            cell.setHorizontalAlignment(SwingConstants.CENTER);
            cell.setHorizontalTextPosition(SwingConstants.CENTER);
            cell.setVerticalTextPosition(SwingConstants.BOTTOM);
            String tip = tipOf.apply(item);
            cell.setToolTipText(tip.isEmpty() ? null : tip);
            return cell;
        });
        list.addListSelectionListener(event -> hasChoice.set(!list.isSelectionEmpty()));
        JPanel empty = new JPanel(new MigLayout("insets 4 10 4 10", "[0:0, grow, fill]"));
        empty.add(Widgets.quietParagraph(help), "wmin 0");
        add(empty, "empty");
        add(Widgets.scrolling(list), "full");
    }

    private @Nullable BufferedImage thumbnail(TileMap map) {
        CompletableFuture<BufferedImage> image = thumbnails.computeIfAbsent(map, this::draw);
        return image.isDone() ? image.join() : null;
    }

    private CompletableFuture<BufferedImage> draw(TileMap map) {
        CompletableFuture<BufferedImage> image = CompletableFuture.supplyAsync(
                () -> Thumbnails.of(map, THUMBNAIL_WIDTH * OVERSAMPLING, THUMBNAIL_HEIGHT * OVERSAMPLING));
        // Not chained: the repaint could then come before the future that it asks is done.
        var unused = image.thenRun(() -> EventQueue.invokeLater(list::repaint));
        return image;
    }

    /** Shows these items. The same one stays chosen, or else the one in its place. */
    public void setItems(List<T> all) {
        int index = list.getSelectedIndex();
        items.clear();
        items.addAll(all);
        thumbnails.keySet().retainAll(all.stream().map(mapOf).toList());
        list.setSelectedIndex(Math.min(index, all.size() - 1));
        cards.show(this, all.isEmpty() ? "empty" : "full");
    }

    public void setTips(Function<T, String> tips) {
        tipOf = tips;
    }

    void chooseLast() {
        list.setSelectedIndex(items.size() - 1);
        list.ensureIndexIsVisible(items.size() - 1);
    }

    Optional<T> chosen() {
        return Optional.ofNullable(list.getSelectedValue());
    }

    /** Calls the action when an item is clicked this many times, or Enter is pressed on it. */
    public void onActivate(int clicks, Consumer<T> action) {
        Widgets.onKey(list, "ENTER", () -> chosen().ifPresent(action));
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int index = list.locationToIndex(event.getPoint());
                if (event.getClickCount() == clicks
                        && index >= 0
                        && list.getCellBounds(index, index).contains(event.getPoint())) {
                    action.accept(items.get(index));
                }
            }
        });
    }

    /** This gallery under a row of buttons. */
    JPanel under(JComponent... controls) {
        JPanel panel =
                new JPanel(new MigLayout("insets 4 4 0 0, gap 0 2, fill", "[0:0, grow, fill]", "[][0:0, grow, fill]"));
        JPanel row = new JPanel(new MigLayout("insets 0, gap 2"));
        Arrays.stream(controls).forEach(row::add);
        panel.add(row, "wrap");
        panel.add(this);
        return panel;
    }
}
