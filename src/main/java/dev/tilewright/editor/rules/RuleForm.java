package dev.tilewright.editor.rules;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;

/** States one rule: its sentence with blanks to fill in, where it holds, and what is wrong with it if it is refused. */
final class RuleForm {
    private final Blanks blanks;
    private final Optional<MapRule> old;
    private final JScrollPane pane;
    private final JTextArea problem = Widgets.named(Widgets.paragraph(""), "rule.problem", "Problem");
    private final Supplier<MapRule> demand;
    private final Supplier<List<Zone>> zones;

    RuleForm(Blanks blanks, RuleKind<?> kind, Optional<MapRule> old, Consumer<MapRule> confirm, Runnable cancel) {
        this.blanks = blanks;
        this.old = old;
        Optional<Zoned> parts = old.map(Zoned::of);
        Column column = blanks.column;
        column.add(Widgets.heading(kind.title()));
        column.add(Widgets.quietParagraph(kind.help()), "wmin 0, gapbottom 6");
        demand = kind.layOut(blanks, parts.map(Zoned::demand));
        column.add(new JSeparator(), "gaptop 6, gapbottom 6");
        zones = new ZoneBlank(blanks, parts.map(Zoned::zones).orElse(List.of()));

        problem.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.warningText");
        problem.setVisible(false);
        column.add(problem, "wmin 0, gaptop 6");
        column.add(
                Blanks.button("rule.confirm", old.isEmpty() ? "Add" : "Change", () -> read().ifPresent(confirm)),
                "split 2, gaptop 8, sg answer");
        column.add(Blanks.button("rule.cancel", "Cancel", cancel), "sg answer");
        pane = Widgets.scrolling(column);
        pane.registerKeyboardAction(
                event -> cancel.run(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }

    JComponent component() {
        return pane;
    }

    private Optional<MapRule> read() {
        try {
            MapRule bare = demand.get();
            // Tried without its zones, since a rule is not looked at while they are empty.
            bare.keeper(blanks.bench.map.map());
            MapRule rule = new Zoned(bare, zones.get()).rule();
            if (!old.equals(Optional.of(rule))
                    && blanks.bench.map.settings().rules().contains(rule)) {
                throw new BadInputException("The map has this rule already.");
            }
            return Optional.of(rule);
        } catch (BadInputException e) {
            String reason = String.valueOf(e.getMessage());
            problem.setText(reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1));
            problem.setVisible(true);
            return Optional.empty();
        }
    }

    void close() {
        blanks.close();
    }
}
