package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.modules.Joinery;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.JTextField;

/** A text field for one part of a module's joinery. Enter, or leaving it, makes the change as one undo step. */
final class JoineryField {
    final JTextField field;

    private final Workshop workshop;
    private final String part;
    private final Function<Joinery, String> read;
    private final BiFunction<Joinery, String, Joinery> write;

    /** The module and the text that were last shown, which is what a change is a change to. */
    private String module = "";

    private String shown = "";

    /** @param write may refuse the text with a {@link BadInputException} */
    JoineryField(
            Workshop workshop,
            String id,
            String part,
            Function<Joinery, String> read,
            BiFunction<Joinery, String, Joinery> write) {
        this.workshop = workshop;
        this.part = part;
        this.read = read;
        this.write = write;
        field = Widgets.named(new JTextField(), id, part);
        field.addActionListener(event -> commit());
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commit();
            }
        });
    }

    void display(String name, Joinery joinery) {
        module = name;
        shown = read.apply(joinery);
        field.setText(shown);
        field.setCaretPosition(0);
        field.putClientProperty(FlatClientProperties.OUTLINE, null);
    }

    /** Refused text stays in the field, marked, to be put right. */
    void commit() {
        String text = field.getText().strip();
        if (!text.equals(shown.strip())) {
            boolean taken = workshop.apply(
                    part + " of " + module,
                    design -> TileEdits.join(design, module, joinery -> write.apply(joinery, text)));
            field.putClientProperty(FlatClientProperties.OUTLINE, taken ? null : FlatClientProperties.OUTLINE_ERROR);
        }
    }
}
