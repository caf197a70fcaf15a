package dev.tilewright.editor.rules;

import dev.tilewright.core.BadInputException;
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
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** Writes a sentence into a form, line by line, with controls for its blanks. */
final class Blanks {
    final Workbench bench;
    final Column column = new Column("insets 8 10 8 10, gap 4 4, wrap, hidemode 3", "[0:0, grow, fill]");
    final PointsBlank points;

    private final List<TilePicker> pickers = new ArrayList<>();

    /** A control and the way to read it, which throws a {@link BadInputException} if what it holds makes no sense. */
    record Blank<T>(JComponent control, Supplier<T> reader) {
        T get() {
            return reader.get();
        }
    }

    Blanks(Workbench bench, Toolbox tools, Value<Optional<List<Point>>> drafted) {
        this.bench = bench;
        this.points = new PointsBlank(bench, tools, drafted);
    }

    /** Adds a line of words, blanks and other components. */
    JPanel line(Object... parts) {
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
    List<String> inHand() {
        return List.of(bench.map.tree().name(bench.brush.node.get()));
    }

    /** One or more tiles. */
    Blank<List<String>> tiles(String id, List<String> names) {
        return tilesOr("", id, names);
    }

    /** Tiles, or none, for which the words stand. */
    Blank<List<String>> tilesOr(String none, String id, List<String> names) {
        TilePicker picker = picker(id, names, none, true);
        return new Blank<>(picker.button, picker.chosen::get);
    }

    Blank<String> tile(String id, String name) {
        TilePicker picker = picker(id, List.of(name), "", false);
        return new Blank<>(picker.button, () -> picker.chosen.get().get(0));
    }

    private TilePicker picker(String id, List<String> names, String none, boolean several) {
        TilePicker picker = new TilePicker(bench.map.tileset(), "rule." + id, names, none, several);
        picker.button.addActionListener(event -> pickers.stream()
                .filter(other -> !other.equals(picker))
                .forEach(other -> other.drawer.setVisible(false)));
        pickers.add(picker);
        return picker;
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

    static JButton button(String id, String text, Runnable run) {
        JButton button = Widgets.named(new JButton(text), id, text);
        button.addActionListener(event -> run.run());
        return button;
    }

    void close() {
        points.close();
    }
}
