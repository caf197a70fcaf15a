package dev.tilewright.editor.evolve;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** The best and the mean fitness over the epochs. */
final class FitnessChart extends JComponent {
    private static final long serialVersionUID = 1L;
    private static final Color BEST = new Color(0x2F8FE8);
    private static final Color MEAN = new Color(0xD9822B);
    private static final int TICKS = 4;
    private static final double LEAST_SPAN = 0.01;

    private transient List<Run.Sample> history = List.of();

    /** From one round number to another, in round steps. */
    private record Scale(double low, double high, double step) {
        static Scale around(double low, double high) {
            double rough = Math.max(LEAST_SPAN, high - low) / TICKS;
            double unit = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
            double first = Math.floor(low / step) * step;
            return new Scale(first, Math.max(first + step, Math.ceil(high / step) * step), step);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                    .mapToDouble(tick -> low + tick * step)
                    .toArray();
        }

        String label(double value) {
            return Scores.number(value, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
        }

        int pixel(double value, int from, int to) {
            return (int) Math.round(from + (value - low) / (high - low) * (to - from));
        }
    }

    void display(List<Run.Sample> samples) {
        history = samples;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(UIManager.getFont("small.font"));
        FontMetrics text = g.getFontMetrics();
        Scale across = Scale.around(
                0,
                Math.max(10, history.stream().mapToInt(Run.Sample::epoch).max().orElse(0)));
        Scale up = Scale.around(
                history.stream().mapToDouble(Run.Sample::mean).min().orElse(0),
                history.stream().mapToDouble(Run.Sample::best).max().orElse(1));
        int left = text.stringWidth("-0.000 ");
        int top = text.getHeight() * 3 / 2;
        Rectangle area = new Rectangle(
                left, top, getWidth() - left - text.stringWidth("000"), getHeight() - top - text.getHeight() - 3);
        paintAxes(g, area, across, up);
        int x = paintKey(g, "mean", MEAN, getWidth());
        paintKey(g, "best", BEST, x);
        g.setStroke(new BasicStroke(UIScale.scale(1f)));
        paintCurve(g, area, across, up, Run.Sample::mean, MEAN);
        g.setStroke(new BasicStroke(UIScale.scale(2f), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        paintCurve(g, area, across, up, Run.Sample::best, BEST);
        g.dispose();
    }

    private static void paintAxes(Graphics2D g, Rectangle area, Scale across, Scale up) {
        FontMetrics text = g.getFontMetrics();
        int bottom = area.y + area.height;
        for (double tick : up.ticks()) {
            int y = up.pixel(tick, bottom, area.y);
            g.setColor(UIManager.getColor("Component.borderColor"));
            g.drawLine(area.x, y, area.x + area.width, y);
            g.setColor(UIManager.getColor("Tilewright.quietText"));
            g.drawString(up.label(tick), area.x - text.stringWidth(up.label(tick) + " "), y + text.getAscent() / 3);
        }
        for (double tick : across.ticks()) {
            int x = across.pixel(tick, area.x, area.x + area.width);
            g.drawLine(x, bottom, x, bottom + 2);
            g.drawString(
                    across.label(tick), x - text.stringWidth(across.label(tick)) / 2, bottom + 3 + text.getAscent());
        }
        g.drawString("Fitness by epoch", 0, text.getAscent());
    }

    /** Draws it up to {@code right}, and returns where the next may end. */
    private static int paintKey(Graphics2D g, String name, Color color, int right) {
        FontMetrics text = g.getFontMetrics();
        int x = right - text.stringWidth(name);
        g.setColor(UIManager.getColor("Tilewright.quietText"));
        g.drawString(name, x, text.getAscent());
        g.setColor(color);
        g.fillRect(x - UIScale.scale(14), text.getAscent() * 3 / 5, UIScale.scale(11), UIScale.scale(3));
        return x - UIScale.scale(22);
    }

    private void paintCurve(
            Graphics2D g, Rectangle area, Scale across, Scale up, ToDoubleFunction<Run.Sample> value, Color color) {
        g.setColor(color);
        g.drawPolyline(
                history.stream()
                        .mapToInt(each -> across.pixel(each.epoch(), area.x, area.x + area.width))
                        .toArray(),
                history.stream()
                        .mapToInt(each -> up.pixel(value.applyAsDouble(each), area.y + area.height, area.y))
                        .toArray(),
                history.size());
    }
}
