package dev.tilewright.editor.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.text.ParseException;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultFormatter;

/** Makes the editor's controls alike: named for screen readers, bound to values, and never reading a user's text as HTML. */
public final class Widgets {
    private Widgets() {}

    /** Must be called before the component gets its text. */
    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    public static JLabel quietLabel(String text) {
        JLabel label = label(text);
        label.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.quietText; font: -1");
        return label;
    }

    public static JLabel heading(String text) {
        JLabel label = label(text.toUpperCase(Locale.ROOT));
        label.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.quietText; font: bold -2");
        return label;
    }

    /** Text that wraps and otherwise looks like a label. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(BorderFactory.createEmptyBorder());
        return area;
    }

    /** Gives the id that tests find it by, and the name that screen readers speak. */
    public static <T extends JComponent> T named(T component, String id, String spoken) {
        component.setName(id);
        component.getAccessibleContext().setAccessibleName(spoken);
        return component;
    }

    public static JSlider slider(String id, String spoken, int min, int max, Value<Integer> value) {
        JSlider slider = named(new JSlider(min, max, value.get()), id, spoken);
        slider.setToolTipText(spoken);
        slider.setRequestFocusEnabled(false);
        slider.addChangeListener(event -> value.set(slider.getValue()));
        value.onChange(slider::setValue);
        return slider;
    }

    public static JCheckBox checkBox(String id, String text, Value<Boolean> value) {
        JCheckBox box = named(plain(new JCheckBox("", value.get())), id, text);
        box.setText(text);
        box.setRequestFocusEnabled(false);
        box.addActionListener(event -> value.set(box.isSelected()));
        value.onChange(box::setSelected);
        return box;
    }

    public static JSpinner spinner(String id, String spoken, int value, int min, int max) {
        JSpinner spinner = named(new JSpinner(new SpinnerNumberModel(value, min, max, 1)), id, spoken);
        spinner.setEditor(new JSpinner.NumberEditor(spinner, "0"));
        return Typing.numbersOnly(spinner);
    }

    /** Makes a spinner take each valid number as it is typed, without waiting for Enter. */
    public static JSpinner live(JSpinner spinner) {
        if (spinner.getEditor() instanceof JSpinner.DefaultEditor editor
                && editor.getTextField().getFormatter() instanceof DefaultFormatter formatter) {
            formatter.setCommitsOnValidEdit(true);
        }
        return spinner;
    }

    public static JTextField searchField(String id, String spoken) {
        JTextField search = named(new JTextField(), id, spoken);
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.named("search"));
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        return search;
    }

    public static JScrollPane scrolling(JComponent content) {
        JScrollPane pane = new JScrollPane(
                content,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());

        return pane;
    }

    public static void onKey(JComponent component, String key, Runnable run) {
        component.registerKeyboardAction(event -> run.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }

    public static String percent(double share) {
        if (share >= 0.995 && share < 0.999_999) {
            return ">99%";
        }
        return share > 0 && share < 0.005 ? "<1%" : Math.round(share * 100) + "%";
    }

    public static JTextArea quietParagraph(String text) {
        JTextArea area = paragraph(text);
        area.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.quietText; font: -1");
        return area;
    }

    /** The spinner's value, with what was typed into it but not yet entered. */
    public static int valueOf(JSpinner spinner) {
        try {
            spinner.commitEdit();
        } catch (ParseException e) {
            spinner.setValue(spinner.getValue());
        }
        return (Integer) spinner.getValue();
    }

    /** A button without a frame, and as yet without text. */
    public static JButton flatButton(String id, String purpose, Runnable run) {
        JButton button = named(plain(new JButton()), id, purpose);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setToolTipText(purpose);
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> run.run());
        return button;
    }

    public static JButton iconButton(String id, String purpose, String icon, Runnable run) {
        JButton button = flatButton(id, purpose, run);
        button.setIcon(Icons.named(icon));
        return button;
    }
}
