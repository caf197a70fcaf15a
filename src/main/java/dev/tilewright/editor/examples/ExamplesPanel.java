package dev.tilewright.editor.examples;

import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.NearColors;
import dev.tilewright.learn.Pattern;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The examples, how they are learned, and the patterns that came of it. */
public final class ExamplesPanel extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Workbench bench;
    private final transient Teaching teaching;
    private final JComboBox<String> names = Widgets.named(new JComboBox<>(), "examples", "Example");
    private final ExampleView view;
    private final LessonForm form;
    private final PatternList patterns;
    private final JButton merge = Widgets.named(new JButton(), "lesson.merge", "Merge near-identical colours");
    private final JLabel count = Widgets.named(Widgets.heading("Patterns"), "patterns.count", "Patterns");

    public ExamplesPanel(Workbench bench, Teaching teaching, Actions actions) {
        super(new MigLayout("insets 6 8 0 6, gap 2 4, wrap, fill, hidemode 3", "[0:0, grow, fill]"));
        this.bench = bench;
        this.teaching = teaching;
        view = new ExampleView(teaching);
        form = new LessonForm(teaching);
        patterns = new PatternList(teaching);
        Actions.Command remove = actions.add("example.remove", "Remove Example", this::removeExample)
                .icon("delete");
        names.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
        names.addActionListener(event -> showExample());
        merge.setToolTipText("Colours that the eye takes for one make needless patterns.");
        merge.addActionListener(event -> teaching.change("Merge colours", Lesson::withColorsMerged));

        add(names, "split 3, wmin 0");
        add(actions.button("example.add"), "growx 0");
        add(actions.button("example.remove"), "growx 0");
        add(view, "h 110:200:200");
        add(merge);
        add(form);
        add(count, "gaptop 4");
        add(Widgets.scrolling(patterns), "grow, pushy, h 40:40");

        teaching.lesson.bind(now -> now.ifPresent(lesson -> {
            remove.setEnabled(lesson.examples().size() > 1);
            display(lesson);
        }));
        Runnable showOptions = () -> teaching.lesson.get().ifPresent(form::display);
        bench.brush.node.onChange(node -> showOptions.run());
        bench.notice.onChange(notice -> showOptions.run());
    }

    private void removeExample() {
        int index = names.getSelectedIndex();
        teaching.change("Remove example", lesson -> lesson.withoutExample(index));
    }

    private void display(Lesson lesson) {
        int last = lesson.examples().size() - 1;
        int shown =
                last == names.getItemCount() && last > 0 ? last : Math.max(0, Math.min(last, names.getSelectedIndex()));
        names.setModel(new DefaultComboBoxModel<>(IntStream.rangeClosed(0, last)
                .mapToObj(
                        index -> (index + 1) + ". " + caption(lesson.examples().get(index)))
                .toArray(String[]::new)));
        names.setSelectedIndex(shown);
        form.display(lesson);
        int near = NearColors.in(lesson).size();
        merge.setText("Merge " + near + " near-identical " + (near == 1 ? "colour" : "colours"));
        merge.setVisible(near > 0);
        bench.worker.ask(session -> Learner.patterns(lesson), found -> displayPatterns(lesson, found));
    }

    private static String caption(Example example) {
        return (example.role() == Example.Role.NEGATIVE ? "Never: " : "") + example.name();
    }

    private void displayPatterns(Lesson lesson, List<Pattern> found) {
        if (teaching.lesson.get().equals(Optional.of(lesson))) {
            count.setText(found.size() + (lesson.patternSize() == Lesson.PAIRS ? " PAIRS" : " PATTERNS"));
            patterns.display(found);
        }
    }

    private void showExample() {
        teaching.lesson
                .get()
                .ifPresent(lesson ->
                        view.display(lesson.examples().get(names.getSelectedIndex()), names.getSelectedIndex()));
    }
}
