package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * The two halves of the map along an axis mirror each other.
 *
 * @param tiles what is to lie alike in both; with none, each picture must be the very mirror image of its counterpart
 */
public record Mirror(Axis axis, List<String> tiles) implements MapRule {
    public Mirror {
        tiles = List.copyOf(tiles);
        if (axis == Axis.Z) {
            throw new BadInputException("a map is mirrored left to right or top to bottom.");
        }
    }

    @Override
    public String sentence() {
        return "The " + (tiles.isEmpty() ? "map" : Words.anyOf(tiles)) + " is mirrored "
                + (axis == Axis.X ? "left to right" : "top to bottom");
    }

    @Override
    public Mirror withNames(UnaryOperator<String> newName) {
        return new Mirror(axis, Words.renamed(tiles, newName));
    }

    @Override
    public Keeper keeper(Tiling map) {
        return new Halves(map, axis, Box.around(map.topology(), map.topology().cells()), counterparts(map.tileset()));
    }

    /** By terminal, those that may stand opposite it. */
    private List<Kind> counterparts(Tileset tileset) {
        IntStream terminals = IntStream.range(0, tileset.terminals().size());
        if (!tiles.isEmpty()) {
            Kind kind = Kind.named(tileset, tiles);
            return terminals
                    .mapToObj(terminal -> kind.has(terminal) ? kind : kind.others())
                    .toList();
        }
        List<Picture> pictures = tileset.terminals().stream()
                .map(each -> each.looks().get(0).picture())
                .toList();
        Map<Picture, BitSet> showing = new HashMap<>();
        terminals.forEach(terminal -> showing.computeIfAbsent(pictures.get(terminal), unseen -> new BitSet())
                .set(terminal));
        Flips flip = new Flips(axis == Axis.X, axis == Axis.Y, false);
        return pictures.stream()
                .map(picture -> Kind.of(tileset, showing.getOrDefault(flip.apply(picture), new BitSet())))
                .toList();
    }

    private record Halves(Tiling map, Axis axis, Box bounds, List<Kind> counterparts) implements Keeper {
        /** One breach for all, as mending a little at a time cannot make unlike halves alike. */
        @Override
        public List<Breach> breaches(Survey survey) {
            RoaringBitmap unlike = Cells.where(
                    survey.cells(),
                    cell -> opposite(cell) != Topology.NONE
                            && !counterparts.get(map.node(cell)).has(map.node(opposite(cell))));
            return unlike.isEmpty() ? List.of() : List.of(Breach.in(unlike));
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            int opposite = opposite(cell);
            if (opposite == Topology.NONE) {
                return true;
            }
            BitSet fitting = new BitSet();
            board.terminals(cell).stream().forEach(terminal -> {
                if (opposite != cell) {
                    counterparts.get(terminal).addTo(fitting);
                } else if (counterparts.get(terminal).has(terminal)) {
                    fitting.set(terminal);
                }
            });
            return board.keep(opposite, Kind.of(map.tileset(), fitting));
        }

        @Override
        public void addLinked(RoaringBitmap cells) {
            cells.clone().stream()
                    .map(this::opposite)
                    .filter(cell -> cell != Topology.NONE)
                    .forEach(cells::add);
        }

        private int opposite(int cell) {
            Topology topology = map.topology();
            int x = topology.x(cell);
            int y = topology.y(cell);
            return topology.find(
                    axis == Axis.X ? 2 * bounds.x() + bounds.width() - 1 - x : x,
                    axis == Axis.Y ? 2 * bounds.y() + bounds.height() - 1 - y : y,
                    topology.z(cell));
        }
    }
}
