package dev.tilewright.editor.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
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

    /** Shows a form; true if it was confirmed. */
    public static boolean form(Component owner, String title, JComponent form, String confirm) {
        String[] answers = {confirm, "Cancel"};
        return JOptionPane.showOptionDialog(
                        SwingUtilities.getRoot(owner),
                        form,
                        title,
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.PLAIN_MESSAGE,
                        null,
                        answers,
                        confirm)
                == 0;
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
