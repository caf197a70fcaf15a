package dev.tilewright.render.iso;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Solids;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes isometric views of one voxel tileset's maps. Keep it: it remembers each model that it has drawn. Thread-safe. */
public final class IsoRenderer {
    /** A picture made for a file has at least this many pixels to half a cell's width. */
    private static final int USUAL_CELL_PIXELS = 20;

    private final Solids solids;
    private final int nodeCount;
    private final Voxels size;

    /** By turn and node, a block for each look. */
    private final AtomicReferenceArray<List<Block>> blocks;

    /** The tileset must {@link Tileset#hasVoxels have voxels}. */
    public IsoRenderer(Tileset tileset) {
        solids = new Solids(tileset);
        nodeCount = tileset.tree().nodeCount();
        size = solids.nothing();
        blocks = new AtomicReferenceArray<>(4 * nodeCount);
    }

    /** The zoom for a picture at its own size. It is even, so that all edges run in steps of two pixels by one. */
    public int usualZoom() {
        return 2 * ((USUAL_CELL_PIXELS - 1) / (size.width() + size.height()) + 1);
    }

    public IsoView view(TileMap map, int turn) {
        return view(map.topology(), map::node, turn, map.topology().depth());
    }

    /**
     * A view of the cells as they are now. Unfinished ones are blocks in their meta-tile's colour, and free ones are empty.
     *
     * @param turn quarter turns of the map, counter-clockwise; at 0, its bottom right corner is nearest
     * @param floors how many are shown, from the ground; those above are cut away
     */
    public IsoView view(Topology topology, IntUnaryOperator nodeAt, int turn, int floors) {
        if ((long) topology.width() + topology.height() + topology.depth()
                > Integer.MAX_VALUE / 8 / Limits.MODULE_SIDE) {
            throw new BadInputException("the map is too long to be drawn.");
        }
        int shown = Math.max(0, Math.min(floors, topology.depth()));
        IntFunction<Sight> sight = quarters -> new Sight(
                topology,
                size,
                quarters,
                shown,
                cell -> topology.contains(cell) ? block(nodeAt.applyAsInt(cell), topology, cell, quarters) : null);
        int eye = Math.floorMod(turn, 4);
        return new IsoView(sight.apply(eye), sight.apply((eye + 1) % 4), eye, topology.depth());
    }

    /** One model by itself, as for an icon. */
    public static IsoView view(Voxels model, int turn) {
        IntFunction<Sight> sight = quarters ->
                new Sight(Topology.flat(1, 1), model, quarters, 1, cell -> new Block(model.turned(quarters)));
        int eye = Math.floorMod(turn, 4);
        return new IsoView(sight.apply(eye), sight.apply((eye + 1) % 4), eye, 1);
    }

    private @Nullable Block block(int node, Topology topology, int cell, int turn) {
        int index = turn * nodeCount + node;
        List<Block> looks = blocks.get(index);
        if (looks == null) {
            looks = solids.looks(node).stream()
                    .map(model -> new Block(model.turned(turn)))
                    .toList();
            blocks.set(index, looks);
        }
        Block block = looks.get(looks.size() == 1 ? 0 : solids.lookAt(node, topology, cell));
        return block.voxels().isEmpty() ? null : block;
    }
}
