package dev.tilewright.editor.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;

/** Every command, declared once under an id. Menus, buttons and keys share it, and its tooltip shows its key. */
public final class Actions {
    /** Keys whose code is their character, which reads better than "Close Bracket". */
    private static final String PUNCTUATION = ",./=-[]";

    private final Map<String, Command> commands = new LinkedHashMap<>();

    /** One command; its methods complete the declaration. */
    public static final class Command extends AbstractAction {
        private static final long serialVersionUID = 1L;

        private final transient Runnable run;
        private final transient List<KeyStroke> keys = new ArrayList<>();
        private final String declaredName;
        private boolean exclusive;
        private String hint = "";

        private Command(String id, String name, Runnable run) {
            this.run = run;
            this.declaredName = name;
            putValue(ACTION_COMMAND_KEY, id);
            rename(name);
        }

        /** Keys in {@link KeyStroke}'s notation, "menu" being Ctrl or Command. Menus show the first. */
        public Command keys(String... strokes) {
            for (String stroke : strokes) {
                keys.add(KeyStroke.getKeyStroke(stroke.replace("menu", SystemInfo.isMacOS ? "meta" : "control")));
            }
            putValue(ACCELERATOR_KEY, keys.get(0));
            return describe();
        }

        public Command icon(String name) {
            putValue(LARGE_ICON_KEY, Icons.named(name));
            return this;
        }

        /** A sentence for the tooltip. */
        public Command hint(String sentence) {
            hint = sentence;
            return describe();
        }

        public Command enabledBy(Value<Boolean> condition) {
            condition.bind(this::setEnabled);
            return this;
        }

        public Command rename(String name) {
            putValue(NAME, name);
            return describe();
        }

        private Command describe() {
            String key = keys.isEmpty() ? "" : " (" + keyText() + ")";
            putValue(SHORT_DESCRIPTION, title() + key + (hint.isEmpty() ? "" : ". " + hint));
            return this;
        }

        /** The first key as it is printed, such as "Ctrl+Z". */
        public String keyText() {
            KeyStroke key = keys.get(0);
            int code = key.getKeyCode();
            String modifiers = InputEvent.getModifiersExText(key.getModifiers());
            return (modifiers.isEmpty() ? "" : modifiers + "+")
                    + (PUNCTUATION.indexOf(code) >= 0 ? Character.toString(code) : KeyEvent.getKeyText(code));
        }

        public String id() {
            return (String) getValue(ACTION_COMMAND_KEY);
        }

        public String title() {
            return ((String) getValue(NAME)).replace("…", "");
        }

        /** The title without what renaming added, such as the step that Undo would take back. */
        public String plainTitle() {
            return declaredName.replace("…", "");
        }

        public List<KeyStroke> allKeys() {
            return keys;
        }

        /** For a key that means this command only while one component has the focus. */
        public void runIfEnabled() {
            if (isEnabled()) {
                run.run();
            }
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            run.run();
        }
    }

    public Command add(String id, String name, Runnable run) {
        Command command = new Command(id, name, run);
        commands.put(id, command);
        return command;
    }

    public Command toggle(String id, String name, Value<Boolean> value) {
        Command command = add(id, name, () -> value.set(!value.get()));
        value.bind(on -> command.putValue(Action.SELECTED_KEY, on));
        return command;
    }

    /** One of several commands that each set a value to an option of their own. */
    public <T> Command choice(String id, String name, Value<T> value, T option) {
        return choice(id, name, value, option, () -> value.set(option));
    }

    public <T> Command choice(String id, String name, Value<T> value, T option, Runnable choose) {
        Command command = add(id, name, () -> {
            choose.run();
            // A click on the chosen button has just switched it off.
            get(id).putValue(Action.SELECTED_KEY, value.get().equals(option));
        });
        command.exclusive = true;
        value.bind(now -> command.putValue(Action.SELECTED_KEY, now.equals(option)));
        return command;
    }

    public Command get(String id) {
        return Objects.requireNonNull(commands.get(id), id);
    }

    public Collection<Command> all() {
        return commands.values();
    }

    public JMenuItem menuItem(String id) {
        Command command = get(id);
        JMenuItem item = !isSwitch(command)
                ? new JMenuItem()
                : command.exclusive ? new JRadioButtonMenuItem() : new JCheckBoxMenuItem();
        Widgets.plain(item).setAction(command);
        item.setName("menu." + id);
        item.setToolTipText(command.hint.isEmpty() ? null : command.hint);
        return item;
    }

    /** A flat button that shows only the command's icon. */
    public AbstractButton button(String id) {
        Command command = get(id);
        AbstractButton button = isSwitch(command) ? new JToggleButton() : new JButton();
        button.setHideActionText(true);
        button.setAction(command);
        button.setRequestFocusEnabled(false);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        return Widgets.named(button, id, command.title());
    }

    /** The same with the command's name, for where an icon alone would be a riddle. */
    public AbstractButton captionedButton(String id) {
        AbstractButton button = button(id);
        button.setHideActionText(false);
        return button;
    }

    private static boolean isSwitch(Command command) {
        return command.getValue(Action.SELECTED_KEY) != null;
    }
}
