package dev.tilewright.editor.examples;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import dev.tilewright.learn.Symmetries;
import dev.tilewright.render.Images;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;

/** How the examples are learned: pattern size, turns and mirrors, and the other options. */
final class LessonForm extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final List<String> SIZES =
            List.of("Neighbour pairs", "2 × 2 patterns", "3 × 3 patterns", "4 × 4 patterns", "5 × 5 patterns");
    /** A letter that looks different in all eight orientations. */
    private static final List<String> GLYPH = List.of(".###.", ".#...", ".##..", ".#...", ".#...");

    private final transient Teaching teaching;
    private final transient List<Consumer<Lesson>> displays = new ArrayList<>();
    private boolean displaying;

    LessonForm(Teaching teaching) {
        super(new MigLayout("insets 0, gap 0 1, wrap, hidemode 3", "[0:0, grow, fill]"));
        this.teaching = teaching;
        addSize();
        addTransforms();
        addOption(Lesson.Option.WRAP_INPUT, "Example wraps", "The example continues across its edges.");
        addOption(Lesson.Option.GROUND, "Ground", "The example's bottom row is the bottom row of the map.");
        addOption(
                Lesson.Option.EDGES,
                "Learn the edges",
                "Only what stands at the example's edge may stand at the map's.");
        addOption(Lesson.Option.EMPTY_TILE, "Empty is a tile", "Empty cells are learned too, rather than skipped.");
        addTurning();
    }

    /** A control shows the lesson that holds, so a change that could not be learned springs back. */
    void display(Lesson lesson) {
        displaying = true;
        displays.forEach(display -> display.accept(lesson));
        displaying = false;
    }

    private void change(String name, UnaryOperator<Lesson> change) {
        if (!displaying) {
            teaching.change(name, change);
        }
    }

    private void addSize() {
        JComboBox<String> size =
                Widgets.named(new JComboBox<>(SIZES.toArray(String[]::new)), "lesson.size", "What is learned");
        size.addActionListener(event -> {
            int chosen = size.getSelectedIndex() + Lesson.PAIRS;
            change("Pattern size", lesson -> lesson.withPatternSize(chosen));
        });
        displays.add(lesson -> size.setSelectedIndex(lesson.patternSize() - Lesson.PAIRS));
        add(size);
    }

    private void addTransforms() {
        JPanel row = new JPanel(new MigLayout("insets 3 0 3 0, gap 1, fillx"));
        int side = GLYPH.size();
        Picture glyph = new Picture(
                side,
                side,
                String.join("", GLYPH)
                        .chars()
                        .map(dot -> dot == '#' ? 0xFF4C9AE8 : 0)
                        .toArray());
        for (Flips flips : Symmetries.ALL) {
            String name = Symmetries.name(flips);
            JToggleButton button = new JToggleButton(new ImageBox(Images.of(flips.apply(glyph)), 15, 15));
            button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            button.setToolTipText("Learn from the example laid this way: " + name);
            button.addActionListener(event -> {
                boolean on = button.isSelected();
                change("Turns and mirrors", lesson -> lesson.withTransform(flips, on));
            });
            displays.add(lesson -> button.setSelected(lesson.transforms().contains(flips)));
            row.add(Widgets.named(button, "lesson." + name, "Learn " + name), "growx, wmin 0");
        }
        add(row);
    }

    private void addOption(Lesson.Option option, String text, String hint) {
        JCheckBox box =
                Widgets.named(new JCheckBox(text), "lesson." + option.name().toLowerCase(Locale.ROOT), text);
        box.setToolTipText(hint);
        box.addActionListener(event -> {
            boolean on = box.isSelected();
            change(text, lesson -> lesson.with(option, on));
        });
        displays.add(lesson -> {
            boolean overruled = option == Lesson.Option.WRAP_INPUT && lesson.has(Lesson.Option.EDGES);
            box.setEnabled(!overruled);
            box.setSelected(lesson.has(option) && !overruled);
            box.setVisible(option != Lesson.Option.EMPTY_TILE
                    || !lesson.symbols().stream().allMatch(Symbol::isColor));
        });
        add(box);
    }

    private void addTurning() {
        List<Symbol.Turning> turnings = List.of(Symbol.Turning.values());
        JComboBox<String> turning =
                new JComboBox<>(turnings.stream().map(LessonForm::describe).toArray(String[]::new));
        turning.setToolTipText("What becomes of the chosen tile when the example is turned or mirrored");
        turning.addActionListener(event -> {
            Symbol.Turning chosen = turnings.get(turning.getSelectedIndex());
            teaching.chosenSymbol()
                    .ifPresent(symbol -> change(
                            "Turning of " + symbol.name(), lesson -> lesson.withSymbol(symbol.withTurning(chosen))));
        });
        displays.add(lesson -> {
            Optional<Symbol> symbol = teaching.chosenSymbol().filter(chosen -> !chosen.isColor());
            turning.setVisible(symbol.isPresent() && lesson.transforms().size() > 1);
            symbol.ifPresent(chosen -> turning.setSelectedIndex(turnings.indexOf(chosen.turning())));
        });
        add(Widgets.named(turning, "lesson.turning", "How the chosen tile turns"));
    }

    private static String describe(Symbol.Turning turning) {
        return switch (turning) {
            case FREE -> "Chosen tile turns and flips";
            case NO_FLIPS -> "Chosen tile only turns";
            case NO_TURNS -> "Chosen tile only flips";
            case NEITHER -> "Chosen tile only as shown";
            case LOCKED -> "Chosen tile stays upright";
        };
    }
}
