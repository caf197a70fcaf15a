package dev.tilewright.editor.panels;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** States of the map that the designer has put by, to return to. */
public final class SnapshotsPanel {
    private final Workbench bench;
    private final Gallery<Snapshot> gallery = new Gallery<>(
            "snapshots",
            "Take a snapshot before you try something, and double-click it to come back. Snapshots are saved with the map.",
            Snapshot::name,
            Snapshot::map);
    private final JPanel panel;

    public SnapshotsPanel(Workbench bench, Actions actions) {
        this.bench = bench;
        actions.add("snapshot.take", "Take Snapshot", this::take).keys("menu T").icon("snapshot");
        addForChosen(actions, "restore", "Restore Snapshot", this::restore);
        addForChosen(actions, "compare", "Compare with Snapshot…", this::compare);
        addForChosen(actions, "rename", "Rename Snapshot…", this::rename);
        addForChosen(
                actions,
                "delete",
                "Delete Snapshot",
                snapshot -> bench.perform("Delete " + snapshot.name(), Edits.deleteSnapshot(snapshot)));
        gallery.onActivate(2, this::restore);
        panel = gallery.under(Stream.of("take", "restore", "compare", "rename", "delete")
                .map(id -> actions.button("snapshot." + id))
                .toArray(JComponent[]::new));
        gallery.setItems(bench.map.frame().snapshots());
        bench.map.onChange(this::follow);
    }

    public JComponent component() {
        return panel;
    }

    private void addForChosen(Actions actions, String id, String name, Consumer<Snapshot> action) {
        actions.add("snapshot." + id, name, () -> gallery.chosen().ifPresent(action))
                .icon(id)
                .enabledBy(gallery.hasChoice);
    }

    private void follow(Mirror.Change change) {
        List<Snapshot> now = change.after().snapshots();
        if (!now.equals(change.before().snapshots())) {
            gallery.setItems(now);
            if (now.size() > change.before().snapshots().size()) {
                gallery.chooseLast();
            }
        }
    }

    private void take() {
        bench.perform("Take snapshot", draft -> {
            List<String> taken = draft.snapshots().stream().map(Snapshot::name).toList();
            String name = IntStream.iterate(taken.size() + 1, number -> number + 1)
                    .mapToObj(number -> "Snapshot " + number)
                    .filter(candidate -> !taken.contains(candidate))
                    .findFirst()
                    .orElseThrow();
            return Edits.takeSnapshot(name).applyTo(draft);
        });
        bench.notice.set(Notice.info("Took a snapshot. Double-click it under Snapshots to come back."));
    }

    private void restore(Snapshot snapshot) {
        bench.perform("Restore " + snapshot.name(), Edits.restore(snapshot.map()));
    }

    private void compare(Snapshot snapshot) {
        TileMap now = bench.map.map();
        Component window = SwingUtilities.getRoot(panel);
        Background.run(
                window, "Comparing", progress -> new Comparison(snapshot.map(), Layered.groundOf(now)), comparison -> {
                    if (Dialogs.form(window, "Compare", comparison.component(snapshot.name()), "Restore Snapshot")) {
                        restore(snapshot);
                    }
                });
    }

    private void rename(Snapshot snapshot) {
        Dialogs.askName(panel, "Rename Snapshot", snapshot.name())
                .ifPresent(name -> bench.perform("Rename snapshot", Edits.renameSnapshot(snapshot, name)));
    }
}
