package dev.tilewright.rules;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.List;
import java.util.function.UnaryOperator;

/** The outermost cells of the map, wrapped or not, are of these tiles. So are those beside a hole in it. */
public record Edging(List<String> tiles) implements MapRule {
    public Edging {
        tiles = Words.some(tiles);
    }

    @Override
    public String sentence() {
        return "The border is " + Words.anyOf(tiles);
    }

    @Override
    public Edging withNames(UnaryOperator<String> newName) {
        return new Edging(Words.renamed(tiles, newName));
    }

    @Override
    public Keeper keeper(Tiling map) {
        return new Rim(map, Kind.named(map.tileset(), tiles));
    }

    private record Rim(Tiling map, Kind kind) implements Keeper {
        @Override
        public List<Breach> breaches(Survey survey) {
            return survey.cells().stream()
                    .filter(cell -> !kind.has(map.node(cell)) && isOutermost(cell))
                    .mapToObj(cell -> Breach.at(cell, kind))
                    .toList();
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            return !isOutermost(cell) || board.keep(cell, kind);
        }

        private boolean isOutermost(int cell) {
            Topology topology = map.topology();
            for (int side = 0; side < Side.FLAT; side++) {
                if (topology.neighbour(cell, side) == Topology.NONE || topology.isAtEdge(cell, side)) {
                    return true;
                }
            }
            return false;
        }
    }
}
