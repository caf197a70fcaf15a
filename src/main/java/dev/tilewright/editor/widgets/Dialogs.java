package dev.tilewright.editor.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** The few modal questions and messages. */
public final class Dialogs {
    private static final int TEXT_WIDTH = 420;

    private Dialogs() {}

    public static void error(Component owner, String title, String message) {
        JOptionPane.showMessageDialog(owner, text(message), title, JOptionPane.ERROR_MESSAGE);
    }

    /** The index of the answer given, or -1 if the dialog was closed. */
    public static int ask(Component owner, String title, String question, String... answers) {
        return JOptionPane.showOptionDialog(
                SwingUtilities.getRoot(owner),
                text(question),
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** Asks about unsaved work, and does neither if the designer cancels. */
    public static void askToSave(Component owner, String name, Runnable save, Runnable drop) {
        int answer =
                ask(owner, "Unsaved Changes", "Save your changes to " + name + "?", "Save", "Don't Save", "Cancel");
        if (answer == 0) {
            save.run();
        } else if (answer == 1) {
            drop.run();
        }
    }

    /** Shows a form, with the keyboard in its first field if that is for text; true if it was confirmed. */
    public static boolean form(Component owner, String title, JComponent form, String confirm) {
        String[] answers = {confirm, "Cancel"};
        JOptionPane pane =
                new JOptionPane(form, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, answers, confirm);
        JDialog dialog = pane.createDialog(SwingUtilities.getRoot(owner), title);
        dialog.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowGainedFocus(WindowEvent event) {
                dialog.removeWindowFocusListener(this);
                if (dialog.getFocusTraversalPolicy().getFirstComponent(dialog) instanceof JTextField field) {
                    field.requestFocusInWindow();
                    EventQueue.invokeLater(field::selectAll);
                }
            }
        });
        dialog.setVisible(true);
        dialog.dispose();
        return confirm.equals(pane.getValue());
    }

    public static Optional<String> askName(Component owner, String title, String suggestion) {
        Object name = JOptionPane.showInputDialog(
                SwingUtilities.getRoot(owner), "Name", title, JOptionPane.PLAIN_MESSAGE, null, null, suggestion);
        return Optional.ofNullable(name).map(text -> text.toString().strip()).filter(text -> !text.isEmpty());
    }

    private static JComponent text(String message) {
        JTextArea area = Widgets.paragraph(message);
        area.setName("message");
        area.setSize(UIScale.scale(TEXT_WIDTH), Short.MAX_VALUE);
        area.setPreferredSize(new Dimension(UIScale.scale(TEXT_WIDTH), area.getPreferredSize().height));
        return area;
    }
}
