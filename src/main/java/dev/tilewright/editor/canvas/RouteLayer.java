package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Footprints;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.util.Optional;

/** The player's walk: a line along its steps, from yellow to red as cells are entered more often. The rest is dimmed. */
record RouteLayer(Mirror map, Value<Optional<Footprints.Walk>> latest) implements Layer {
    private static final int DIMMED = 0x90181A1E;
    private static final int HOTTEST_ALPHA = 120;
    private static final int START = 0x1060D0;
    private static final float YELLOW = 0.16f;
    /** In smaller cells, lines would hide the heat. */
    private static final int SMALLEST_LINED = 8;

    private Optional<Footprints.Walk> walk() {
        return latest.get().filter(walk -> walk.grid.equals(map.topology()));
    }

    @Override
    public void paint(CellRaster raster) {
        walk().ifPresent(walk -> raster.forEachCell((cell, offset) -> {
            double heat = walk.heat(cell);
            int color = Color.HSBtoRGB((float) (YELLOW * (1 - heat)), 0.9f, 1);
            int alpha = (int) (HOTTEST_ALPHA * heat * heat);
            raster.tint(offset, heat == 0 ? DIMMED : (alpha << 24) | (color & 0xFFFFFF));
            if (heat > 0 && raster.cellSize() >= SMALLEST_LINED) {
                int width = 1 + raster.cellSize() / 16;
                paintSteps(raster, walk, cell, offset, width + 2, 0xFF30201A);
                paintSteps(raster, walk, cell, offset, width, color);
            }
        }));
    }

    private static void paintSteps(CellRaster raster, Footprints.Walk walk, int cell, int offset, int width, int argb) {
        for (int side = 0; side < Side.FLAT; side++) {
            if (walk.crosses(cell, side)) {
                raster.spoke(offset, side, width, argb);
            }
        }
    }

    @Override
    public void paintOver(Graphics2D g, Viewport viewport) {
        walk().filter(walk -> walk.start != Topology.NONE).ifPresent(walk -> {
            Rectangle box = viewport.pixels(new Rectangle(walk.grid.x(walk.start), walk.grid.y(walk.start), 1, 1));
            double radius = Math.max(6, box.width * 0.45);
            Haloed.draw(
                    g,
                    new Ellipse2D.Double(box.getCenterX() - radius, box.getCenterY() - radius, 2 * radius, 2 * radius),
                    START);
        });
    }
}
