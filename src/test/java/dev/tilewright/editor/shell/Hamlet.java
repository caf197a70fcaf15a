package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.VoxelMaps;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The least town: green ground, walls that need a roof, and air. Left alone, it builds nothing. */
final class Hamlet {

    private Hamlet() {}

    static Tileset tileset() {
        Design design = TileEdits.add(
                Design.empty("hamlet"),
                List.of(
                        module("grass", "gg gg/.. ..", "earth", "sky"),
                        module("cellar", "bb bb/bb bb", "earth", "wall"),
                        module("wall", "bb bb/bb bb", "wall", "wall"),
                        module("roof", "rr rr/.. ..", "wall", "sky"),
                        module("air", ".. ../.. ..", "sky", "sky")));
        MetaTile root = MetaTile.named(MetaTree.ROOT)
                .child("grass", 1)
                .child("air", 1)
                .child("building", 0)
                .child("roof", 1);
        MetaTile building = MetaTile.named("building").child("cellar", 1).child("wall", 1);
        List<Border> borders = List.of(
                new Border(Side.BELOW, List.of("grass", "cellar"), List.of(), false),
                new Border(Side.ABOVE, List.of("air", "roof"), List.of(), false));
        return new Design(
                        "hamlet",
                        design.tiles(),
                        List.of(root, building),
                        List.of(),
                        List.of(),
                        borders,
                        List.of(),
                        Map.of(),
                        Map.of(),
                        Optional.empty())
                .compile();
    }

    private static Tile module(String name, String layers, String lower, String upper) {
        Joinery joinery = Joinery.DERIVED.withSocket(Side.BELOW, lower).withSocket(Side.ABOVE, upper);
        for (int side = 0; side < Side.FLAT; side++) {
            joinery = joinery.withSocket(side, "any");
        }
        return Tile.module(name, joinery, VoxelMaps.drawn(layers));
    }

    /** The tiles of a column, from the ground. */
    static List<String> column(TileMap map, int x, int y) {
        return IntStream.range(0, map.topology().depth())
                .mapToObj(z -> map.tileset().tree().name(map.node(map.topology().cell(x, y, z))))
                .toList();
    }
}
