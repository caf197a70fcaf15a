package dev.tilewright.rules;

import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/**
 * Holds the search to a count of cells once few are left to fill. Held to it from the start, the first rows would use up
 * the whole allowance, or the last ones make up for all that is missing.
 */
final class Quota implements Keeper {
    private static final int FEW_CELLS = 600;

    private final Keeper judge;
    private final Tiling map;
    private final Kind kind;
    private final Range range;
    /** The cells that were unfinished when counting began, and those of them that must or merely may be of the kind. */
    private final RoaringBitmap followed = new RoaringBitmap();

    private final RoaringBitmap sure = new RoaringBitmap();
    private final RoaringBitmap open = new RoaringBitmap();
    private int finishedCount;
    private boolean counting;

    /** Whether the open cells have been told their way, and are only yet to be heard of. */
    private boolean settled;

    Quota(Keeper judge, Tiling map, Kind kind, Range range) {
        this.judge = judge;
        this.map = map;
        this.kind = kind;
        this.range = range;
    }

    @Override
    public List<Breach> breaches(Survey survey) {
        return judge.breaches(survey);
    }

    @Override
    public int severity(Survey survey) {
        return judge.severity(survey);
    }

    @Override
    public boolean begin(Board board) {
        counting = board.unfinishedCount() <= FEW_CELLS;
        if (!counting && !board.isFresh()) {
            return true;
        }
        settled = false;
        followed.clear();
        sure.clear();
        open.clear();
        finishedCount = map.count(kind);
        board.unfinished().filter(map.topology()::contains).forEach(followed::add);
        followed.forEach((int cell) -> recount(cell, board));
        return isWithinReach() && (!counting || settleOpenCells(board));
    }

    @Override
    public boolean narrowed(int cell, Board board) {
        if (range.max() == 0) {
            return board.ban(cell, kind);
        }
        return !counting || !recount(cell, board) || (isWithinReach() && settleOpenCells(board));
    }

    @Override
    public void reopened(int cell, Board board) {
        settled = false;
        if (counting) {
            recount(cell, board);
        }
    }

    /** Whether the cell counts otherwise than it did. */
    private boolean recount(int cell, Board board) {
        if (!followed.contains(cell)) {
            return false;
        }
        boolean isSure = board.must(cell, kind);
        boolean sureChanged = note(sure, cell, isSure);
        return note(open, cell, !isSure && board.may(cell, kind)) || sureChanged;
    }

    private static boolean note(RoaringBitmap cells, int cell, boolean member) {
        return member ? cells.checkedAdd(cell) : cells.checkedRemove(cell);
    }

    private int least() {
        return finishedCount + sure.getCardinality();
    }

    private int most() {
        return least() + open.getCardinality();
    }

    private boolean isWithinReach() {
        return least() <= range.max() && most() >= range.min();
    }

    /** At either bound, all open cells must go one way. One that has gone the other already is yet to be heard of. */
    private boolean settleOpenCells(Board board) {
        if (settled || (least() < range.max() && most() > range.min())) {
            return true;
        }
        settled = true;
        Kind forced = least() == range.max() ? kind.others() : kind;
        return open.stream().allMatch(cell -> board.keep(cell, forced));
    }
}
