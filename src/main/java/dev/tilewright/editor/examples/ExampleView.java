package dev.tilewright.editor.examples;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import dev.tilewright.render.Images;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Shows one example. Dragging draws on it with the chosen tile, and a right-click picks from it. */
final class ExampleView extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Teaching teaching;
    /** Cells drawn in the present drag, which are learned when the button is let go. */
    private final transient Set<Point> drawn = new LinkedHashSet<>();

    private final transient IdentityHashMap<Picture, BufferedImage> images = new IdentityHashMap<>();
    private transient @Nullable Example example;
    private int index;

    ExampleView(Teaching teaching) {
        this.teaching = teaching;
        Widgets.named(this, "example", "The example");
        setToolTipText("Drag to draw on the example with the chosen tile. Right-click picks.");
        setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        Pencil pencil = new Pencil();
        addMouseListener(pencil);
        addMouseMotionListener(pencil);
    }

    void display(Example shown, int number) {
        example = shown;
        index = number;
        images.clear();
        repaint();
    }

    /** The size of a cell, in whole pixels where there is room, so that small examples stay crisp. */
    private double cellSize(Example shown) {
        double size = Math.min((double) getWidth() / shown.width(), (double) getHeight() / shown.height());
        return size < 2 ? size : Math.floor(size);
    }

    private Rectangle boundsOf(Example shown, int x, int y) {
        double size = cellSize(shown);
        int margin = (int) (getWidth() - size * shown.width()) / 2;
        int left = (int) (x * size);
        int top = (int) (y * size);
        return new Rectangle(margin + left, top, (int) ((x + 1) * size) - left, (int) ((y + 1) * size) - top);
    }

    private Optional<Point> cellAt(Point pixel) {
        return Optional.ofNullable(example).flatMap(shown -> {
            int x = (int) Math.floor((pixel.x - boundsOf(shown, 0, 0).x) / cellSize(shown));
            int y = (int) Math.floor(pixel.y / cellSize(shown));
            return x >= 0 && y >= 0 && x < shown.width() && y < shown.height()
                    ? Optional.of(new Point(x, y))
                    : Optional.empty();
        });
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        Example shown = example;
        if (shown == null) {
            return;
        }
        Optional<Symbol> ink = drawn.isEmpty() ? Optional.empty() : teaching.chosenSymbol();
        g.setColor(UIManager.getColor("Tilewright.emptyCell"));
        for (int y = 0; y < shown.height(); y++) {
            for (int x = 0; x < shown.width(); x++) {
                Rectangle cell = boundsOf(shown, x, y);
                if (!cell.isEmpty()) {
                    g.fillRect(cell.x, cell.y, cell.width, cell.height);
                    (drawn.contains(new Point(x, y)) ? ink : shown.at(x, y))
                            .map(symbol -> images.computeIfAbsent(symbol.picture(), Images::of))
                            .ifPresent(image -> g.drawImage(image, cell.x, cell.y, cell.width, cell.height, null));
                }
            }
        }
    }

    private final class Pencil extends MouseAdapter {
        private Point last = new Point();

        @Override
        public void mousePressed(MouseEvent event) {
            last = event.getPoint();
            if (SwingUtilities.isRightMouseButton(event)) {
                cellAt(last)
                        .flatMap(cell -> Objects.requireNonNull(example).at(cell.x, cell.y))
                        .ifPresent(teaching::choose);
            }
            mouseDragged(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
                int steps = 1 + (int) last.distance(event.getPoint());
                for (int step = 0; step <= steps; step++) {
                    cellAt(new Point(
                                    last.x + (event.getX() - last.x) * step / steps,
                                    last.y + (event.getY() - last.y) * step / steps))
                            .ifPresent(drawn::add);
                }
                last = event.getPoint();
                repaint();
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            List<Point> cells = List.copyOf(drawn);
            int target = index;
            drawn.clear();
            repaint();
            teaching.chosenSymbol()
                    .filter(symbol -> !cells.isEmpty())
                    .ifPresent(symbol -> teaching.change("Draw on the example", lesson -> {
                        Lesson changed = lesson;
                        for (Point cell : cells) {
                            changed = changed.withCell(target, cell.x, cell.y, symbol);
                        }
                        return changed;
                    }));
        }
    }
}
