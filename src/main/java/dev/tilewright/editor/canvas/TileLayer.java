package dev.tilewright.editor.canvas;

import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import dev.tilewright.render.Images;
import java.util.Arrays;
import java.util.List;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * The map itself: finished cells as their tiles, and unfinished ones in their meta-tile's colour. Either can be hidden. Of
 * a layered map it is the ground with its decorations, whichever sheet is in hand.
 */
final class TileLayer implements Layer {
    private final Mirror map;
    private final Value<Boolean> tiles;
    private final Value<Boolean> unfinished;
    private @Nullable Sprites sprites;
    private int empty;

    TileLayer(Mirror map, Value<Boolean> tiles, Value<Boolean> unfinished) {
        this.map = map;
        this.tiles = tiles;
        this.unfinished = unfinished;
    }

    @Override
    public void paint(CellRaster inHand) {
        empty = UIManager.getColor("Tilewright.emptyCell").getRGB();
        Tiling ground = map.ground();
        Tileset tileset = ground.tileset();
        CellRaster raster = inHand.finer(ground.topology(), map.scale());
        Paths paths = tileset.paths();
        int[] colors = new int[tileset.tree().nodeCount()];
        Arrays.setAll(colors, node -> isShown(tileset.tree(), node) ? Images.over(tileset.color(node), empty) : empty);
        raster.fillCells(cell -> colors[paths.end(ground.path(cell))]);
        boolean hasTiles =
                map.layers().isPresent() || map.unfinished() < map.topology().size();
        if (tiles.get() && raster.cellSize() >= Sprites.SMALLEST && hasTiles) {
            Sprites sized = spritesFor(raster);
            List<Tiling> decorations = decorations();
            raster.forEachCell((cell, offset) -> {
                int node = paths.end(ground.path(cell));
                if (tileset.tree().isTerminal(node)) {
                    raster.draw(
                            offset,
                            sized.of(sized.decorator.decorated(picture(ground, node, cell), decorations, cell)));
                }
            });
        }
        raster.forEachCell(hiddenGround(), (cell, offset) -> raster.tint(offset, empty));
    }

    private List<Tiling> decorations() {
        return map.layers().map(layers -> layers.decorations(map)).orElse(List.of());
    }

    private RoaringBitmap hiddenGround() {
        return RoaringBitmap.or(map.layers().stream()
                .flatMap(layers -> layers.hidden().stream().map(layers.sheet(Stage.GROUND)::cellsOf))
                .iterator());
    }

    private static Picture picture(Tiling ground, int terminal, int cell) {
        Terminal tile = ground.tileset().terminals().get(terminal);
        return tile.looks()
                .get(tile.lookAt(ground.topology().x(cell), ground.topology().y(cell)))
                .picture();
    }

    /** Draws a cell as it would be with this terminal of the sheet in hand. */
    void drawInstead(CellRaster raster, int cell, int offset, int terminal) {
        Role role = map.layers().map(LayeredMap::roleInHand).orElse(Role.GROUND);
        if (role == Role.PLAN) {
            raster.tint(offset, Images.withAlpha(map.tileset().color(terminal), 200));
        } else if (raster.cellSize() < Sprites.SMALLEST) {
            raster.tint(offset, role == Role.GROUND ? Images.over(map.tileset().color(terminal), empty) : 0);
        } else if (role == Role.GROUND) {
            raster.draw(offset, spritesFor(raster).of(picture(map, terminal, cell)));
        } else if (map.ground().tileset().tree().isTerminal(map.ground().node(cell))) {
            Sprites sized = spritesFor(raster);
            Picture below = picture(map.ground(), map.ground().node(cell), cell);
            raster.draw(offset, sized.of(sized.decorator.under(below, map, terminal, cell)));
        }
    }

    private boolean isShown(MetaTree tree, int node) {
        return tree.isTerminal(node) ? tiles.get() : unfinished.get() && node != tree.root();
    }

    private Sprites spritesFor(CellRaster raster) {
        Tileset tileset = map.ground().tileset();
        if (sprites == null || !sprites.suits(tileset, raster, empty)) {
            sprites = new Sprites(tileset, raster.cellWidth(), raster.cellHeight(), empty);
        }
        return sprites;
    }
}
