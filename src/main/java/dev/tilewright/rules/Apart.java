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
import java.util.stream.IntStream;

/** No cell of some tiles is nearer than this to a different cell of the others, in a straight line. They may be the same. */
public record Apart(List<String> tiles, List<String> others, int distance) implements MapRule {
    public static final int FURTHEST = 64;

    public Apart {
        tiles = Words.some(tiles);
        others = Words.some(others);
        if (distance < 1 || distance > FURTHEST) {
            throw new BadInputException("the distance must be from 1 to " + FURTHEST + " cells.");
        }
    }

    @Override
    public String sentence() {
        return "Every " + Words.anyOf(tiles) + " is at least " + Words.counted(distance, "cell") + " from "
                + (tiles.equals(others) ? "the next" : "any " + Words.anyOf(others));
    }

    @Override
    public Apart withNames(UnaryOperator<String> newName) {
        return new Apart(Words.renamed(tiles, newName), Words.renamed(others, newName), distance);
    }

    @Override
    public Keeper keeper(Tiling map) {
        int floors = map.topology().depth() > 1 ? distance : 0;
        List<Point> offsets = new ArrayList<>();
        for (int z = -floors; z <= floors; z++) {
            for (int y = -distance; y <= distance; y++) {
                for (int x = -distance; x <= distance; x++) {
                    if (x * x + y * y + z * z < distance * distance) {
                        offsets.add(new Point(x, y, z));
                    }
                }
            }
        }
        return new Spacing(
                map, Kind.named(map.tileset(), tiles), Kind.named(map.tileset(), others), offsets, new BitSet());
    }

    /** @param cleared the cells whose surroundings have been dealt with since they became sure */
    private record Spacing(Tiling map, Kind one, Kind other, List<Point> offsets, BitSet cleared) implements Keeper {
        @Override
        public List<Breach> breaches(Survey survey) {
            List<Breach> breaches = new ArrayList<>();
            for (int cell : survey.cells()) {
                if (clashes(cell, one, other)) {
                    breaches.add(Breach.at(cell, one.others()));
                } else if (clashes(cell, other, one)) {
                    breaches.add(Breach.at(cell, other.others()));
                }
            }
            return breaches;
        }

        private boolean clashes(int cell, Kind own, Kind shunned) {
            return own.has(map.node(cell)) && near(cell).anyMatch(next -> shunned.has(map.node(next)));
        }

        @Override
        public boolean begin(Board board) {
            cleared.clear();
            return true;
        }

        @Override
        public void reopened(int cell, Board board) {
            cleared.clear(cell);
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            boolean isOne = board.must(cell, one);
            boolean isOther = board.must(cell, other);
            if (cleared.get(cell) || !(isOne || isOther)) {
                return true;
            }
            // One that may yet turn out to be of both kinds must be heard again.
            cleared.set(cell, isOne == board.may(cell, one) && isOther == board.may(cell, other));
            return near(cell)
                    .allMatch(next -> (!isOne || board.ban(next, other)) && (!isOther || board.ban(next, one)));
        }

        private IntStream near(int cell) {
            Topology topology = map.topology();
            int x = topology.x(cell);
            int y = topology.y(cell);
            int z = topology.z(cell);
            return offsets.stream()
                    .mapToInt(by -> topology.find(x + by.x(), y + by.y(), z + by.z()))
                    .filter(next -> next != Topology.NONE && next != cell);
        }
    }
}
