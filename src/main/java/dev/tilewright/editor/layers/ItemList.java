package dev.tilewright.editor.layers;

import dev.tilewright.editor.widgets.Widgets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** A part of a form that lists things in words, each with buttons to change and remove it. */
final class ItemList<T> {
    final JPanel panel =
            new JPanel(new MigLayout("insets 4 0 0 0, gap 0 3, wrap 3", "[0:0, grow, fill][pref!][pref!]"));

    private final String id;
    private final String title;
    private final List<T> items;
    private final Function<T, String> words;
    private final Asker<T> asker;

    /** Opens the form for an item, or for a new one. A menu that it needs first goes under the button. */
    @FunctionalInterface
    interface Asker<T> {
        void ask(JComponent button, Optional<T> old, Consumer<T> take);
    }

    ItemList(String id, String title, Collection<T> items, Function<T, String> words, Asker<T> asker) {
        this.id = id;
        this.title = title;
        this.items = new ArrayList<>(items);
        this.words = words;
        this.asker = asker;
        display();
    }

    List<T> items() {
        return List.copyOf(items);
    }

    private void display() {
        panel.removeAll();
        JLabel heading = Widgets.heading(title);
        panel.add(heading, "wmin 0");
        panel.add(
                Widgets.iconButton(
                        id + ".add",
                        "Add",
                        "add",
                        () -> asker.ask(heading, Optional.empty(), item -> change(() -> items.add(item)))),
                "skip");
        for (int index = 0; index < items.size(); index++) {
            int at = index;
            panel.add(Widgets.paragraph(words.apply(items.get(at))), "wmin 0");
            panel.add(Widgets.iconButton(
                    id + ".change." + at,
                    "Change",
                    "rename",
                    () -> asker.ask(heading, Optional.of(items.get(at)), item -> change(() -> items.set(at, item)))));
            panel.add(
                    Widgets.iconButton(id + ".remove." + at, "Remove", "delete", () -> change(() -> items.remove(at))));
        }
        panel.revalidate();
        panel.repaint();
    }

    private void change(Runnable change) {
        change.run();
        display();
    }
}
