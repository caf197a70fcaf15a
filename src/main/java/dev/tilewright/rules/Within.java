package dev.tilewright.rules;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Tileset;
import java.util.List;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** A rule for a part of the map, as if there were no more to it. With no such part, there is nothing to break. */
public record Within(Zone zone, MapRule rule) implements MapRule {
    @Override
    public String sentence() {
        return rule.sentence() + ", " + zone.phrase();
    }

    @Override
    public Within withNames(UnaryOperator<String> newName) {
        return new Within(
                zone instanceof Zone.Painted painted ? new Zone.Painted(newName.apply(painted.name())) : zone,
                rule.withNames(newName));
    }

    @Override
    public Within movedBy(int dx, int dy) {
        return new Within(zone.movedBy(dx, dy), rule.movedBy(dx, dy));
    }

    @Override
    public boolean guidesSearch() {
        return rule.guidesSearch();
    }

    @Override
    public boolean readsPaths() {
        return rule.readsPaths();
    }

    @Override
    public Keeper keeper(Tiling map) {
        RoaringBitmap cells = RoaringBitmap.and(zone.cells(map), map.topology().cells());
        return cells.isEmpty()
                ? survey -> List.of()
                : new Confined(rule.keeper(new Part(map, map.topology().maskedTo(cells))), cells);
    }

    private record Part(Tiling whole, Topology topology) implements Tiling {
        @Override
        public Tileset tileset() {
            return whole.tileset();
        }

        @Override
        public int path(int cell) {
            return whole.path(cell);
        }

        @Override
        public boolean isLocked(int cell) {
            return whole.isLocked(cell);
        }
    }

    private record Confined(Keeper keeper, RoaringBitmap cells) implements Keeper {
        @Override
        public List<Breach> breaches(Survey survey) {
            return keeper.breaches(survey.of(RoaringBitmap.and(survey.cells(), cells)));
        }

        @Override
        public int severity(Survey survey) {
            return keeper.severity(survey.of(RoaringBitmap.and(survey.cells(), cells)));
        }

        @Override
        public boolean begin(Board board) {
            return keeper.begin(board);
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            return !cells.contains(cell) || keeper.narrowed(cell, board);
        }

        @Override
        public void reopened(int cell, Board board) {
            if (cells.contains(cell)) {
                keeper.reopened(cell, board);
            }
        }

        @Override
        public boolean turnStrict() {
            return keeper.turnStrict();
        }

        @Override
        public void addLinked(RoaringBitmap some) {
            RoaringBitmap inside = RoaringBitmap.and(some, cells);
            keeper.addLinked(inside);
            some.or(inside);
        }
    }
}
