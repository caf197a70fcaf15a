package dev.tilewright.editor.widgets;

import java.awt.KeyboardFocusManager;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.JSpinner;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Tells text from shortcuts: a "b" is a letter in a search field, but the brush in a field for a number. */
public final class Typing {
    private static final String NUMBER_SIGNS = ".,-";

    private Typing() {}

    /** Whether the field with the focus has a use for this key, which then must not act as a shortcut. */
    public static boolean isText(KeyEvent key) {
        if (key.isControlDown() || key.isMetaDown() || key.isAltDown() || key.isActionKey()) {
            return false;
        }
        return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextComponent field
                && field.isEditable()
                && (SwingUtilities.getAncestorOfClass(JSpinner.class, field) == null || editsNumber(key.getKeyChar()));
    }

    /** Keeps the characters of shortcuts out of the spinner's text. Its editor must not be replaced afterwards. */
    public static JSpinner numbersOnly(JSpinner spinner) {
        ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent key) {
                if (!editsNumber(key.getKeyChar())) {
                    key.consume();
                }
            }
        });
        return spinner;
    }

    private static boolean editsNumber(char typed) {
        return Character.isDigit(typed) || Character.isISOControl(typed) || NUMBER_SIGNS.indexOf(typed) >= 0;
    }
}
