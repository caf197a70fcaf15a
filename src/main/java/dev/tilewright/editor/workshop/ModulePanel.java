package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Pairs;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.modules.Joinery;
import dev.tilewright.workshop.modules.Socket;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** One module: its material, and for each of its six faces the socket, the exclusions and the modules that fit. */
final class ModulePanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int ICON = 40;
    private static final String NO_SOCKET = "-";

    private final transient Workshop workshop;
    private final transient List<JoineryField> fields = new ArrayList<>();
    private final transient List<JTextField> sockets = new ArrayList<>();
    private final transient List<JRadioButton> faces = new ArrayList<>();
    private final transient Value<Integer> face = new Value<>(Side.RIGHT);
    private final JLabel title = Widgets.label("");
    private final JCheckBox turns = Widgets.named(new JCheckBox("Turns"), "module.turns", "Turns");
    private final ModuleView view = new ModuleView();
    private final JLabel heading = Widgets.named(Widgets.heading(""), "module.fitCount", "How many fit");
    private final JList<String> fitting = NameLists.grid("module.fits", "Modules that fit the face");

    private String module = "";

    /** The design with its modules' turns as tiles, and its pairs, which take a moment to work out. */
    private transient @Nullable Unfolded unfolded;

    private record Unfolded(Design source, Catalogue turns, Pairs pairs) {}

    ModulePanel(Workshop workshop) {
        super(new MigLayout(
                "insets 6 10 4 8, fill, gap 10 4",
                "[110:190:190, fill][0:0, grow, fill]",
                "[][fill][][0:0, grow, fill]"));
        this.workshop = workshop;
        title.putClientProperty(FlatClientProperties.STYLE, "font: bold");
        turns.setToolTipText("Whether the module also stands in its quarter turns.");
        turns.addActionListener(event -> change("Turns of " + module, joinery -> joinery.turning(turns.isSelected())));
        JTextField material = field("module.material", "Material", Joinery::material, Joinery::madeOf);
        material.setToolTipText(
                "Modules of two materials stand side by side only where a face meets the other's material.");
        material.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "suits all");
        add(title, "wmin 0");
        add(Widgets.label("Material"), "split 3, growx 0");
        add(material, "w 60:140:140");
        add(turns, "wrap");
        add(view);
        add(table(), "wrap");
        add(heading, "span, split 2, growx 0, gaptop 4");
        add(Widgets.quietLabel("Click one to exclude it; right-click to go to it."), "wmin 0, gaptop 4, wrap");
        add(Widgets.scrolling(fittingList()), "span");
        face.onChange(side -> showFace());
        workshop.design.onChange(design -> refresh());
        workshop.chosen.onChange(chosen -> {
            // A click on another module arrives before the field hears that it has lost the focus.
            if (workshop.catalogue().design.equals(workshop.design.get())) {
                fields.stream().filter(each -> each.field.isFocusOwner()).forEach(JoineryField::commit);
            }
            refresh();
        });
        addHierarchyListener(event -> refresh());
    }

    private JPanel table() {
        JPanel table = new JPanel(new MigLayout(
                "insets 0, gap 4 2, wrap 4", "[][0:0, grow 100, fill][0:0, grow 70, fill][0:0, grow 100, fill]"));
        Stream.of("Face", "Socket", "Meets", "Excludes").map(Widgets::heading).forEach(table::add);
        ButtonGroup group = new ButtonGroup();
        for (int side = 0; side < Side.SOLID; side++) {
            addRow(table, side);
            group.add(faces.get(side));
        }
        return table;
    }

    private void addRow(JPanel table, int side) {
        String edge = Side.EDGES.get(side);
        JRadioButton choice = Widgets.named(new JRadioButton(edge), "face." + edge, "Show the " + edge + " face");
        choice.addActionListener(event -> face.set(side));
        JTextField socket = field(
                "socket." + edge,
                "Socket",
                joinery -> joinery.face(side).socket().map(ModulePanel::text).orElse(""),
                (joinery, text) -> text.isEmpty()
                        ? joinery.withSocket(side, Optional.empty())
                        : joinery.withSocket(side, text.equals(NO_SOCKET) ? "" : text));
        socket.setToolTipText("Faces with one name fit. It may end in "
                + (side < Side.FLAT ? ":normal or :flipped" : ":0 to :3, :x or :y")
                + ". Left empty, it follows from the voxels; " + NO_SOCKET + " fits nothing.");
        JTextField meets = field(
                "meets." + edge,
                "Materials",
                joinery -> String.join(", ", joinery.face(side).meets()),
                (joinery, text) -> joinery.meeting(side, names(text)));
        meets.setToolTipText("Other materials that may stand against this face, with commas between them.");
        meets.setVisible(side < Side.FLAT);
        JTextField excludes = field(
                "excludes." + edge,
                "Exclusions",
                joinery -> String.join(", ", joinery.face(side).excludes()),
                (joinery, text) -> joinery.excluding(side, known(names(text))));
        excludes.setToolTipText(
                "Modules and meta-tiles that may not stand against this face, with commas between them.");
        faces.add(choice);
        sockets.add(socket);
        for (JComponent part : List.of(choice, socket, meets, excludes)) {
            table.add(part);
            part.addFocusListener(new FocusAdapter() {
                @Override
                public void focusGained(FocusEvent event) {
                    face.set(side);
                }
            });
        }
    }

    private static String text(Socket socket) {
        return socket.equals(Socket.NONE) ? NO_SOCKET : socket.toString();
    }

    private static List<String> names(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private List<String> known(List<String> names) {
        for (String name : names) {
            if (!unfolded().turns().has(name)) {
                throw new BadInputException("there is no module or meta-tile \"" + name + "\".");
            }
        }
        return names;
    }

    private JTextField field(
            String id, String part, Function<Joinery, String> read, BiFunction<Joinery, String, Joinery> write) {
        JoineryField field = new JoineryField(workshop, id, part, read, write);
        fields.add(field);
        return field.field;
    }

    private JList<String> fittingList() {
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer());
        fitting.setCellRenderer((list, name, index, selected, focused) -> {
            cell.getListCellRendererComponent(list, "", index, false, focused);
            cell.setIcon(unfolded().turns().icon(name, ICON));
            cell.getAccessibleContext().setAccessibleName(name);
            return cell;
        });

        fitting.setFixedCellWidth(UIScale.scale(ICON + 8));
        fitting.setFixedCellHeight(UIScale.scale(ICON + 6));
        fitting.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                NameLists.at(fitting, event.getPoint())
                        .ifPresent(
                                SwingUtilities.isRightMouseButton(event)
                                        ? ModulePanel.this::goTo
                                        : ModulePanel.this::exclude);
            }
        });
        Widgets.onKey(
                fitting,
                "SPACE",
                () -> Optional.ofNullable(fitting.getSelectedValue()).ifPresent(this::exclude));
        return fitting;
    }

    private void goTo(String turn) {
        workshop.reveal(workshop.catalogue().has(turn) ? turn : turn.substring(0, turn.lastIndexOf(' ')));
    }

    private void exclude(String neighbour) {
        int side = face.get();
        change(
                "Exclude " + neighbour + " from " + module,
                joinery -> joinery.excluding(
                        side,
                        Stream.concat(joinery.face(side).excludes().stream(), Stream.of(neighbour))
                                .toList()));
    }

    private void change(String step, UnaryOperator<Joinery> change) {
        if (!workshop.apply(step, design -> TileEdits.join(design, module, change))) {
            refresh();
        }
    }

    void focusOn(int side) {
        if (side != Workshop.NO_SIDE) {
            sockets.get(side).requestFocusInWindow();
        }
    }

    private Unfolded unfolded() {
        Design design = workshop.catalogue().design;
        if (unfolded == null || !unfolded.source().equals(design)) {
            Design plain = design.unfolded();
            unfolded = new Unfolded(design, new Catalogue(plain), plain.pairs());
        }
        return unfolded;
    }

    private void refresh() {
        if (!isShowing() || !workshop.catalogue().hasVoxels()) {
            return;
        }
        Tile tile =
                workshop.catalogue().firstKnown(workshop.chosen.get(), module).orElseThrow();
        Joinery joinery = tile.joinery().orElse(Joinery.DERIVED);
        module = tile.name();
        title.setText(module);
        turns.setSelected(tile.joinery().filter(Joinery::turns).isPresent());
        fields.forEach(field -> field.display(module, joinery));
        for (int side = 0; side < Side.SOLID; side++) {
            sockets.get(side)
                    .putClientProperty(
                            FlatClientProperties.PLACEHOLDER_TEXT,
                            tile.joinery().isEmpty()
                                    ? "by rules only"
                                    : Joinery.DERIVED.socket(side, tile.model()).toString());
        }
        showFace();
    }

    private void showFace() {
        int side = face.get();
        faces.get(side).setSelected(true);
        workshop.catalogue().tile(module).ifPresent(tile -> {
            String unturned = tile.turnNames().stream().findFirst().orElse(module);
            List<String> fits = unfolded().pairs().neighbours(MetaTree.ROOT, unturned, side);
            view.display(tile.model(), side);
            fitting.setListData(fits.toArray(String[]::new));
            heading.setText(("Fit the " + Side.EDGES.get(side) + " face: " + (fits.isEmpty() ? "none" : fits.size()))
                    .toUpperCase(Locale.ROOT));
            heading.setIcon(fits.isEmpty() ? Icons.named("warning") : null);
        });
    }
}
