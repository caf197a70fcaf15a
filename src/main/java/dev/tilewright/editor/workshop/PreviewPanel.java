package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.panels.Thumbnails;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.render.MapPainter;
import dev.tilewright.workshop.Design;
import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A small map of the design, made anew off the Swing thread at every change; or the reason why there is none. */
final class PreviewPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int COLUMNS = 18;
    private static final int ROWS = 15;
    private static final int CELL = 16;
    private static final int SIDE_IN_3D = 10;
    private static final int RIM_IN_3D = 3;

    private final transient Workshop workshop;
    private final transient ExecutorService thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    /** Counts requests, so that each one cancels those before it. */
    private final AtomicLong latest = new AtomicLong();

    private final transient Value<Boolean> onlyMetaTile = new Value<>(false);
    private final JLabel picture = Widgets.named(new JLabel(), "preview.map", "Preview map");
    private final JTextArea reason = Widgets.named(Widgets.paragraph(""), "preview.reason", "Why there is no preview");
    private long seed = 1;

    private record Result(
            Optional<Tileset> tileset, @Nullable BufferedImage image, String reason) {}

    PreviewPanel(Workshop workshop, Actions actions) {
        super(new MigLayout("insets 6 10 4 10, gap 4, hidemode 3", "[grow][]"));
        this.workshop = workshop;
        actions.add("preview.reseed", "Another Preview", () -> {
                    seed++;
                    request();
                })
                .keys("menu D")
                .icon("dice");
        JCheckBox only = Widgets.checkBox("preview.only", "Only the open meta-tile", onlyMetaTile);
        reason.setOpaque(true);
        reason.putClientProperty(FlatClientProperties.STYLE, "background: $Tilewright.emptyCell");
        reason.setBorder(BorderFactory.createEmptyBorder(16, 16, 16, 16));
        String box = "span, w " + COLUMNS * CELL + "!, h " + ROWS * CELL + "!";
        add(Widgets.heading("Preview"));
        add(actions.button("preview.reseed"), "wrap");
        add(picture, box);
        add(reason, box);
        add(only, "span, wmin 0");
        picture.setVisible(false);
        workshop.design.bind(design -> request());
        onlyMetaTile.onChange(on -> request());
        workshop.metaTile.onChange(name -> {
            if (onlyMetaTile.get()) {
                request();
            }
        });
    }

    private void request() {
        long mine = latest.incrementAndGet();
        BooleanSupplier outdated = () -> latest.get() != mine;
        Design design = workshop.catalogue().design;
        String painted = onlyMetaTile.get() ? workshop.metaTile.get() : MetaTree.ROOT;
        long itsSeed = seed;
        thread.execute(() -> {
            if (!outdated.getAsBoolean()) {
                Result result = make(design, painted, itsSeed, outdated);
                EventQueue.invokeLater(() -> {
                    if (!outdated.getAsBoolean()) {
                        display(result);
                    }
                });
            }
        });
    }

    private static Result make(Design design, String painted, long seed, BooleanSupplier outdated) {
        if (design.isEmpty()) {
            return new Result(Optional.empty(), null, "A small map appears here once there are tiles and rules.");
        }
        try {
            return generate(design.compile(), painted, seed, outdated);
        } catch (BadInputException e) {
            return new Result(Optional.empty(), null, "No map: " + e.getMessage());
        }
    }

    private static Result generate(Tileset tileset, String painted, long seed, BooleanSupplier outdated) {
        Optional<Tileset> compiled = Optional.of(tileset);
        int node = tileset.tree().find(painted);
        if (node == MetaTree.NONE) {
            return new Result(compiled, null, "No map yet: there is no tile under " + painted + ".");
        }
        if (tileset.adjacency().pairs(Side.RIGHT) == 0 || tileset.adjacency().pairs(Side.DOWN) == 0) {
            return new Result(
                    compiled,
                    null,
                    "No map yet: tiles may touch only where a rule allows it. Paint some side by side, and one above"
                            + " another, in an example.");
        }
        Topology grid = tileset.hasFloors()
                ? Topology.solid(SIDE_IN_3D, SIDE_IN_3D, tileset.usualGrid().depth())
                : Topology.flat(COLUMNS, ROWS);
        TileMap start = TileMap.painted(
                tileset,
                grid,
                Settings.of(tileset, seed),
                cell -> isPainted(grid, cell) ? node : tileset.tree().root());
        Completion completion = Completion.of(start, Job.wholeMap(Order.AUTO), 1, outdated);
        return completion.outcome() instanceof Outcome.Failure failure
                ? new Result(compiled, null, failure.reason())
                : new Result(compiled, picture(completion.map()), "");
    }

    /** Nothing but air could fill a space to its edges, so there the meta-tile gets the middle of the ground floor. */
    private static boolean isPainted(Topology grid, int cell) {
        return grid.depth() == 1
                || (grid.z(cell) == 0
                        && new Box(0, 0, grid.width(), grid.height())
                                .grown(-RIM_IN_3D)
                                .contains(grid.x(cell), grid.y(cell)));
    }

    private static BufferedImage picture(TileMap map) {
        return map.tileset().hasVoxels()
                ? Thumbnails.of(map, 2 * COLUMNS * CELL, 2 * ROWS * CELL)
                : new MapPainter(map).image();
    }

    private void display(Result result) {
        picture.setIcon(new ImageBox(result.image(), COLUMNS * CELL, ROWS * CELL));
        picture.setVisible(result.image() != null);
        reason.setText(result.reason());
        reason.setVisible(result.image() == null);
        workshop.tileset.set(result.tileset());
    }

    /** Drops the work under way. */
    void stop() {
        latest.incrementAndGet();
    }
}
