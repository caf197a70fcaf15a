package dev.tilewright.editor.rules;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** One rule in the list: its sentence, its state in a sign and in words, and buttons to change and remove it. */
final class RuleRow extends JPanel {
    private static final long serialVersionUID = 1L;

    private final JLabel sign = new JLabel();
    private final JButton state;

    /** What the row's three controls do. */
    record Uses(Runnable show, Runnable change, Runnable remove) {}

    RuleRow(int number, MapRule rule, Uses uses) {
        super(new MigLayout("insets 6 8 3 4, gap 0 0", "[]6[0:0, grow, fill]"));
        JTextArea sentence = Widgets.named(Widgets.paragraph(rule.sentence()), "rule." + number, "Rule " + number);
        sentence.setHighlighter(null);
        sentence.setCursor(Cursor.getDefaultCursor());
        state = Widgets.flatButton("rule.state." + number, "Show on the map", uses.show());
        state.setHorizontalAlignment(SwingConstants.LEADING);
        JButton change = Widgets.iconButton("rule.change." + number, "Change this rule", "rename", uses.change());
        change.setEnabled(RuleKind.of(rule).isPresent());
        JButton remove = Widgets.iconButton("rule.remove." + number, "Remove this rule", "delete", uses.remove());
        add(sign, "top");
        add(sentence, "wmin 0, wrap");
        add(state, "skip, split 3, w 0:0");
        add(change, "growx 0");
        add(remove, "growx 0");
        MouseAdapter click = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                uses.show().run();
            }
        };
        addMouseListener(click);
        sentence.addMouseListener(click);
    }

    void display(Verdict verdict, String words, boolean chosen) {
        sign.setIcon(Icons.named(verdict.state().name().toLowerCase(Locale.ROOT)));
        state.setText(words);
        state.getAccessibleContext().setAccessibleName(verdict.rule().sentence() + ". " + words);
        state.setToolTipText(" " + words + (verdict.places().size() > 1 ? ". Click for the next place." : ""));
        state.putClientProperty(
                FlatClientProperties.STYLE,
                "font: -1; toolbar.margin: 2,0,2,0; toolbar.spacingInsets: 0,0,0,0; foreground: $Tilewright."
                        + (verdict.isBroken() ? "warningText" : "quietText"));
        putClientProperty(FlatClientProperties.STYLE, chosen ? "background: $Tilewright.chosenRow" : null);
    }
}
