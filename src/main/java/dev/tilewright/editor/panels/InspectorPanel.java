package dev.tilewright.editor.panels;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.edit.Inspection;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.editor.state.Question;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Regions;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Mirror;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.roaringbitmap.RoaringBitmap;

/** The cell under the pointer: its path, what is still possible there, and what has a say in that. */
public final class InspectorPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int OPTIONS = 5;
    private static final String INVITATION = "Point at a cell.";

    private final transient Workbench bench;
    private final transient Question<Inspection> question;
    private final JLabel place = Widgets.quietLabel("");
    private final JTextArea path = Widgets.named(Widgets.paragraph(INVITATION), "inspector.path", "The cell's path");
    private final JLabel summary =
            Widgets.named(Widgets.quietLabel(" "), "inspector.summary", "What is still possible");
    private final transient List<JLabel> names = new ArrayList<>();
    private final transient List<JLabel> chances = new ArrayList<>();
    private final JTextArea influence = Widgets.named(Widgets.quietParagraph(""), "inspector.influence", "Influences");
    private final JTextArea answer = Widgets.named(Widgets.paragraph(""), "inspector.answer", "Why not here");
    private int cell = Topology.NONE;

    public InspectorPanel(Workbench bench) {
        super(new MigLayout("insets 8 10 6 10, gap 4 2, wrap 2, hidemode 3", "[0:0, grow, fill][40!, right]"));
        this.bench = bench;
        this.question = new Question<>(bench, this::display);
        add(Widgets.heading("Inspector"), "span, split 2, growx");
        add(place, "growx 0, wrap");
        add(path, "span, wmin 0, h 36!, gaptop 4");
        add(summary, "span, wmin 0");
        for (int i = 0; i < OPTIONS; i++) {
            names.add(Widgets.label(""));
            chances.add(Widgets.quietLabel(""));
            add(names.get(i), "h 18!, wmin 0");
            add(chances.get(i));
        }
        add(influence, "span, wmin 0, h 18!, gaptop 2");
        add(answer, "span, wmin 0, gaptop 4");
        answer.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.warningText");
        bench.explanation.answer.bind(text -> {
            answer.setText(text);
            answer.setVisible(!text.isEmpty());
        });
        bench.pointer.onChange(this::inspect);
        bench.explanation.showsInfluence.onChange(on -> inspect(bench.pointer.get()));
        bench.map.onChange(change -> {
            if (change.isNewGrid()) {
                forgetCell();
            } else if (!change.area().isEmpty()) {
                inspect(cell);
            }
        });
    }

    private void forgetCell() {
        cell = Topology.NONE;
        place.setText("");
        path.setText(INVITATION);
        summary.setText(" ");
        influence.setText("");
        for (int i = 0; i < OPTIONS; i++) {
            displayOption(i, List.of());
        }
    }

    /** The last cell stays on show when the pointer leaves the map, so that it can be read. */
    private void inspect(int pointed) {
        if (pointed != Topology.NONE) {
            cell = pointed;
            question.ask(session -> Inspection.of(session.draft(), pointed));
        }
    }

    private void display(Inspection found) {
        Mirror map = bench.map;
        MetaTree tree = map.tree();
        int state = map.state(found.cell());
        boolean painted = map.painted(found.cell()) != tree.root();
        List<Integer> nodes = Arrays.stream(map.tileset().paths().nodes(Cell.path(state)))
                .skip(painted ? 0 : 1)
                .boxed()
                .toList();
        place.setText((Cell.isLocked(state) ? "locked · " : "")
                + (!painted ? "" : Cell.isLaid(state) ? "from the recipe · " : "painted · ")
                + map.topology().describe(found.cell()));
        path.setText(nodes.isEmpty() ? "Nothing chosen yet" : Regions.describe(tree, nodes));
        summary.setText(String.format(
                Locale.ROOT,
                "%d %s possible · %.2f bits",
                found.terminals(),
                found.terminals() == 1 ? "tile" : "tiles",
                found.entropy()));
        summary.setToolTipText("With its neighbours as they are. The bits are the entropy of the choice below.");
        for (int i = 0; i < OPTIONS; i++) {
            displayOption(i, found.options());
        }
        influence.setText("Restricted by " + found.restrictors().getCardinality() + ", restricts "
                + found.restricted().getCardinality());
        boolean marked = bench.explanation.showsInfluence.get();
        bench.explanation.restrictors.set(marked ? found.restrictors() : new RoaringBitmap());
        bench.explanation.restricted.set(marked ? found.restricted() : new RoaringBitmap());
    }

    /** The last line sums up all the options that have none of their own. */
    private void displayOption(int line, List<Inspection.Option> options) {
        List<Inspection.Option> meant = options.stream()
                .skip(line)
                .limit(line == OPTIONS - 1 ? options.size() : 1)
                .toList();
        Tileset tileset = bench.map.tileset();
        boolean single = meant.size() == 1;
        names.get(line).setIcon(single ? NodeIcons.of(tileset, meant.get(0).node()) : null);
        names.get(line)
                .setText(
                        single
                                ? tileset.tree().name(meant.get(0).node())
                                : meant.isEmpty() ? "" : meant.size() + " others");
        chances.get(line)
                .setText(
                        meant.isEmpty()
                                ? ""
                                : Widgets.percent(meant.stream()
                                        .mapToDouble(Inspection.Option::probability)
                                        .sum()));
    }
}
