package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Topology;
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

    TileLayer(Mirror map, Value<Boolean> tiles, Value<Boolean> unfinished) {
        this.map = map;
        this.tiles = tiles;
        this.unfinished = unfinished;
    }

    @Override
    public void paint(CellRaster raster) {
        int ground = UIManager.getColor("Tilewright.emptyCell").getRGB();
        Paths paths = map.tileset().paths();
        int[] colors = new int[map.tree().nodeCount()];
        Arrays.setAll(colors, node -> isShown(node) ? Images.over(map.tileset().color(node), ground) : ground);
        raster.fillCells(cell -> colors[paths.end(map.path(cell))]);
        if (tiles.get() && raster.cellSize() >= Sprites.SMALLEST) {
            Sprites fitting = spritesFor(raster, ground);
            Topology topology = map.topology();
            raster.forEachCell((cell, offset) -> {
                int node = map.node(cell);
                if (map.tree().isTerminal(node)) {
                    raster.draw(offset, fitting.of(node, topology.x(cell), topology.y(cell)));
                }
            });
        }
    }

    private boolean isShown(int node) {
        return map.tree().isTerminal(node)
                ? tiles.get()
                : unfinished.get() && node != map.tree().root();
    }

    private Sprites spritesFor(CellRaster raster, int ground) {
        if (sprites == null || !sprites.suits(map.tileset(), raster, ground)) {
            sprites = new Sprites(map.tileset(), raster.cellWidth(), raster.cellHeight(), ground);
        }
        return sprites;
    }
}
