package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Sheet;
import dev.tilewright.layers.Stage;
import dev.tilewright.render.Images;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** In see-through colours over the ground: the plans that are shown, and what is unfinished of a decoration in hand. */
record SheetLayer(Mirror map) implements Layer {
    private static final int WASH = 90;

    @Override
    public void paint(CellRaster raster) {
        map.layers().ifPresent(layers -> {
            for (Stage plan : layers.shown(Role.PLAN)) {
                paintPlan(raster.finer(map.ground().topology(), map.scale()), plan, layers);
            }
            if (layers.roleInHand() == Role.DECORATION && map.unfinished() > 0) {
                raster.forEachCell((cell, offset) -> {
                    if (!map.tree().isTerminal(map.node(cell))) {
                        raster.tint(offset, wash(map, cell));
                    }
                });
            }
        });
    }

    private void paintPlan(CellRaster raster, Stage plan, LayeredMap layers) {
        Sheet sheet = layers.sheet(plan.name());
        Tiling tiles = plan.name().equals(layers.active()) ? map : sheet.map();
        RoaringBitmap regions = sheet.cellsOf(plan.name());
        Topology fine = map.ground().topology();
        IntUnaryOperator above =
                cell -> tiles.topology().cell(fine.x(cell) / plan.scale(), fine.y(cell) / plan.scale());
        raster.forEachCell((cell, offset) -> {
            int own = above.applyAsInt(cell);
            if (regions.contains(own)) {
                raster.tint(offset, wash(tiles, own));
                if (raster.cellSize() >= Sprites.SMALLEST) {
                    // A plan's colours are often those of the ground below, so its outlines do the telling.
                    for (int side : new int[] {Side.RIGHT, Side.DOWN}) {
                        int next = fine.neighbour(cell, side);
                        if (next != Topology.NONE && tiles.node(above.applyAsInt(next)) != tiles.node(own)) {
                            raster.edge(offset, side, 1, 0x90202020);
                        }
                    }
                }
            }
        });
    }

    private static int wash(Tiling tiles, int cell) {
        return Images.withAlpha(tiles.tileset().color(tiles.node(cell)), WASH);
    }
}
