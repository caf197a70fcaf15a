package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * A piece that spans several cells. Its tiles stand only as the whole of it, never cut off by the map's edge either.
 * The neighbour rules must let them stand side by side.
 *
 * @param rows its tiles from the top left, each different from the others; an empty name is a gap in its outline
 */
public record WholePiece(List<List<String>> rows) implements MapRule {
    public static final int MOST_CELLS = 256;

    public WholePiece {
        rows = rows.stream().map(List::copyOf).toList();
        long parts = rows.stream()
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .count();
        if (parts < 2 || parts > MOST_CELLS) {
            throw new BadInputException("a piece has from 2 to " + MOST_CELLS + " tiles.");
        }
    }

    @Override
    public String sentence() {
        List<String> names = rows.stream()
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .toList();
        return "The piece from " + names.get(0) + " to " + names.get(names.size() - 1) + " is placed whole";
    }

    @Override
    public WholePiece withNames(UnaryOperator<String> newName) {
        return new WholePiece(rows.stream()
                .map(row -> Words.renamed(row, name -> name.isEmpty() ? name : newName.apply(name)))
                .toList());
    }

    @Override
    public Keeper keeper(Tiling map) {
        List<Part> parts = new ArrayList<>();
        BitSet used = new BitSet();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).size(); x++) {
                String name = rows.get(y).get(x);
                if (!name.isEmpty()) {
                    Kind kind = Kind.named(map.tileset(), List.of(name));
                    if (used.intersects(kind.terminals())) {
                        throw new BadInputException("\"" + name
                                + "\" stands twice in one piece. Each of its cells needs tiles of its own.");
                    }
                    kind.addTo(used);
                    parts.add(new Part(x, y, kind));
                }
            }
        }
        return new Chain(map, parts);
    }

    private record Part(int x, int y, Kind kind) {}

    /** Each part stands if and only if the next one does, in its place; that makes all stand together. */
    private record Chain(Tiling map, List<Part> parts) implements Keeper {
        @Override
        public List<Breach> breaches(Survey survey) {
            List<Breach> breaches = new ArrayList<>();
            for (int cell : survey.cells()) {
                for (Part part : parts) {
                    if (part.kind().has(map.node(cell))
                            && !parts.stream().allMatch(other -> stands(other, part, cell))) {
                        breaches.add(Breach.in(RoaringBitmap.bitmapOf(cell)));
                    }
                }
            }
            return breaches;
        }

        private boolean stands(Part other, Part part, int cell) {
            int place = placeOf(other, part, cell);
            return place != Topology.NONE && other.kind().has(map.node(place));
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            for (int i = 1; i < parts.size(); i++) {
                if (!tie(parts.get(i - 1), parts.get(i), cell, board)
                        || !tie(parts.get(i), parts.get(i - 1), cell, board)) {
                    return false;
                }
            }
            return true;
        }

        private boolean tie(Part part, Part other, int cell, Board board) {
            int place = placeOf(other, part, cell);
            if (place == Topology.NONE) {
                return board.ban(cell, part.kind());
            }
            // Both ways, as the other cell may be a finished one that is never heard of.
            return follow(cell, part.kind(), place, other.kind(), board)
                    && follow(place, other.kind(), cell, part.kind(), board);
        }

        private static boolean follow(int cell, Kind kind, int tied, Kind tiedKind, Board board) {
            return board.must(cell, kind)
                    ? board.keep(tied, tiedKind)
                    : board.may(cell, kind) || board.ban(tied, tiedKind);
        }

        private int placeOf(Part other, Part part, int cell) {
            Topology topology = map.topology();
            return topology.find(
                    topology.x(cell) + other.x() - part.x(), topology.y(cell) + other.y() - part.y(), topology.z(cell));
        }
    }
}
