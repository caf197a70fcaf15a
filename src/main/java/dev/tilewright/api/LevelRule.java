package dev.tilewright.api;

/**
 * A map-wide rule of your own, for {@link Level#require(LevelRule)}. Only {@link #check} decides whether it holds: the
 * generator makes the cells around each complaint again until none is left. {@link #narrow} can spare it that work.
 *
 * <p>Both are called many times, on the thread that generates, and the generator takes choices back in between. So they
 * must answer from what they are shown and remember nothing.
 */
public interface LevelRule {
    /** The rule in plain words, without a full stop. A {@link NoMapException} names it by this. */
    String sentence();

    /** Complains of each cell that breaks the rule. A level with fewer complaints counts as nearer to keeping it. */
    void check(Finished level);

    /**
     * Hears that fewer tiles are possible in a cell, and rules out what follows from that. It is also called for each
     * cell before that is generated. It may miss something, but must never rule out a level that keeps the rule.
     */
    default void narrow(Unfinished level, int x, int y) {}

    /** A level's ground floor. Coordinates wrap round a seamless one; outside any other there is no tile. */
    interface View {
        /** In cells. */
        int width();

        /** In cells. */
        int height();

        /** Whether it is certain that the cell's tile is, or lies under, the tile or meta-tile of this name. */
        boolean liesUnder(int x, int y, String name);
    }

    /** A level with a tile in every cell. Complaining of a cell outside it is an {@link IndexOutOfBoundsException}. */
    interface Finished extends View {
        /** Complains of the cell, which a tile under this name would put right. */
        void want(int x, int y, String name);

        /** Complains of the cell, which any tile that is not under this name would put right. */
        void reject(int x, int y, String name);
    }

    /** A level that is being generated. If a cell is left no tile, the generator backs up. */
    interface Unfinished extends View {
        /** Whether the cell can still get a tile under this name. */
        boolean mayLieUnder(int x, int y, String name);

        /** Leaves the cell only tiles under this name. Outside the level, that is a dead end. */
        void keep(int x, int y, String name);

        /** Leaves the cell no tile under this name. */
        void ban(int x, int y, String name);
    }
}
