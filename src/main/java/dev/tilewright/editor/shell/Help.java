package dev.tilewright.editor.shell;

import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The list of shortcuts, made from the commands themselves, and the about box. */
final class Help {
    private static final Map<String, String> GESTURES = Map.of(
            "Pick from the map", "Right-click",
            "Pan", "Space + drag, or middle-drag",
            "Zoom about the pointer", "Wheel");

    private Help() {}

    static void declare(Component window, Actions actions) {
        actions.add("help.shortcuts", "Shortcuts", () -> showShortcuts(window, actions))
                .keys("F1");
        actions.add(
                "help.about",
                "About Tilewright",
                () -> JOptionPane.showMessageDialog(
                        window,
                        "Tilewright\nPaint what you mean; Wave Function Collapse fills in the tiles.\nMIT licence.",
                        "About Tilewright",
                        JOptionPane.PLAIN_MESSAGE,
                        Icons.named("app").derive(48, 48)));
    }

    private static void showShortcuts(Component window, Actions actions) {
        Map<String, String> keys = new LinkedHashMap<>(new TreeMap<>(GESTURES));
        actions.all().stream()
                .filter(command -> !command.allKeys().isEmpty())
                .forEach(command -> keys.put(command.plainTitle(), command.keyText()));
        JPanel table = new JPanel(new MigLayout("insets 0, flowy, gap 28 3, wrap " + (keys.size() + 2) / 3, "[fill]"));
        keys.forEach((name, key) -> {
            JPanel line = new JPanel(new MigLayout("insets 0", "[]14:push[]"));
            line.add(Widgets.label(name));
            line.add(Widgets.quietLabel(key));
            table.add(line);
        });
        JOptionPane.showMessageDialog(window, table, "Shortcuts", JOptionPane.PLAIN_MESSAGE);
    }
}
