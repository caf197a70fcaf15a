package dev.tilewright.editor.panels;

import dev.tilewright.core.InOrder;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Futures;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.roaringbitmap.RoaringBitmap;

/** Other ways to fill the map or the selection, made in the background while this panel is in view. */
public final class FuturesPanel {
    private static final int COUNT = 6;
    private static final int QUIET_MILLIS = 400;
    /** Futures of a larger map are made only when asked for. */
    private static final int LARGEST_UNASKED = 512 * 512;

    private static final int CONTEXT = 3;

    /** The thumbnail shows the selection with a little of what is around it. */
    private record Choice(int number, TileMap map, TileMap shown) {}

    private final Workbench bench;
    private final Gallery<Choice> gallery = new Gallery<>(
            "futures",
            "Other ways to fill the map, or the selection, around what you painted. Click one to take it.",
            choice -> "Future " + choice.number(),
            Choice::shown);
    private final JPanel panel;
    private final Timer quiet = new Timer(QUIET_MILLIS, event -> refreshIfStale());
    private final List<Choice> choices = new ArrayList<>();
    /** The maps that the choices suit: the one that they were made from, and each other. */
    private final List<TileMap> suited = new ArrayList<>();

    private AtomicBoolean cancelled = new AtomicBoolean();
    private int made;

    public FuturesPanel(Workbench bench, Actions actions) {
        this.bench = bench;
        actions.add("futures.more", "More Futures", this::make).icon("dice");
        panel = gallery.under(actions.captionedButton("futures.more"));
        gallery.onActivate(1, this::take);
        quiet.setRepeats(false);
        bench.map.onChange(change -> {
            if (change.altersDocument()) {
                quiet.restart();
            }
        });
        bench.selection.onChange(cells -> forget());
        bench.onNewDocument(this::forget);
        panel.addHierarchyListener(event -> quiet.restart());
    }

    public JComponent component() {
        return panel;
    }

    private void forget() {
        drop();
        quiet.restart();
    }

    private boolean isStale() {
        return suited.stream().noneMatch(bench.map::shows);
    }

    private void refreshIfStale() {
        if (!panel.isDisplayable() || isStale()) {
            drop();
            made = 0;
            if (panel.isShowing() && bench.map.topology().size() <= LARGEST_UNASKED) {
                make();
            }
        }
    }

    private void drop() {
        cancelled.set(true);
        suited.clear();
        choices.clear();
        gallery.setItems(choices);
    }

    private void make() {
        drop();

        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        TileMap map = bench.map.map();
        suited.add(map);
        RoaringBitmap part = bench.selection.get();
        int first = made + 1;
        made += COUNT;
        Thread maker = new Thread(() -> make(map, part, first, stop), "tilewright-futures");
        maker.setDaemon(true);
        maker.start();
    }

    private void make(TileMap map, RoaringBitmap part, int first, AtomicBoolean stop) {
        RoaringBitmap surroundings =
                Box.around(map.topology(), part).grown(CONTEXT).cells(map.topology());
        InOrder.Task<Optional<Choice>> makeOne = (index, failed) -> stop.get()
                ? Optional.empty()
                : Futures.of(map, part, first + index, () -> stop.get() || failed.getAsBoolean())
                        .map(future -> new Choice(
                                first + index,
                                future,
                                part.isEmpty()
                                        ? future
                                        : Template.cut(future, surroundings).map()));
        // Several waves of a large map might not fit in memory together.
        int atOnce =
                map.topology().size() <= LARGEST_UNASKED ? Runtime.getRuntime().availableProcessors() : 1;
        InOrder.run(
                COUNT,
                atOnce,
                makeOne,
                result -> result.ifPresent(choice -> EventQueue.invokeLater(() -> offer(choice, stop))));
    }

    private void offer(Choice choice, AtomicBoolean stop) {
        if (!stop.get()) {
            choices.add(choice);
            suited.add(choice.map());
            gallery.setItems(choices);
        }
    }

    /** A future made before a later edit would undo that edit. */
    private void take(Choice choice) {
        if (!isStale()) {
            bench.perform("Take future " + choice.number(), Edits.restore(choice.map()));
        }
    }
}
