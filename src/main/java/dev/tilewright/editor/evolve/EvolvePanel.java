package dev.tilewright.editor.evolve;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.panels.Gallery;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Sources;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Lays out the persona, the run's controls, its chart and levels, the player's route and the second pass. */
public final class EvolvePanel implements AutoCloseable {
    public final Value<Boolean> open = new Value<>(false);

    private final Workbench bench;
    private final Column column = new Column("insets 8 8 8 6, gap 4 4, wrap, hidemode 3", "[0:0, grow, fill]");
    private final JPanel panel = new JPanel(new BorderLayout());
    private final PersonaForm taste;
    private final TerrainForm terrain;
    private final Breeder breeder;
    private final Playtester playtester;
    private final JButton start;
    private final JButton pause;
    private final JButton cancel;
    private final JTextArea status = Widgets.named(Widgets.quietParagraph(""), "evolve.status", "Status");
    private final JTextArea scores = Widgets.named(Widgets.quietParagraph(""), "evolve.scores", "This map's scores");

    /** @param remembered keeps the persona from one start of the editor to the next */
    public EvolvePanel(Workbench bench, Choosers choosers, Value<String> remembered) {
        this.bench = bench;
        taste = new PersonaForm(remembered);
        terrain = new TerrainForm(bench.map);
        breeder = new Breeder(bench, taste.persona, terrain);
        playtester = new Playtester(bench, terrain);
        start = button("evolve.start", "Start", "Evolves the selection, or else the map", breeder::start);
        pause = button("evolve.pause", "Pause", "Stops, and keeps the levels", breeder::pause);
        cancel = button("evolve.cancel", "Cancel", "Stops, and drops the levels", breeder::cancel);
        column.add(taste.panel);
        column.add(terrain.panel);
        column.add(start, "split 3, sizegroup run, wmin 0");
        column.add(pause, "sizegroup run, wmin 0");
        column.add(cancel, "sizegroup run, wmin 0");
        column.add(status, "wmin 0");
        addResults();
        column.add(Widgets.checkBox("evolve.route", "Show the player's route", bench.footprints.shown));
        column.add(scores, "wmin 0");
        addDressing(choosers);
        panel.add(Widgets.scrolling(column));

        Stream.of(breeder.state, breeder.news, playtester.scores, taste.persona, terrain.walkable, bench.selection)
                .forEach(value -> value.onChange(now -> refresh()));
        bench.map.onChange(change -> refresh());
        bench.footprints.shown.bind(shown -> {
            refresh();
            if (shown && terrain.obstacle().isPresent()) {
                open.set(true);
            }
        });
        open.onChange(now -> breeder.pause());
    }

    public JComponent component() {
        return panel;
    }

    private static JButton button(String id, String text, String purpose, Runnable run) {
        JButton button = Widgets.named(new JButton(text), id, text);
        button.setToolTipText(purpose);
        button.setMargin(new Insets(2, 4, 2, 4));
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> run.run());
        return button;
    }

    private void addResults() {
        FitnessChart chart = new FitnessChart();
        Gallery<Run.Result> gallery = new Gallery<>(
                "evolve.levels", "", result -> "Fitness " + Scores.number(result.fitness(), 3), Run.Result::map);
        gallery.setTips(result -> "Click to take it: " + result.scores().words());
        gallery.onActivate(1, breeder::take);
        breeder.news.bind(news -> {
            chart.display(news.history());
            gallery.setItems(news.best());
        });
        breeder.state.bind(
                state -> Stream.of(chart, gallery).forEach(each -> each.setVisible(state != Breeder.State.IDLE)));
        column.add(chart, "h 116!");
        column.add(gallery, "h 218!");
    }

    private void addDressing(Choosers choosers) {
        column.add(
                button(
                        "evolve.dress",
                        "Dress as " + Scores.capitalised(Sources.DRESSING),
                        "Redraws an arena greybox with art",
                        () -> dress(() -> Sources.tileset(Sources.DRESSING))),
                "split 2, wmin 0");
        column.add(
                button(
                        "evolve.dressOther",
                        "Other Art…",
                        "Dresses the map in a tileset that has a meta-tile for each of its tiles",
                        () -> choosers.open("Dress With", "Tilesets", "json")
                                .ifPresent(file -> dress(() -> Sources.tileset(file.toString())))),
                "wmin 0");
    }

    private void dress(Supplier<Tileset> load) {
        Background.run(
                panel,
                "Reading the art",
                progress -> load.get(),
                art -> bench.changeTileset("Dress", new Dresser(art)));
    }

    private void refresh() {
        Breeder.State state = breeder.state.get();
        Optional<String> obstacle = terrain.obstacle();
        start.setEnabled(state != Breeder.State.RUNNING && obstacle.isEmpty());
        pause.setEnabled(state == Breeder.State.RUNNING);
        cancel.setEnabled(state != Breeder.State.IDLE);
        say(status, obstacle.orElseGet(this::progress));
        scores.setVisible(bench.footprints.shown.get() && obstacle.isEmpty());
        say(
                scores,
                playtester
                        .scores
                        .get()
                        .map(found -> "This map: fitness " + Scores.number(found.fitness(taste.persona.get()), 3) + ", "
                                + found.words() + ". Red is walked most.")
                        .orElse("Waiting for the map to fill."));
    }

    /** Setting the text would otherwise scroll the panel to it. */
    private static void say(JTextArea area, String text) {
        if (area.getCaret() instanceof DefaultCaret caret) {
            caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        }
        if (!area.getText().equals(text)) {
            area.setText(text);
        }
    }

    private String progress() {
        if (breeder.state.get() == Breeder.State.IDLE) {
            return "Start breeds " + (bench.hasSelection.get() ? "the selection" : "the whole map")
                    + " for this persona. Paint and locks hold, and the map changes only when you take a level.";
        }
        Run.News news = breeder.news.get();
        String when = (breeder.state.get() == Breeder.State.RUNNING
                        ? "Epoch "
                        : news.resting() ? "Settled at " : "Paused at ")
                + news.epoch()
                + (breeder.partSize() > 0 ? ", on " + breeder.partSize() + " cells. " : ". ");
        if (news.best().isEmpty()) {
            return news.epoch() > 0
                    ? when + "No level keeps the rules and the paint yet."
                    : when + "The first levels are not grown yet. A selection or a smaller map is quicker.";
        }
        return when + (breeder.partSize() > 0 ? "" : "Click to take one.");
    }

    @Override
    public void close() {
        breeder.cancel();
    }
}
