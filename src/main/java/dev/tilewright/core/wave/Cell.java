package dev.tilewright.core.wave;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Paths;

/**
 * A cell's state packed into an int: its {@link Paths path}, the mix of weights it was painted with, and whether it is
 * fenced, locked or laid. A map, a snapshot and an undo step are thus plain int arrays.
 */
public final class Cell {
    /** Nothing painted, nothing chosen. */
    public static final int BLANK = 0;
    /** Mixes are numbered below this; 0 is "the map's own weights". */
    public static final int MIXES = 1 << 8;

    private static final int PATH = Limits.PATHS - 1;
    private static final int MIX_SHIFT = Integer.bitCount(PATH);
    private static final int FENCED = MIXES << MIX_SHIFT;
    private static final int LOCKED = FENCED << 1;
    private static final int LAID = LOCKED << 1;

    private Cell() {}

    public static int of(int path, int mix, boolean locked) {
        return path | (mix << MIX_SHIFT) | (locked ? LOCKED : 0);
    }

    public static int path(int state) {
        return state & PATH;
    }

    public static int mix(int state) {
        return (state >> MIX_SHIFT) & (MIXES - 1);
    }

    public static boolean isLocked(int state) {
        return (state & LOCKED) != 0;
    }

    public static int withPath(int state, int path) {
        return (state & ~PATH) | path;
    }

    public static int withLock(int state, boolean locked) {
        return locked ? state | LOCKED : state & ~LOCKED;
    }

    /** Whether the cell's paint is to be kept inside its outline; see {@link Fence}. */
    public static boolean isFenced(int state) {
        return (state & FENCED) != 0;
    }

    public static int withFence(int state, boolean fenced) {
        return fenced ? state | FENCED : state & ~FENCED;
    }

    /** Whether the path starts at what a recipe asks for in the cell, rather than at the designer's paint. */
    public static boolean isLaid(int state) {
        return (state & LAID) != 0;
    }

    public static int withLaid(int state, boolean laid) {
        return laid ? state | LAID : state & ~LAID;
    }

    public static int withMix(int state, int mix) {
        return (state & ~((MIXES - 1) << MIX_SHIFT)) | (mix << MIX_SHIFT);
    }

    /** Whether {@link #released} would drop anything. */
    public static boolean isReleasable(int state, Paths paths) {
        return !isLocked(state) && !paths.isBare(path(state));
    }

    /** The state without what the generator chose. A locked cell keeps all it has. */
    public static int released(int state, Paths paths) {
        return isLocked(state) ? state : withPath(state, paths.bare(paths.start(path(state))));
    }
}
