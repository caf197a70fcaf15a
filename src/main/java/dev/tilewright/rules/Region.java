package dev.tilewright.rules;

import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Paths;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** A way to divide a map into regions: connected areas that have one tile or meta-tile in common. */
public record Region(String name, Basis basis) {
    public enum Basis {
        /** The cells whose tiles lie under the name, however they came there. */
        TILES,
        /** The cells in which it was painted, or through which the generator's choice went: a village with its grass. */
        PATH
    }

    Region withName(UnaryOperator<String> newName) {
        return new Region(newName.apply(name), basis);
    }

    Flood flood(Tiling map) {
        if (basis == Basis.TILES) {
            return Links.of(Kind.named(map.tileset(), List.of(name)), Edges.AUTO, map)
                    .flood(map);
        }
        int node = map.tileset().tree().require(name, "a map-wide rule");
        Paths paths = map.tileset().paths();
        IntPredicate named = other -> map.tileset().tree().clones().original(other) == node;
        int[] cut = paths.cutAt(named);
        return Flood.of(map.topology(), cell -> named.test(paths.end(cut[map.path(cell)])));
    }
}
