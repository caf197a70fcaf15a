package dev.tilewright.editor.rules;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.RuleEdits;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.state.RuleMarks;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** The list of rules with its commands, or in its place the form for one rule. The map stays in reach under both. */
public final class RulesPanel {
    private final Workbench bench;
    private final Toolbox tools;
    private final Consumer<RoaringBitmap> reveal;
    private final Referee referee;
    private final Spotlight spotlight;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel overview =
            new JPanel(new MigLayout("insets 6 0 8 0, gap 4 2, wrap, fill, hidemode 3", "[0:0, grow, fill]"));
    private @Nullable RuleForm form;

    /** @param reveal brings cells into view */
    public RulesPanel(Workbench bench, Toolbox tools, Actions actions, Consumer<RoaringBitmap> reveal) {
        this.bench = bench;
        this.tools = tools;
        this.reveal = reveal;
        referee = new Referee(bench);
        spotlight = new Spotlight(bench, referee);
        Actions.Command mend = actions.add("rules.mend", "Mend Broken Rules", this::mend)
                .icon("regenerate")
                .hint("Tries again, anywhere on the map. What you painted or locked stays.");
        referee.verdicts.bind(all -> mend.setEnabled(all.stream().anyMatch(Verdict::isBroken)));
        AbstractButton mendButton = actions.captionedButton("rules.mend");
        mendButton.setText("Mend");
        overview.add(addButton(), "split 2, growx 0, gapleft 6, gapright push");
        overview.add(mendButton, "growx 0, gapright 6");
        addLayerNote();
        overview.add(
                Widgets.scrolling(new RuleList(bench, referee, spotlight, this::usesOf).column),
                "grow, pushy, h 40:40");
        addReachSwitch(bench.ruleMarks);
        panel.add(overview);
        panel.addHierarchyListener(event -> spotlight.panelShows.set(panel.isShowing()));
        bench.onNewDocument(this::closeForm);
        bench.map.onChange(change -> {
            if (change.isNewGrid()) {
                closeForm();
            }
        });
    }

    public JComponent component() {
        return panel;
    }

    private JButton addButton() {
        JButton add = Widgets.named(new JButton("Add Rule…", Icons.named("add")), "rules.add", "Add a rule");
        add.addActionListener(
                event -> RuleKind.menu(kind -> openForm(kind, Optional.empty())).show(add, 0, add.getHeight()));
        return add;
    }

    /** Without it, the rules of the other layers would seem to be lost. */
    private void addLayerNote() {
        JTextArea note = Widgets.named(Widgets.quietParagraph(""), "rules.layer", "Whose rules these are");
        Value<Optional<String>> inHand = new Value<>(layerInHand());
        inHand.bind(layer -> {
            note.setVisible(layer.isPresent());
            note.setText(layer.map(name -> "For " + name + " only. Each layer has its own rules.")
                    .orElse(""));
        });
        bench.map.onChange(change -> inHand.set(layerInHand()));
        overview.add(note, "wmin 0, gap 10 8 4");
    }

    private Optional<String> layerInHand() {
        return bench.map.layers().map(layers -> layers.holdsGround() ? "the ground" : "\"" + layers.active() + "\"");
    }

    private void addReachSwitch(RuleMarks marks) {
        JTextArea legend = Widgets.named(Widgets.quietParagraph(""), "rules.legend", "What is reachable");
        marks.showsReach.bind(legend::setVisible);
        marks.reach.bind(reach -> legend.setText(legend(reach)));
        overview.add(Widgets.checkBox("rules.reach", "Show what is reachable", marks.showsReach), "gapleft 6");
        overview.add(legend, "wmin 0, gap 10 8");
    }

    private static String legend(RuleMarks.Reach reach) {
        String tiles = String.join(" or ", reach.tiles());
        return switch (reach.areas()) {
            case 0 -> tiles.isEmpty() ? "Waiting for the map to fill." : "There is no " + tiles + ".";
            case 1 -> "All " + tiles + " is one area.";
            default ->
                "Green is the main area of " + tiles + ". "
                        + (reach.areas() == 2 ? "The striped area is" : reach.areas() - 1 + " striped areas are")
                        + " cut off from it.";
        };
    }

    private RuleRow.Uses usesOf(MapRule rule) {
        return new RuleRow.Uses(
                () -> {
                    spotlight.turnTo(rule);
                    reveal.accept(bench.ruleMarks.framed.get());
                },
                () -> RuleKind.of(rule).ifPresent(kind -> openForm(kind, Optional.of(rule))),
                () -> bench.perform("Remove rule", RuleEdits.remove(rule)));
    }

    private void mend() {
        bench.perform("Mend rules", Edits.mend());
        spotlight.expectNews();
        referee.startOver();
    }

    private void openForm(RuleKind<?> kind, Optional<MapRule> old) {
        Consumer<MapRule> confirm = rule -> {
            closeForm();
            if (!old.equals(Optional.of(rule))) {
                bench.perform(
                        old.isEmpty() ? "Add rule" : "Change rule",
                        old.map(before -> RuleEdits.replace(before, rule)).orElseGet(() -> RuleEdits.add(rule)));
            }
            referee.chosen.set(Optional.of(rule));
        };
        form = new RuleForm(
                new Blanks(bench, tools, bench.map.tileset(), spotlight.drafted),
                bench.map::map,
                kind,
                old,
                confirm,
                this::closeForm);
        display(form.component());
    }

    private void closeForm() {
        if (form != null) {
            form.close();
            form = null;
            display(overview);
        }
    }

    private void display(JComponent content) {
        panel.removeAll();
        panel.add(content);
        panel.revalidate();
        panel.repaint();
        content.transferFocus();
    }
}
