package dev.tilewright.render;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Stacks;
import dev.tilewright.core.tiles.Terminal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lays decorations over tiles. Each pair of pictures is joined once, so the same pair gives the very same object. */
public final class Decorator {
    private final IdentityHashMap<Picture, IdentityHashMap<Picture, Picture>> joined = new IdentityHashMap<>();

    /** A cell's tile under what the decorations, from the bottom up, have finished in that cell. */
    public Picture decorated(Picture tile, List<Tiling> decorations, int cell) {
        Picture picture = tile;
        for (Tiling decoration : decorations) {
            picture = under(picture, decoration, decoration.node(cell), cell);
        }
        return picture;
    }

    /** The tile under one node of a decoration. Only a terminal shows. */
    public Picture under(Picture tile, Tiling decoration, int node, int cell) {
        if (!decoration.tileset().tree().isTerminal(node)) {
            return tile;
        }
        Terminal terminal = decoration.tileset().terminals().get(node);
        Topology grid = decoration.topology();
        return join(
                tile,
                terminal.looks()
                        .get(terminal.lookAt(grid.x(cell), grid.y(cell)))
                        .picture());
    }

    private synchronized Picture join(Picture below, Picture above) {
        return joined.computeIfAbsent(above, unseen -> new IdentityHashMap<>())
                .computeIfAbsent(below, unseen -> above.isClear() ? below : flattened(below, above));
    }

    private static Picture flattened(Picture below, Picture above) {
        Piece.Layer layer = new Piece.Layer(0, "");
        return Stacks.flatten(
                Stream.of(below, above.stretched(below.width(), below.height()))
                        .map(picture -> new Piece(layer, picture, Flips.NONE, Optional.empty()))
                        .toList(),
                below.width(),
                below.height());
    }
}
