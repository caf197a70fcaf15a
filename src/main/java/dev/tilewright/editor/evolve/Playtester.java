package dev.tilewright.editor.evolve;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.editor.state.Footprints;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.evolve.Player;
import dev.tilewright.evolve.Terrain;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import javax.swing.Timer;

/** While its route is shown, has the player walk the map whenever that has come to rest, on a thread of its own. */
final class Playtester {
    private static final int QUIET_MILLIS = 80;

    final Value<Optional<Scores>> scores = new Value<>(Optional.empty());

    private final Workbench bench;
    private final TerrainForm terrain;
    private final Timer quiet = new Timer(QUIET_MILLIS, event -> play());
    /** Counts changes, so that a walk of an older map is dropped. */
    private int version;

    Playtester(Workbench bench, TerrainForm terrain) {
        this.bench = bench;
        this.terrain = terrain;
        quiet.setRepeats(false);
        bench.map.onChange(change -> {
            if (change.isNewGrid()) {
                forget();
            }
            if (change.altersDocument()) {
                lookAgain();
            }
        });
        Stream.of(bench.footprints.shown, terrain.walkable, terrain.opaque)
                .forEach(value -> value.onChange(now -> lookAgain()));
        bench.footprints.shown.onChange(shown -> {
            if (shown) {
                terrain.obstacle().ifPresent(why -> bench.notice.set(Notice.info(why)));
            }
        });
    }

    private void lookAgain() {
        version++;
        quiet.restart();
    }

    private void forget() {
        scores.set(Optional.empty());
        bench.footprints.latest.set(Optional.empty());
    }

    private void play() {
        if (!bench.footprints.shown.get()
                || bench.map.unfinished() > 0
                || terrain.obstacle().isPresent()) {
            forget();
            return;
        }
        int played = version;
        TileMap map = bench.map.map();
        Terrain ground = terrain.terrain();
        ForkJoinPool.commonPool().execute(() -> {
            Player player = new Player(ground, map.topology());
            player.play(map);
            Scores found = Scores.of(player);
            Footprints.Walk walk = new Footprints.Walk(map.topology(), player.route());
            EventQueue.invokeLater(() -> {
                if (played == version) {
                    scores.set(Optional.of(found));
                    bench.footprints.latest.set(Optional.of(walk));
                }
            });
        });
    }
}
