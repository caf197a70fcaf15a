package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Ripple;
import dev.tilewright.core.edit.Session;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Question;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Timer;
import org.roaringbitmap.RoaringBitmap;

/** Plays back, slowly, how the last edit reopened cells and then narrowed them again. */
final class WaveReplay {
    private static final int FRAME_MILLIS = 40;
    private static final int FRAMES = 75;
    private static final int FRAMES_HELD = 30;

    private final Workbench bench;
    private final Timer timer = new Timer(FRAME_MILLIS, event -> advance());
    private final Question<List<Ripple>> question;
    private List<Ripple> ripples = List.of();
    private int frame;

    WaveReplay(Workbench bench) {
        this.bench = bench;
        this.question = new Question<>(bench, this::start);
    }

    void declare(Actions actions) {
        actions.add("view.replay", "Replay the Last Edit's Waves", () -> question.ask(Session::ripples))
                .keys("menu shift R");
        bench.standing.onChange(standing -> stop());
    }

    private void start(List<Ripple> all) {
        stop();
        // A cell is narrowed many times over, but only a turn from one wave to the other shows.
        Map<Integer, Ripple> latest = new HashMap<>();
        ripples = new ArrayList<>();
        for (Ripple ripple : all) {
            if (!ripple.equals(latest.put(ripple.cell(), ripple))) {
                ripples.add(ripple);
            }
        }
        frame = 0;
        if (all.isEmpty()) {
            bench.notice.set(Notice.info("There are no waves to replay: paint or erase something first."));
        } else {
            bench.notice.set(
                    Notice.info("Blue rings: depropagation reopens cells. Red dots: propagation narrows them."));
            timer.start();
        }
    }

    private void advance() {
        if (++frame > FRAMES + FRAMES_HELD) {
            stop();
            return;
        }
        RoaringBitmap reopened = new RoaringBitmap();
        RoaringBitmap narrowed = new RoaringBitmap();
        for (Ripple ripple : ripples.subList(0, ripples.size() * Math.min(frame, FRAMES) / FRAMES)) {
            (ripple.reopened() ? reopened : narrowed).add(ripple.cell());
            (ripple.reopened() ? narrowed : reopened).remove(ripple.cell());
        }
        show(reopened, narrowed);
    }

    private void stop() {
        timer.stop();
        show(new RoaringBitmap(), new RoaringBitmap());
    }

    private void show(RoaringBitmap reopened, RoaringBitmap narrowed) {
        bench.explanation.reopened.set(reopened);
        bench.explanation.narrowed.set(narrowed);
    }
}
