package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.CardLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Stands in for the examples and the palette while there is no tile, and offers the ways to get some. */
final class Welcome extends JPanel {
    private static final long serialVersionUID = 1L;

    private Welcome(Actions actions) {
        super(new MigLayout("align center center, wrap, gap 8 12", "[center]"));
        putClientProperty(FlatClientProperties.STYLE, "background: $Tilewright.emptyCell");
        JLabel title = Widgets.label("Start with your pictures");
        title.putClientProperty(FlatClientProperties.STYLE, "font: +6");
        add(title);
        add(Widgets.quietLabel("Then paint a few examples, and the rules follow from them."));
        add(button(actions, "tiles.sheet"), "split 3, gaptop 8");
        add(button(actions, "tiles.folder"), "gaptop 8");
        add(button(actions, "design.open"), "gaptop 8");
    }

    private static JButton button(Actions actions, String id) {
        return Widgets.named(
                new JButton(actions.get(id)), "welcome." + id, actions.get(id).title());
    }

    static JComponent before(JComponent work, Workshop workshop, Actions actions) {
        CardLayout cards = new CardLayout();
        JPanel both = new JPanel(cards);
        both.add(work, "work");
        both.add(new Welcome(actions), "welcome");
        workshop.design.bind(design -> cards.show(both, design.isEmpty() ? "welcome" : "work"));
        return both;
    }
}
