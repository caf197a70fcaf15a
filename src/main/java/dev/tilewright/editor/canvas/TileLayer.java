package dev.tilewright.editor.canvas;

import dev.tilewright.core.tiles.Paths;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.render.Images;
import java.util.Arrays;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The map itself: finished cells as their tiles, and unfinished ones in their meta-tile's colour. Either can be hidden. */
final class TileLayer implements Layer {
    private final Mirror map;
    private final Value<Boolean> tiles;
    private final Value<Boolean> unfinished;
    private @Nullable Sprites sprites;
    private int ground;

    TileLayer(Mirror map, Value<Boolean> tiles, Value<Boolean> unfinished) {
        this.map = map;
        this.tiles = tiles;
        this.unfinished = unfinished;
    }

    @Override
    public void paint(CellRaster raster) {
        ground = UIManager.getColor("Tilewright.emptyCell").getRGB();
        Paths paths = map.tileset().paths();
        int[] colors = new int[map.tree().nodeCount()];
        Arrays.setAll(colors, node -> isShown(node) ? Images.over(map.tileset().color(node), ground) : ground);
        boolean pictured = tiles.get()
                && raster.cellSize() >= Sprites.SMALLEST
                && map.unfinished() < map.topology().size();
        raster.fillCells(cell -> colors[paths.end(map.path(cell))]);
        if (pictured) {
            raster.forEachCell((cell, offset) -> {
                if (map.tree().isTerminal(map.node(cell))) {
                    draw(raster, cell, offset, map.node(cell));
                }
            });
        }
    }

    /** Draws a terminal in a cell, as this layer last drew the map. */
    void draw(CellRaster raster, int cell, int offset, int terminal) {
        if (raster.cellSize() < Sprites.SMALLEST) {
            raster.tint(offset, Images.over(map.tileset().color(terminal), ground));
        } else {
            raster.draw(
                    offset,
                    spritesFor(raster)
                            .of(terminal, map.topology().x(cell), map.topology().y(cell)));
        }
    }

    private boolean isShown(int node) {
        return map.tree().isTerminal(node)
                ? tiles.get()
                : unfinished.get() && node != map.tree().root();
    }

    private Sprites spritesFor(CellRaster raster) {
        if (sprites == null || !sprites.suits(map.tileset(), raster, ground)) {
            sprites = new Sprites(map.tileset(), raster.cellWidth(), raster.cellHeight(), ground);
        }
        return sprites;
    }
}
