package dev.tilewright.editor.space;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.render.iso.IsoRenderer;
import dev.tilewright.render.iso.IsoView;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * The live isometric view. Its pictures are made off the Swing thread, one at a time: whatever changes meanwhile goes into the
 * next. The brush is drawn over the latest, so it never waits for one.
 */
final class IsoCanvas extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final Color HALO = new Color(0x90101418, true);
    private static final Color LEVEL = new Color(0x4FD8FF);
    private static final Color SELECTED = new Color(0x7DB4FF);
    private static final Color PLANNED = new Color(0xFFD84A);
    private static final Color WRONG = new Color(0xFF5A4F);

    private final transient Workbench bench;
    private final transient Value<Integer> turn;
    private final transient Value<Boolean> cut;
    private final transient Value<Camera> camera = new Value<>(Camera.WHOLE);
    private final transient Executor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

    private transient @Nullable IsoRenderer renderer;
    private transient @Nullable Shot shot;
    private boolean busy;
    private boolean wanted;

    /** Whether more than the camera has changed since the last picture was begun. */
    private boolean rebuilt = true;

    /** A camera that is on the move gets drafts, and a smooth picture once it rests. */
    private boolean moved;

    /** @param reveal takes the cell that is clicked */
    IsoCanvas(Workbench bench, Value<Integer> turn, Value<Boolean> cut, Consumer<RoaringBitmap> reveal) {
        this.bench = bench;
        this.turn = turn;
        this.cut = cut;
        Widgets.named(this, "iso", "Isometric view");
        putClientProperty(FlatClientProperties.STYLE, "background: $Tilewright.desk");
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        Input input = new Input(reveal);
        addMouseListener(input);
        addMouseMotionListener(input);
        addMouseWheelListener(input);
        addHierarchyListener(event -> refresh());
        bench.map.onChange(this::follow);
        bench.onNewDocument(this::fit);
        camera.onChange(now -> {
            moved = true;
            refresh();
        });
        Stream.of(turn, cut, bench.preview.cells).forEach(value -> value.onChange(now -> rebuild()));
        bench.floors.current.onChange(floor -> {
            if (cut.get()) {
                rebuild();
            }
        });
        Stream.of(
                        bench.floors.current,
                        bench.selection,
                        bench.feedback.footprint,
                        bench.feedback.planned,
                        bench.feedback.refused,
                        bench.ruleMarks.framed)
                .forEach(value -> value.onChange(now -> repaint()));
    }

    void fit() {
        camera.set(Camera.WHOLE);
    }

    private void follow(Mirror.Change change) {
        if (change.isNewTileset()) {
            renderer = null;
        }
        if (change.isNewGrid() || !change.area().isEmpty()) {
            rebuild();
        }
    }

    @Override
    public void doLayout() {
        refresh();
    }

    private void rebuild() {
        rebuilt = true;
        refresh();
    }

    /** Later, so that all that one event changes makes one picture. */
    private void refresh() {
        if (!wanted) {
            wanted = true;
            EventQueue.invokeLater(this::shoot);
        }
    }

    private void shoot() {
        if (busy) {
            return;
        }
        wanted = false;
        if (!isShowing()
                || getWidth() <= 0
                || getHeight() <= 0
                || !bench.map.tileset().hasVoxels()) {
            return;
        }
        Supplier<IsoView> view = shot == null || rebuilt ? presentView() : shot::view;
        Topology grid = bench.map.topology();
        Camera aim = camera.get();
        Dimension window =
                new Dimension((int) Math.ceil(getWidth() * density()), (int) Math.ceil(getHeight() * density()));
        boolean draft = moved;
        wanted = draft;
        moved = false;
        rebuilt = false;
        busy = true;
        var unused = CompletableFuture.supplyAsync(() -> Shot.take(view.get(), grid, aim, window, draft), thread)
                .whenCompleteAsync(this::show, EventQueue::invokeLater);
    }

    /** Copies the cells, with what the brush would make of them, for another thread to build the view from. */
    private Supplier<IsoView> presentView() {
        IsoRenderer kept = renderer == null ? new IsoRenderer(bench.map.tileset()) : renderer;
        renderer = kept;
        Topology grid = bench.map.topology();
        int floors = cut.get() ? bench.floors.current.get() + 1 : grid.depth();
        int[] nodes = new int[grid.cell(0, 0, floors)];
        Arrays.setAll(nodes, bench.preview::nodeAt);
        int quarters = turn.get();
        return () -> kept.view(grid, cell -> nodes[cell], quarters, floors);
    }

    private void show(@Nullable Shot taken, @Nullable Throwable failure) {
        busy = false;
        shot = taken;
        if (failure != null) {
            bench.notice.set(Notice.warn("The isometric view could not be drawn. (" + failure.getCause() + ")"));
        }
        repaint();
        if (wanted) {
            shoot();
        }
    }

    /** Device pixels per unit of Swing's coordinates. */
    private double density() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Shot shown = shot;
        if (shown == null || !shown.grid().equals(bench.map.topology())) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.scale(1 / density(), 1 / density());
        g.drawImage(shown.image(), 0, 0, null);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (bench.floors.several.get()) {
            outline(g, Wireframe.level(shown, bench.floors.current.get()), LEVEL);
        }
        outline(g, Wireframe.around(shown, bench.selection.get()), SELECTED);
        outline(g, Wireframe.around(shown, bench.ruleMarks.framed.get()), WRONG);
        outline(g, Wireframe.around(shown, bench.feedback.refused.get()), WRONG);
        outline(g, Wireframe.around(shown, bench.feedback.planned.get()), PLANNED);
        outline(g, Wireframe.around(shown, bench.feedback.footprint.get()), Color.WHITE);
        g.dispose();
    }

    private void outline(Graphics2D g, Shape lines, Color color) {
        draw(g, lines, HALO, 2.5f);
        draw(g, lines, color, 1);
    }

    private void draw(Graphics2D g, Shape lines, Color color, float width) {
        g.setStroke(new BasicStroke(UIScale.scale(width) * (float) density()));
        g.setColor(color);
        g.draw(lines);
    }

    /** A drag pans, the wheel zooms, and a click goes to the cell. */
    private final class Input extends MouseAdapter {
        private final Consumer<RoaringBitmap> reveal;
        private Point2D grabbed = new Point2D.Double();

        Input(Consumer<RoaringBitmap> reveal) {
            this.reveal = reveal;
        }

        private Point2D pixel(MouseEvent event) {
            return new Point2D.Double(event.getX() * density(), event.getY() * density());
        }

        @Override
        public void mousePressed(MouseEvent event) {
            grabbed = pixel(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            Point2D at = pixel(event);
            if (shot != null) {
                camera.set(camera.get()
                        .panned(
                                shot.view(),
                                shot.grid(),
                                shot.size(),
                                at.getX() - grabbed.getX(),
                                at.getY() - grabbed.getY()));
            }
            grabbed = at;
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            if (shot != null) {
                double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
                camera.set(camera.get().zoomed(shot.view(), shot.grid(), shot.size(), factor, pixel(event)));
            }
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            int cell = shot != null && shot.grid().equals(bench.map.topology())
                    ? shot.cellAt(pixel(event))
                    : Topology.NONE;
            if (cell != Topology.NONE) {
                reveal.accept(RoaringBitmap.bitmapOf(cell));
            }
        }
    }
}
