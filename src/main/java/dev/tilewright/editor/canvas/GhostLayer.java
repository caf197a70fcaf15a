package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.editor.state.Preview;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.render.Images;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The floors below, wherever the current one leaves a gap: the next one faintly, and deeper ones fainter still. */
record GhostLayer(Mirror map, Preview preview) implements Layer {
    private static final int NEXT = 120;
    private static final int DEEPER = 45;

    /** What lies further down is left out, which bounds the cost of a pixel. */
    private static final int MOST_FLOORS = 12;

    private record Plan(Picture picture, int opacity) {}

    @Override
    public void paint(CellRaster raster) {
        if (map.topology().depth() == 1) {
            return;
        }
        raster.forEachCell((cell, offset) -> {
            List<Plan> column = columnFrom(cell);
            if (!column.isEmpty()) {
                raster.shade(offset, (x, y) -> uppermost(column, x, y, raster));
            }
        });
    }

    /** Downward. The cell itself is among them, unseen, since it hides what it covers. */
    private List<Plan> columnFrom(int top) {
        List<Plan> column = new ArrayList<>();
        int cell = top;
        for (int down = 0; down <= MOST_FLOORS && cell != Topology.NONE; down++) {
            int opacity = down == 0 ? 0 : down == 1 ? NEXT : DEEPER;
            pictureOf(cell).ifPresent(picture -> column.add(new Plan(picture, opacity)));
            cell = map.topology().z(cell) == 0 ? Topology.NONE : map.topology().neighbour(cell, Side.BELOW);
        }
        return column;
    }

    private Optional<Picture> pictureOf(int cell) {
        int node = preview.nodeAt(cell);
        int color = map.tileset().color(node);
        if (node == map.tree().root() || color >>> 24 == 0) {
            return Optional.empty();
        }
        if (!map.tree().isTerminal(node)) {
            return Optional.of(Picture.filled(1, 1, color));
        }
        Terminal tile = map.tileset().terminals().get(node);
        return Optional.of(tile.looks()
                .get(tile.lookAt(map.topology().x(cell), map.topology().y(cell)))
                .picture());
    }

    private static int uppermost(List<Plan> column, int x, int y, CellRaster raster) {
        for (int i = 0; i < column.size(); i++) {
            Picture picture = column.get(i).picture();
            int argb =
                    picture.argb(x * picture.width() / raster.cellWidth(), y * picture.height() / raster.cellHeight());
            if (argb >>> 24 != 0) {
                return Images.withAlpha(argb, column.get(i).opacity());
            }
        }
        return 0;
    }
}
