package dev.tilewright.editor.shell;

import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Sources;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** The menu bar, which also carries every shortcut. */
final class Menus extends JMenuBar {
    private static final long serialVersionUID = 1L;
    private static final String SEPARATOR = "-";

    private final transient Actions actions;

    Menus(Actions actions, Prefs prefs, Consumer<String> open) {
        this.actions = actions;
        JMenu file = menu(
                "File", "file.new file.sketch file.open - file.save file.saveAs - export.png export.csv - file.quit");
        file.add(recentFiles(prefs, open), 3);
        menu("Edit", "edit.undo edit.redo - tree.search");
        menu(
                        "Tools",
                        "tool.brush tool.eraser tool.picker - brush.larger brush.smaller - brush.round brush.square - brush.makeRoom brush.fitIn")
                .setMnemonic('O');
        menu(
                "View",
                "view.zoomIn view.zoomOut view.actualSize view.fit - view.tiles view.unfinished view.painted view.entropy view.grid view.feedback - view.dark");
        menu(
                "Map",
                "generator.run generator.pause generator.step - map.regenerate map.reseed map.clear - map.resize - snapshot.take snapshot.restore");
        menu(
                "Tileset",
                Sources.bundledNames().stream().map(name -> "tileset." + name).collect(Collectors.joining(" "))
                        + " tileset.open - weights.reset");
        menu("Help", "help.shortcuts help.about");
        for (Actions.Command command : actions.all()) {
            getActionMap().put(command.id(), command);
            command.allKeys().stream()
                    .skip(1)
                    .forEach(key -> getInputMap(WHEN_IN_FOCUSED_WINDOW).put(key, command.id()));
        }
    }

    private JMenu menu(String title, String ids) {
        JMenu menu = new JMenu(title);
        menu.setMnemonic(title.charAt(0));
        for (String id : ids.split(" ", -1)) {
            if (id.equals(SEPARATOR)) {
                menu.addSeparator();
            } else {
                menu.add(actions.menuItem(id));
            }
        }
        return add(menu);
    }

    private static JMenu recentFiles(Prefs prefs, Consumer<String> open) {
        JMenu recent = new JMenu("Open Recent");
        prefs.recentFiles.bind(paths -> {
            recent.removeAll();
            recent.setEnabled(!paths.isEmpty());
            for (String path : paths) {
                JMenuItem item = Widgets.plain(new JMenuItem());
                item.setText(path);
                item.addActionListener(event -> open.accept(path));
                recent.add(item);
            }
        });
        return recent;
    }

    /** A "b" typed into the search field is a letter, not the brush. */
    @Override
    protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
        boolean isText = !event.isControlDown() && !event.isMetaDown() && !event.isAltDown() && !event.isActionKey();
        return !(isText && Widgets.isTyping()) && super.processKeyBinding(key, event, condition, pressed);
    }
}
