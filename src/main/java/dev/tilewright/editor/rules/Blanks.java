package dev.tilewright.editor.rules;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.panels.TilePicker;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Point;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;

/** Writes a sentence into a form, line by line, with controls for its blanks. */
public final class Blanks {
    final Workbench bench;
    final Tileset tileset;
    public final Column column = new Column("insets 8 10 8 10, gap 4 4, wrap, hidemode 3", "[0:0, grow, fill]");
    final PointsBlank points;

    private final List<TilePicker> pickers = new ArrayList<>();

    /** A control and the way to read it, which throws a {@link BadInputException} if what it holds makes no sense. */
    public record Blank<T>(JComponent control, Supplier<T> reader) {
        public T get() {
            return reader.get();
        }
    }

    /** For a form about any tileset, which picks no points. */
    public Blanks(Workbench bench, Toolbox tools, Tileset tileset) {
        this(bench, tools, tileset, new Value<>(Optional.empty()));
    }

    Blanks(Workbench bench, Toolbox tools, Tileset tileset, Value<Optional<List<Point>>> drafted) {
        this.tileset = tileset;
        this.bench = bench;
        this.points = new PointsBlank(bench, tools, drafted);
    }

    /** Adds a line of words, blanks and other components. */
    public JPanel line(Object... parts) {
        JPanel line = new JPanel(new MigLayout("insets 0, gap 5, hidemode 3, nogrid, fillx"));
        for (Object part : parts) {
            if (part instanceof String words) {
                line.add(Widgets.label(words));
            } else {
                line.add(part instanceof Blank<?> blank ? blank.control() : (JComponent) part, "growx, wmin 40");
            }
        }
        column.add(line, "wmin 0");
        pickers.stream()
                .filter(picker -> line.isAncestorOf(picker.button))
                .forEach(picker -> column.add(picker.drawer, "wmin 0"));
        return line;
    }

    /** The brush's tile, as the likeliest subject of a new rule. */
    public List<String> inHand() {
        MetaTree tree = tileset.tree();
        return List.of(tree.name(
                tileset.equals(bench.map.tileset())
                        ? bench.brush.node.get()
                        : tree.child(tree.firstEdge(tree.root()))));
    }

    /** One or more tiles. */
    Blank<List<String>> tiles(String id, List<String> names) {
        return tilesOr("", id, names);
    }

    /** Tiles, or none, for which the words stand. */
    Blank<List<String>> tilesOr(String none, String id, List<String> names) {
        TilePicker picker = picker(tileset, id, names, none, true);
        return new Blank<>(picker.button, picker.chosen::get);
    }

    public Blank<String> tile(String id, String name) {
        TilePicker picker = picker(tileset, id, List.of(name), "", false);
        return new Blank<>(picker.button, () -> picker.chosen.get().get(0));
    }

    /** One tile of any tileset, or none, for which the words stand. */
    public Blank<Optional<String>> tileOr(String none, Tileset from, String id, Optional<String> name) {
        TilePicker picker = picker(from, id, name.stream().toList(), none, false);
        return new Blank<>(picker.button, () -> picker.chosen.get().stream().findFirst());
    }

    private TilePicker picker(Tileset from, String id, List<String> names, String none, boolean several) {
        TilePicker picker = new TilePicker(from, "rule." + id, names, none, several);
        picker.button.addActionListener(event -> pickers.stream()
                .filter(other -> !other.equals(picker))
                .forEach(other -> other.drawer.setVisible(false)));
        pickers.add(picker);
        return picker;
    }

    /** A number within bounds. */
    public Blank<Integer> number(String id, String spoken, int value, int least, int most) {
        Blank<Integer> any = number(id, spoken, value);
        return new Blank<>(any.control(), () -> {
            if (any.get() < least || any.get() > most) {
                throw new BadInputException(spoken + " must be from " + least + " to " + most + ".");
            }
            return any.get();
        });
    }

    /** The rule judges the number, so that one out of range is explained rather than silently put back. */
    Blank<Integer> number(String id, String spoken, int value) {
        JSpinner spinner = Widgets.spinner("rule." + id, spoken, value, 0, Integer.MAX_VALUE);
        JSpinner.DefaultEditor editor = (JSpinner.DefaultEditor) spinner.getEditor();
        editor.getTextField().setColumns(3);
        editor.getTextField().setFocusLostBehavior(JFormattedTextField.COMMIT);
        return new Blank<>(spinner, () -> {
            try {
                spinner.commitEdit();
                return (Integer) spinner.getValue();
            } catch (ParseException e) {
                throw new BadInputException(spoken + " must be a whole number, 0 or more.");
            }
        });
    }

    /** One of some options, each known by the words at the same index. */
    <T> Blank<T> choice(String id, String spoken, Value<T> value, List<T> options, String... words) {
        JComboBox<String> box = Widgets.named(new JComboBox<>(words), "rule." + id, spoken);
        box.setSelectedIndex(options.indexOf(value.get()));
        box.addActionListener(event -> value.set(options.get(box.getSelectedIndex())));
        return new Blank<>(box, value::get);
    }

    public Blank<Boolean> flag(String id, String text, boolean on) {
        Value<Boolean> value = new Value<>(on);
        return new Blank<>(Widgets.checkBox("rule." + id, text, value), value::get);
    }

    /**
     * Ends the form with its two buttons and returns it. Bad input from {@code confirm} is shown, and the form stays.
     *
     * @param verb on the button that confirms
     */
    public JComponent finish(String verb, Runnable confirm, Runnable cancel) {
        JTextArea problem = Widgets.named(Widgets.paragraph(""), "rule.problem", "Problem");
        problem.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.warningText");
        problem.setVisible(false);
        column.add(problem, "wmin 0, gaptop 6");
        Runnable attempt = () -> {
            try {
                confirm.run();
            } catch (BadInputException e) {
                String reason = String.valueOf(e.getMessage());
                problem.setText(reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1));
                problem.setVisible(true);
            }
        };
        column.add(button("rule.confirm", verb, attempt), "split 2, gaptop 8, sg answer");
        column.add(button("rule.cancel", "Cancel", cancel), "sg answer");
        JScrollPane pane = Widgets.scrolling(column);
        pane.registerKeyboardAction(
                event -> cancel.run(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        return pane;
    }

    public static JButton button(String id, String text, Runnable run) {
        JButton button = Widgets.named(new JButton(text), id, text);
        button.addActionListener(event -> run.run());
        return button;
    }

    /** Puts down the tool that picks points, if the form took it up. */
    public void close() {
        points.close();
    }
}
