package dev.tilewright.editor.rules;

import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The map's rules, each with its live state. */
final class RuleList {
    private static final String NONE_YET =
            "No rules yet.\n\nA rule is a promise about the whole map, such as \"all land is "
                    + "connected\" or \"the border is water\". The map is mended as you paint, so that it stays true.";

    final Column column = new Column("insets 0, gap 0 1, wrap", "[0:0, grow, fill]");

    private final Workbench bench;
    private final Referee referee;
    private final Spotlight spotlight;
    private final Function<MapRule, RuleRow.Uses> uses;
    private final List<RuleRow> rows = new ArrayList<>();
    private List<MapRule> listed = List.of();

    RuleList(Workbench bench, Referee referee, Spotlight spotlight, Function<MapRule, RuleRow.Uses> uses) {
        this.bench = bench;
        this.referee = referee;
        this.spotlight = spotlight;
        this.uses = uses;
        rebuild();
        referee.chosen.onChange(rule -> display());
        spotlight.place.onChange(place -> display());
        referee.verdicts.bind(verdicts -> display());
    }

    private void display() {
        List<Verdict> verdicts = referee.verdicts.get();
        List<MapRule> rules = verdicts.stream().map(Verdict::rule).toList();
        if (!rules.equals(listed)) {
            listed = rules;
            rebuild();
        }
        for (int i = 0; i < verdicts.size(); i++) {
            Verdict verdict = verdicts.get(i);
            boolean chosen = referee.chosen.get().equals(Optional.of(verdict.rule()));
            rows.get(i)
                    .display(verdict, verdict.words(bench.map.topology(), chosen ? spotlight.place.get() : 0), chosen);
        }
    }

    private void rebuild() {
        column.removeAll();
        rows.clear();
        listed.forEach(rule -> rows.add(new RuleRow(rows.size() + 1, rule, uses.apply(rule))));
        rows.forEach(column::add);
        if (rows.isEmpty()) {
            column.add(Widgets.quietParagraph(NONE_YET), "wmin 0, gap 10 10 6");
        }
        column.revalidate();
        column.repaint();
    }
}
