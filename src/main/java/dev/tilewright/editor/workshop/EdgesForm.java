package dev.tilewright.editor.workshop;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.edges.EdgeMatcher;
import java.awt.Component;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Asks how alike edges must be, and counts the pairs that this would allow. */
final class EdgesForm {
    /** Past this, unlike grounds match. */
    private static final int LOOSEST = 50;

    private final List<Tile> tiles;
    private final EdgeMatcher matcher;
    private final Value<Integer> tolerance = new Value<>(0);
    private final JLabel percent = Widgets.label("");
    private final JLabel pairs = Widgets.named(Widgets.label("Counting…"), "edges.pairs", "Pairs that match");
    private final JLabel lonely = Widgets.quietLabel(" ");
    private boolean counting;

    EdgesForm(List<Tile> tiles) {
        this.tiles = tiles;
        matcher = new EdgeMatcher(tiles);
    }

    /** What works out the rules to add, which can take a while; empty if the dialog is cancelled. */
    Optional<Supplier<List<Rule>>> ask(Component owner) {
        JPanel form = new JPanel(new MigLayout("insets 0, wrap 3", "[][260, grow, fill][36!, right]"));
        form.add(
                Widgets.quietParagraph("Two tiles may touch where the pixels along their edges are alike."
                        + " Raise the tolerance for textured or shaded art."),
                "span, width 380!, height 36!");
        form.add(Widgets.label("Tolerance"));
        form.add(Widgets.slider("edges.tolerance", "Tolerance", 0, LOOSEST, tolerance));
        form.add(percent);
        form.add(pairs, "span, gaptop 8");
        form.add(lonely, "span");
        tolerance.bind(value -> {
            percent.setText(value + "%");
            count();
        });
        if (!Dialogs.form(owner, "Propose Rules from Edges", form, "Allow Pairs")) {
            return Optional.empty();
        }
        int chosen = tolerance.get();
        return Optional.of(() -> matcher.rules(chosen));
    }

    /** One count runs at a time, off the Swing thread, and the next catches up with the slider. */
    private void count() {
        if (counting) {
            return;
        }
        counting = true;
        int counted = tolerance.get();
        CompletableFuture<?> unused = CompletableFuture.supplyAsync(() -> matcher.rules(counted))
                .thenAcceptAsync(rules -> show(rules, counted), EventQueue::invokeLater);
    }

    private void show(List<Rule> rules, int counted) {
        pairs.setText(EdgeMatcher.pairs(rules, Axis.X) + " left-right and " + EdgeMatcher.pairs(rules, Axis.Y)
                + " top-bottom pairs");
        lonely.setText(EdgeMatcher.surrounded(rules).size() + " of " + tiles.size()
                + " tiles find a neighbour on every side.");
        counting = false;
        if (counted != tolerance.get()) {
            count();
        }
    }
}
