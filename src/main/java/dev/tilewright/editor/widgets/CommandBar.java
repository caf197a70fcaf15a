package dev.tilewright.editor.widgets;

import java.awt.event.KeyEvent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.KeyStroke;

/** A menu bar made of commands, which also carries all their shortcuts. */
public class CommandBar extends JMenuBar {
    private static final long serialVersionUID = 1L;
    private static final String SEPARATOR = "-";

    private final transient Actions actions;

    public CommandBar(Actions actions) {
        this.actions = actions;
        for (Actions.Command command : actions.all()) {
            getActionMap().put(command.id(), command);
            command.allKeys().stream()
                    .skip(1)
                    .forEach(key -> getInputMap(WHEN_IN_FOCUSED_WINDOW).put(key, command.id()));
        }
    }

    /** The letter after "&amp;" is the menu's mnemonic. */
    public final JMenu menu(String title, String ids) {
        return add(submenu(title, ids));
    }

    /** The same, for the caller to put into another menu. */
    protected final JMenu submenu(String title, String ids) {
        JMenu menu = new JMenu(title.replace("&", ""));
        menu.setMnemonic(title.charAt(title.indexOf('&') + 1));
        for (String id : ids.split("\\s+", -1)) {
            if (id.equals(SEPARATOR)) {
                menu.addSeparator();
            } else {
                menu.add(actions.menuItem(id));
            }
        }
        return menu;
    }

    @Override
    protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
        return !Typing.isText(event) && super.processKeyBinding(key, event, condition, pressed);
    }
}
