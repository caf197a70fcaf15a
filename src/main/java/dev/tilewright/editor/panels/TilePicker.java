package dev.tilewright.editor.panels;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.NameButton;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A button that names some tiles, and unfolds a list with a search field to choose others. */
public final class TilePicker {
    private static final int ROWS = 8;

    public final JButton button;
    public final Value<List<String>> chosen;

    /** Belongs under the button's line. It is no popup, as those do not get the keyboard on every desktop. */
    public final JPanel drawer = new JPanel(new MigLayout("insets 0 0 6 0, gap 3, wrap", "[0:0, grow, fill]"));

    private final Tileset tileset;
    private final String none;
    private final boolean several;

    /** @param none the words for choosing no tile; empty if one must be chosen */
    public TilePicker(Tileset tileset, String id, List<String> names, String none, boolean several) {
        this.tileset = tileset;
        this.none = none;
        this.several = several;
        chosen = new Value<>(names);
        button = Widgets.named(Widgets.plain(new NameButton()), id, "Choose tiles");
        button.setHorizontalAlignment(SwingConstants.LEADING);
        button.setMargin(new Insets(2, 6, 2, 6));
        button.addActionListener(event -> {
            if (drawer.isVisible()) {
                close();
            } else {
                open();
            }
        });
        drawer.setVisible(false);
        chosen.bind(now -> {
            String text = now.isEmpty() ? none : String.join(" or ", now);
            button.setText(text + " ▾");
            button.setIcon(now.isEmpty() ? null : iconOf(now.get(0)));
            button.setToolTipText(" " + text);
            button.getAccessibleContext().setAccessibleName("Tiles: " + text);
        });
    }

    private @Nullable Icon iconOf(String name) {
        int node = tileset.tree().find(name);
        return node == MetaTree.NONE ? null : NodeIcons.of(tileset, node);
    }

    /** The empty name for none, meta-tiles, then tiles. A name that is the very text comes first, so that Enter takes it. */
    private String[] matches(String text) {
        MetaTree tree = tileset.tree();
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        Stream<String> names = IntStream.concat(tree.namedMetaTiles(), IntStream.range(0, tree.terminalCount()))
                .filter(node -> node != tree.root())
                .mapToObj(tree::name);
        return Stream.concat(none.isEmpty() ? Stream.empty() : Stream.of(""), names)
                .distinct()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.<String, Boolean>comparing(name -> !name.equalsIgnoreCase(wanted))
                        .thenComparing(name -> !name.toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toArray(String[]::new);
    }

    private void open() {
        JList<String> list = Widgets.named(new JList<>(matches("")), "picker.list", "Tiles");
        list.setCellRenderer(renderer());
        list.setPrototypeCellValue("a name of the usual length");
        list.setVisibleRowCount(ROWS);
        list.setFocusable(false);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setSelectedValue(chosen.get().isEmpty() ? "" : chosen.get().get(0), false);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                take(list, event.isShiftDown() || event.isControlDown() || event.isMetaDown());
            }
        });
        JTextField search = Widgets.searchField("picker.search", "Search tiles");
        Value<String> sought = new Value<>("");
        search.addCaretListener(event -> sought.set(search.getText()));
        sought.onChange(text -> {
            list.setListData(matches(text));
            select(list, 0);
        });
        Widgets.onKey(search, "DOWN", () -> select(list, list.getSelectedIndex() + 1));
        Widgets.onKey(search, "UP", () -> select(list, list.getSelectedIndex() - 1));
        Widgets.onKey(search, "ENTER", () -> take(list, false));
        Widgets.onKey(search, "shift ENTER", () -> take(list, true));
        Widgets.onKey(search, "ESCAPE", this::close);
        search.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                select(list, list.getSelectedIndex());
            }
        });
        drawer.removeAll();
        drawer.add(search);
        drawer.add(Widgets.scrolling(list));
        if (several) {
            drawer.add(Widgets.quietLabel("Shift-click to name several."));
        }
        drawer.setVisible(true);
        search.requestFocusInWindow();
    }

    private void close() {
        button.requestFocusInWindow();
        drawer.setVisible(false);
    }

    private static void select(JList<String> list, int index) {
        if (index >= 0 && index < list.getModel().getSize()) {
            list.setSelectedIndex(index);
            list.ensureIndexIsVisible(index);
        }
    }

    private ListCellRenderer<String> renderer() {
        DefaultListCellRenderer label = Widgets.plain(new DefaultListCellRenderer());
        return (list, name, index, selected, focused) -> {
            String text = name.isEmpty() ? none : name + (chosen.get().contains(name) ? "  ✓" : "");
            label.getListCellRendererComponent(list, text, index, selected, false);
            label.setIcon(iconOf(name));
            return label;
        };
    }

    private void take(JList<String> list, boolean toggling) {
        String name = list.getSelectedValue();
        if (name == null) {
            return;
        }
        if (several && toggling && !name.isEmpty()) {
            List<String> names = new ArrayList<>(chosen.get());
            if (!names.remove(name) || (names.isEmpty() && none.isEmpty())) {
                names.add(name);
            }
            chosen.set(names);
            list.repaint();
        } else {
            chosen.set(name.isEmpty() ? List.of() : List.of(name));
            close();
        }
    }
}
