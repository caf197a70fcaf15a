package dev.tilewright.editor.canvas;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import org.roaringbitmap.RoaringBitmap;

/** Shows the map. It repaints only the cells that are in view and have changed. */
public final class MapCanvas extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int REPEATS = 8;

    private final transient Mirror map;
    private final transient Value<Integer> floor;
    private final transient Viewport viewport;
    private final transient Layers layers;
    private final transient Value<Boolean> tiled = new Value<>(false);
    private boolean fittedBeforeTiling;
    private transient Extent extent;
    private transient BufferedImage buffer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    /** When this changes, the map is fitted to the view. */
    private record Extent(int tileWidth, int columns, int rows) {
        static Extent of(Tiling ground) {
            return new Extent(
                    ground.tileset().tileWidth(),
                    ground.topology().width(),
                    ground.topology().height());
        }
    }

    public MapCanvas(Workbench bench, Toolbox tools, Actions actions) {
        map = bench.map;
        floor = bench.floors.current;
        viewport = new Viewport(map);
        extent = Extent.of(map.ground());
        layers = new Layers(bench, tools, actions, this::repaint);
        Widgets.named(this, "canvas", "Map. Arrow keys move the brush and Enter applies it.");
        putClientProperty(FlatClientProperties.STYLE, "background: $Tilewright.desk");
        setFocusable(true);
        new CanvasInput(this, bench, tools).install();
        map.onChange(this::show);
        bench.feedback.all().forEach(this::follow);
        bench.explanation.all().forEach(this::follow);
        follow(bench.selection);
        follow(bench.preview.cells);
        bench.explanation.chain.onChange(chain -> repaint());
        bench.ruleMarks.all().forEach(cells -> cells.onChange(now -> repaint()));
        bench.ruleMarks.reach.onChange(reach -> repaint());
        bench.brush.node.onChange(node -> repaint());
        floor.onChange(now -> repaint());
        tiled.onChange(this::showTiled);
        actions.toggle("view.tiled", "Tiled Preview", tiled)
                .hint("Repeats the map on all sides, to show how it joins.");

        actions.add("view.zoomIn", "Zoom In", () -> zoomBy(1, middle()))
                .keys(
                        "menu EQUALS",
                        "menu PLUS",
                        "menu ADD",
                        "menu shift EQUALS",
                        "EQUALS",
                        "shift EQUALS",
                        "PLUS",
                        "ADD");
        actions.add("view.zoomOut", "Zoom Out", () -> zoomBy(-1, middle()))
                .keys("menu MINUS", "menu SUBTRACT", "MINUS", "SUBTRACT");
        actions.add("view.actualSize", "Actual Size", this::showActualSize).keys("menu 0");
        actions.add("view.fit", "Fit Map", this::fit).keys("menu SLASH").icon("fit");
    }

    /** Device pixels per pixel of the art. */
    public Value<Double> zoom() {
        return viewport.zoom;
    }

    public void fit() {
        viewport.fit();
        repaint();
    }

    /** Steps back to show the repeats, and forward again afterwards. */
    private void showTiled(boolean on) {
        if (!on && fittedBeforeTiling) {
            fit();
        } else {
            fittedBeforeTiling = viewport.isFitted();
            zoomBy(on ? -1 : 1, middle());
        }
    }

    private void showActualSize() {
        viewport.zoomTo(Math.max(1, Math.rint(density())), middle().x * density(), middle().y * density());
        repaint();
    }

    public void zoomBy(int direction, Point about) {
        viewport.zoomBy(direction, about.x * density(), about.y * density());
        repaint();
    }

    public void pan(int dx, int dy) {
        viewport.pan((int) Math.round(dx * density()), (int) Math.round(dy * density()));
        repaint();
    }

    /** Goes to the floor of the first of the cells, and pans to it unless it is in view. */
    public void reveal(RoaringBitmap cells) {
        if (!cells.isEmpty()) {
            floor.set(map.topology().z(cells.first()));
            Point at = middleOf(map.topology().x(cells.first()), map.topology().y(cells.first()));
            if (!contains(at)) {
                pan(middle().x - at.x, middle().y - at.y);
            }
        }
    }

    /** The coordinates of the cell under a point of this component, possibly off the map. */
    Point cellAt(Point point) {
        return new Point(viewport.columnAt((point.x + 0.5) * density()), viewport.rowAt((point.y + 0.5) * density()));
    }

    /** The point of this component in the middle of a cell. */
    public Point middleOf(int x, int y) {
        return new Point((int) ((viewport.left(x) + viewport.cellWidth() / 2) / density()), (int)
                ((viewport.top(y) + viewport.cellHeight() / 2) / density()));
    }

    Point middle() {
        return new Point(getWidth() / 2, getHeight() / 2);
    }

    /** Device pixels per unit of Swing's coordinates. */
    private double density() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    @Override
    public void doLayout() {
        viewport.resize((int) (getWidth() * density()), (int) (getHeight() * density()));
    }

    private void show(Mirror.Change change) {
        Extent before = extent;
        extent = Extent.of(map.ground());
        if (!before.equals(extent)) {
            fit();
        } else if (change.isNewGrid()
                || change.altersLayers()
                || !change.before().settings().overlay().equals(map.settings().overlay())
                || !change.before()
                        .settings()
                        .weightMaps()
                        .equals(change.after().settings().weightMaps())) {
            repaint();
        } else {
            repaintCells(change.area());
        }
    }

    /** Repaints where a set of cells was and is, whenever it changes. */
    private void follow(Value<RoaringBitmap> cells) {
        Rectangle shown = new Rectangle();
        cells.onChange(now -> {
            repaintCells(shown);
            Box box = Box.around(map.topology(), now);
            shown.setBounds(box.x(), box.y(), box.width(), box.height());
            repaintCells(shown);
        });
    }

    private void repaintCells(Rectangle cells) {
        if (cells.isEmpty()) {
            return;
        }
        // A cell's outline depends on its neighbours.
        Rectangle area = viewport.pixels(new Rectangle(cells.x - 1, cells.y - 1, cells.width + 2, cells.height + 2));
        repaint(tiled.get() ? getVisibleRect() : scaled(area, 1 / density()));
    }

    private static Rectangle scaled(Rectangle area, double factor) {
        return AffineTransform.getScaleInstance(factor, factor)
                .createTransformedShape(area)
                .getBounds();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Rectangle clip = scaled(graphics.getClipBounds(), density());
        Topology topology = map.topology();
        int repeats = tiled.get() ? REPEATS : 0;
        Lanes columns = new Lanes(
                clip.x, clip.x + clip.width, viewport.left(0), viewport.cellWidth(), topology.width(), repeats);
        Lanes rows = new Lanes(
                clip.y, clip.y + clip.height, viewport.top(0), viewport.cellHeight(), topology.height(), repeats);
        if (columns.count() == 0 || rows.count() == 0) {
            return;
        }
        int width = columns.start(columns.count());
        int height = rows.start(rows.count());
        if (width > buffer.getWidth() || height > buffer.getHeight()) {
            buffer = new BufferedImage(
                    Math.max(width, buffer.getWidth()),
                    Math.max(height, buffer.getHeight()),
                    BufferedImage.TYPE_INT_RGB);
        }
        layers.paint(new CellRaster(topology, floor.get(), columns, rows, buffer));

        Graphics2D device = (Graphics2D) graphics.create();
        AffineTransform at = device.getTransform();
        device.setTransform(
                AffineTransform.getTranslateInstance(Math.rint(at.getTranslateX()), Math.rint(at.getTranslateY())));
        device.drawImage(buffer.getSubimage(0, 0, width, height), columns.origin(), rows.origin(), null);
        layers.paintOver(device, viewport);
        device.dispose();
    }
}
