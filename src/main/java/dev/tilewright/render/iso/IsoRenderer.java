package dev.tilewright.render.iso;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.render.Images;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes isometric views of one voxel tileset's maps. Keep it: it remembers each model that it has drawn. Thread-safe. */
public final class IsoRenderer {
    /** A picture made for a file has at least this many pixels to half a cell's width. */
    private static final int USUAL_CELL_PIXELS = 20;

    private final Tileset tileset;
    private final Voxels size;

    /** By turn and node, a block for each look; none for a node with nothing to show. */
    private final AtomicReferenceArray<List<Block>> blocks;

    /** The tileset must {@link Tileset#hasVoxels have voxels}. */
    public IsoRenderer(Tileset tileset) {
        this.tileset = tileset;
        size = tileset.terminals().get(0).modelAt(0, 0);
        blocks = new AtomicReferenceArray<>(4 * tileset.tree().nodeCount());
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
        int index = turn * tileset.tree().nodeCount() + node;
        List<Block> looks = blocks.get(index);
        if (looks == null) {
            looks = models(node).stream()
                    .map(model -> new Block(model.turned(turn)))
                    .toList();
            blocks.set(index, looks);
        }
        if (looks.size() < 2) {
            return looks.isEmpty() ? null : looks.get(0);
        }
        return looks.get(tileset.terminals().get(node).lookAt(topology.x(cell), topology.y(cell)));
    }

    private List<Voxels> models(int node) {
        MetaTree tree = tileset.tree();
        if (node == tree.root()
                || tree.terminals(node).stream().boxed().flatMap(this::looks).allMatch(Voxels::isEmpty)) {
            return List.of();
        }
        return tree.isTerminal(node) ? looks(node).toList() : List.of(plainBlock(tileset.color(node)));
    }

    private Stream<Voxels> looks(int terminal) {
        return tileset.terminals().get(terminal).looks().stream().flatMap(look -> look.picture().model().stream());
    }

    /** With darker edges, so that cells can be counted. */
    private Voxels plainBlock(int color) {
        int edge = Images.over(0x18000000, color);
        return Voxels.of(
                size.width(),
                size.height(),
                size.depth(),
                (x, y, z) ->
                        atEnd(x, size.width()) + atEnd(y, size.height()) + atEnd(z, size.depth()) > 1 ? edge : color);
    }

    private static int atEnd(int at, int length) {
        return at == 0 || at == length - 1 ? 1 : 0;
    }
}
