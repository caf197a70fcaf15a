package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.testing.Maps;
import org.junit.jupiter.api.Test;

class WorkerFaultTest extends DeskTest {
    @Test
    void aFaultOnTheWorkerIsToldAndTheWorkGoesOn() {
        TileMap painted = desk.pick("water").drag(5, 5, 9, 5).map();
        Thread.UncaughtExceptionHandler strict = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, expected) -> {});
        desk.then(() -> desk.bench.worker.run(session -> session.perform("Fail", draft -> {
            Edits.clear().applyTo(draft);
            throw new IllegalStateException("out of the blue");
        })));
        Thread.setDefaultUncaughtExceptionHandler(strict);

        assertThat(desk.notice()).contains("your work is safe", "out of the blue");
        assertThat(Maps.differing(painted, desk.map())).isEmpty();
        assertOneUndoStep("Paint water");
    }
}
