package dev.tilewright.editor.worker;

import dev.tilewright.core.edit.Frame;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.States;
import dev.tilewright.core.generate.Chooser;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.wave.Wave;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Sends batches to the mirror, one at a time: while the Swing thread is busy, changes gather into the next. */
final class Publisher {
    /** The entropy, in nats, that shows as the brightest. */
    private static final double BRIGHTEST = 2.5;

    private final Mirror mirror;
    private final Runnable wake;
    private final AtomicBoolean inFlight = new AtomicBoolean();
    private final List<Runnable> followers = new ArrayList<>();
    private @Nullable Batch last;
    private boolean withEntropy;

    Publisher(Mirror mirror, Runnable wake) {
        this.mirror = mirror;
        this.wake = wake;
    }

    void afterNextBatch(Runnable follower) {
        followers.add(follower);
    }

    /** Makes the next batch hold every cell. */
    void startOver() {
        last = null;
    }

    void includeEntropy(boolean wanted) {
        withEntropy = wanted;
        if (wanted) {
            startOver();
        }
    }

    void publish(Session session) {
        if (inFlight.get()) {
            return;
        }
        Batch batch = gather(session);
        if (followers.isEmpty() && last != null && batch.addsNothingTo(last)) {
            return;
        }
        last = batch;
        List<Runnable> then = List.copyOf(followers);
        followers.clear();
        inFlight.set(true);
        EventQueue.invokeLater(() -> {
            inFlight.set(false);
            wake.run();
            mirror.apply(batch);
            then.forEach(Runnable::run);
        });
    }

    private Batch gather(Session session) {
        Frame frame = session.draft().frame();
        Wave wave = session.draft().wave();
        RoaringBitmap changed = session.drainChanged();
        if (last == null || (withEntropy && !last.frame().settings().equals(frame.settings()))) {
            changed = wave.topology().cells();
        }
        States entropies = States.of(new RoaringBitmap(), cell -> 0);
        if (withEntropy && !changed.isEmpty()) {
            Chooser chooser = new Chooser(wave, frame.settings(), Job.wholeMap(Order.AUTO));
            entropies = States.of(
                    changed,
                    cell -> wave.isUnfinished(cell)
                            ? 1 + (int) (254 * Math.min(1, chooser.entropy(cell) / BRIGHTEST))
                            : 0);
        }
        return new Batch(
                frame,
                States.of(changed, wave::state),
                entropies,
                session.standing(),
                wave.unfinishedCount(),
                session.hasWork());
    }
}
