package dev.tilewright.editor.panels;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.edit.Timeline;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Pace;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The generator's controls, and a slider that winds its work back and forth, with markers to return to. */
public final class TimelinePanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int TICKS = 1000;
    private static final String STEP = "Timeline";

    private final transient Workbench bench;
    private final transient TreeSet<Integer> markers = new TreeSet<>();
    private final LiveSlider slider;
    private transient Workbench.@Nullable Gesture scrub;

    public TimelinePanel(Workbench bench, Actions actions) {
        super(new MigLayout("insets 2 6 2 6, gap 1, fillx", "[][][]8[][84!]10[][0:0, grow, fill][]"));
        this.bench = bench;
        slider = new LiveSlider(TICKS, (tick, dragging) -> seek(tick), () -> {});
        Widgets.named(slider, "timeline", "Timeline");
        slider.setToolTipText("Winds generation back and forth. Run goes on from there in a new way.");
        actions.add("timeline.mark", "Set or Remove Marker", this::toggleMarker)
                .keys("M")
                .icon("marker");
        actions.add(
                        "timeline.back",
                        "Back to Marker",
                        () -> jumpTo(Objects.requireNonNullElse(markers.lower(slider.getValue()), 0)))
                .keys("COMMA");
        actions.add(
                        "timeline.forward",
                        "On to Marker",
                        () -> jumpTo(Objects.requireNonNullElse(markers.higher(slider.getValue()), TICKS)))
                .keys("PERIOD");

        Stream.of("run", "pause", "step").forEach(id -> add(actions.button("generator." + id)));
        add(Widgets.quietLabel("Speed"));
        add(
                Widgets.slider(
                        "generator.speed",
                        "Speed of generation; at the far right, instant",
                        0,
                        Pace.INSTANT,
                        bench.speed),
                "w 84!");
        add(Widgets.quietLabel("Timeline"));
        add(slider);
        add(actions.button("timeline.mark"));
        bench.map.onChange(change -> follow());
        bench.onNewDocument(() -> {
            markers.clear();
            repaint();
        });
        follow();
    }

    /** Moves in a row are one undo step. */
    private void seek(int tick) {
        if (scrub == null || scrub.isOver()) {
            scrub = bench.begin(STEP);
        }
        scrub.seek((double) tick / TICKS);
    }

    private void jumpTo(int tick) {
        slider.display(tick);
        seek(tick);
    }

    /** While wound back, the slider knows better than the count of unfinished cells where it stands. */
    private void follow() {
        if (scrub == null || scrub.isOver()) {
            slider.display((int) Math.round(TICKS * Timeline.positionOf(bench.map.frame(), bench.map.unfinished())));
        }
    }

    private void toggleMarker() {
        if (!markers.remove(slider.getValue())) {
            markers.add(slider.getValue());
        }
        repaint();
    }

    @Override
    public void paint(Graphics graphics) {
        super.paint(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(UIManager.getColor("Tilewright.warningText"));
        int inset = UIScale.scale(8);
        int size = UIScale.scale(4);
        for (int marker : markers) {
            int x = slider.getX() + inset + marker * (slider.getWidth() - 2 * inset) / TICKS;
            g.fillPolygon(new int[] {x - size, x + size, x}, new int[] {1, 1, 1 + size * 3 / 2}, 3);
        }
        g.dispose();
    }
}
