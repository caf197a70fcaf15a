package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Topology;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** What each node of a voxel tileset shows in space. An unfinished cell is a block in its meta-tile's colour. Thread-safe. */
public final class Solids {
    private final Tileset tileset;
    private final Map<Integer, List<Voxels>> byNode = new ConcurrentHashMap<>();
    private final Voxels nothing;

    /** Refuses a tileset without voxels. */
    public Solids(Tileset tileset) {
        if (!tileset.hasVoxels()) {
            throw new BadInputException("the map's tiles are pictures, and this needs voxel modules.");
        }
        this.tileset = tileset;
        Voxels any = tileset.terminals().get(0).modelAt(0, 0);
        nothing = Voxels.of(any.width(), any.height(), any.depth(), (x, y, z) -> Voxels.EMPTY);
    }

    /** An empty model, of the size that all have. */
    public Voxels nothing() {
        return nothing;
    }

    /** At least one. The root, and a meta-tile with nothing but air under it, show {@link #nothing}. */
    public List<Voxels> looks(int node) {
        return byNode.computeIfAbsent(node, this::find);
    }

    /** Which of its {@link #looks} a node shows in a cell. */
    public int lookAt(int node, Topology topology, int cell) {
        return tileset.tree().isTerminal(node)
                ? tileset.terminals().get(node).lookAt(topology.x(cell), topology.y(cell))
                : 0;
    }

    /** What a map shows at a place, which may lie off it. */
    public Voxels at(Topology topology, IntUnaryOperator nodeAt, int x, int y, int z) {
        boolean inside = (x | y | z) >= 0 && x < topology.width() && y < topology.height() && z < topology.depth();
        if (!inside || !topology.contains(topology.cell(x, y, z))) {
            return nothing;
        }
        int cell = topology.cell(x, y, z);
        int node = nodeAt.applyAsInt(cell);
        return looks(node).get(lookAt(node, topology, cell));
    }

    private List<Voxels> find(int node) {
        MetaTree tree = tileset.tree();
        if (tree.isTerminal(node)) {
            return models(node).toList();
        }
        boolean unseen = node == tree.root()
                || tree.terminals(node).stream().boxed().flatMap(this::models).allMatch(Voxels::isEmpty);
        return List.of(unseen ? nothing : block(tileset.color(node)));
    }

    private Stream<Voxels> models(int terminal) {
        return tileset.terminals().get(terminal).looks().stream().flatMap(look -> look.picture().model().stream());
    }

    /** With edges an eighth darker, so that cells can be counted. */
    private Voxels block(int color) {
        int edge = color - (color >> 3 & 0x1F1F1F);
        return Voxels.of(
                nothing.width(),
                nothing.height(),
                nothing.depth(),
                (x, y, z) -> atEnd(x, nothing.width()) + atEnd(y, nothing.height()) + atEnd(z, nothing.depth()) > 1
                        ? edge
                        : color);
    }

    private static int atEnd(int at, int length) {
        return at == 0 || at == length - 1 ? 1 : 0;
    }
}
