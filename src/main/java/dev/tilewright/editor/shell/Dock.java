package dev.tilewright.editor.shell;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;

/** The window's right side. It shows no tabs until a panel beyond the usual ones is asked for. */
final class Dock {
    final JTabbedPane tabs = Widgets.named(new JTabbedPane(), "sides", "Side panel");

    private final Actions actions;

    Dock(JComponent usual, Actions actions) {
        this.actions = actions;
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_HIDE_TAB_AREA_WITH_ONE_TAB, true);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_TOOLTIPTEXT, "Close");
        tabs.putClientProperty(FlatClientProperties.STYLE, "tabInsets: 4,8,4,8");
        tabs.addTab("Map", usual);
    }

    /** Gives the panel a tab for as long as {@code present} is true, and brings it to the front when it comes. */
    void keep(String title, JComponent panel, Value<Boolean> present) {
        present.bind(now -> {
            if (now) {
                // A change of theme reaches only what is in a window.
                SwingUtilities.updateComponentTreeUI(panel);
                tabs.addTab(title, panel);
                tabs.setSelectedComponent(panel);
            } else {
                tabs.remove(panel);
            }
        });
    }

    /** Declares the command that opens an advanced panel or brings it to the front. Its tab has a button to close it. */
    Actions.Command offer(String id, String title, JComponent panel) {
        return offer(id, title, panel, new Value<>(false));
    }

    /** The same for a panel that others open and close too. */
    Actions.Command offer(String id, String title, JComponent panel, Value<Boolean> open) {
        panel.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        panel.putClientProperty(
                FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, (IntConsumer) index -> open.set(false));
        keep(title, panel, open);
        return actions.add(id, title, () -> {
            open.set(true);
            tabs.setSelectedComponent(panel);
        });
    }
}
