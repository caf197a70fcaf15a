package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** No more than so many cells of these tiles follow each other in a straight line along any of the axes. */
public record LongestRun(List<String> tiles, Set<Axis> axes, int length) implements MapRule {
    public static final int LONGEST = 4096;

    public LongestRun {
        tiles = Words.some(tiles);
        if (axes.isEmpty() || length < 1 || length > LONGEST) {
            throw new BadInputException("a run needs a direction, and a length from 1 to " + LONGEST + " cells.");
        }
        axes = Collections.unmodifiableSet(EnumSet.copyOf(axes));
    }

    @Override
    public String sentence() {
        String way = axes.size() > 1
                ? "in a line"
                : axes.contains(Axis.X) ? "across" : axes.contains(Axis.Y) ? "down" : "up";
        return "No " + Words.anyOf(tiles) + " runs more than " + Words.counted(length, "cell") + " " + way;
    }

    @Override
    public LongestRun withNames(UnaryOperator<String> newName) {
        return new LongestRun(Words.renamed(tiles, newName), axes, length);
    }

    @Override
    public Keeper keeper(Tiling map) {
        int[] sides = axes.stream()
                .mapToInt(Axis::forward)
                .filter(side -> side < map.topology().sides())
                .toArray();
        return new Runs(map, Kind.named(map.tileset(), tiles), sides, length);
    }

    private static final class Runs implements Keeper {
        private final Tiling map;
        private final Kind kind;
        private final int[] sides;
        private final int longest;

        Runs(Tiling map, Kind kind, int[] sides, int longest) {
            this.map = map;
            this.kind = kind;
            this.sides = sides;
            this.longest = longest;
        }

        @Override
        public List<Breach> breaches(Survey survey) {
            IntPredicate holds = cell -> kind.has(map.node(cell));
            return survey.cells().stream()
                    .filter(holds)
                    .filter(cell -> Arrays.stream(sides).anyMatch(side -> lengthThrough(cell, side, holds) > longest))
                    .mapToObj(cell -> Breach.in(RoaringBitmap.bitmapOf(cell)))
                    .toList();
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            IntPredicate sure = other -> board.must(other, kind);
            if (!sure.test(cell)) {
                return spare(cell, board, sure);
            }
            for (int side : sides) {
                if (lengthThrough(cell, side, sure) > longest
                        || !spare(beyond(cell, side, sure), board, sure)
                        || !spare(beyond(cell, Side.opposite(side), sure), board, sure)) {
                    return false;
                }
            }
            return true;
        }

        /** Bans the kind from a cell in which it would make a run too long. */
        private boolean spare(int cell, Board board, IntPredicate sure) {
            for (int i = 0; i < sides.length && cell != Topology.NONE && board.may(cell, kind); i++) {
                if (lengthThrough(cell, sides[i], sure) > longest) {
                    return board.ban(cell, kind);
                }
            }
            return true;
        }

        private int lengthThrough(int cell, int side, IntPredicate holds) {
            return 1 + following(cell, side, holds) + following(cell, Side.opposite(side), holds);
        }

        /** Stops at the longest, since a run may go right round a wrapped map. */
        private int following(int cell, int side, IntPredicate holds) {
            int count = 0;
            for (int next = map.topology().neighbour(cell, side);
                    next != Topology.NONE && count < longest && holds.test(next);
                    next = map.topology().neighbour(next, side)) {
                count++;
            }
            return count;
        }

        private int beyond(int cell, int side, IntPredicate holds) {
            int next = cell;
            for (int left = following(cell, side, holds); left >= 0; left--) {
                next = map.topology().neighbour(next, side);
            }
            return next;
        }
    }
}
