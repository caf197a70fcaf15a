package dev.tilewright.rules;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Survey;
import java.util.BitSet;
import java.util.List;

/**
 * Holds the search to a count of cells once few are left to fill. Held to it from the start, the first rows would use up
 * the whole allowance, or the last ones make up for all that is missing.
 */
final class Quota implements Keeper {
    private static final int FEW_CELLS = 600;

    private final Keeper judge;
    private final Topology topology;
    private final Kind kind;
    private final Range range;
    private final BitSet sure = new BitSet();
    private final BitSet open = new BitSet();
    private int sureCount;
    private int openCount;
    private boolean counting;

    Quota(Keeper judge, Topology topology, Kind kind, Range range) {
        this.judge = judge;
        this.topology = topology;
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
        topology.cells().forEach((int cell) -> recount(cell, board));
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
        if (counting) {
            recount(cell, board);
        }
    }

    /** Whether the cell counts otherwise than it did. */
    private boolean recount(int cell, Board board) {
        boolean isSure = board.must(cell, kind);
        boolean isOpen = !isSure && board.may(cell, kind);
        int surer = Boolean.compare(isSure, sure.get(cell));
        int opener = Boolean.compare(isOpen, open.get(cell));
        sureCount += surer;
        openCount += opener;
        sure.set(cell, isSure);
        open.set(cell, isOpen);
        return surer != 0 || opener != 0;
    }

    private boolean isWithinReach() {
        return sureCount <= range.max() && sureCount + openCount >= range.min();
    }

    /** At either bound, all open cells must go one way. One that has gone the other already is yet to be heard of. */
    private boolean settleOpenCells(Board board) {
        if (sureCount < range.max() && sureCount + openCount > range.min()) {
            return true;
        }
        Kind forced = sureCount == range.max() ? kind.others() : kind;
        return open.stream().allMatch(cell -> board.keep(cell, forced));
    }
}
