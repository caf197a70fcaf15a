package dev.tilewright.core.generate;

import dev.tilewright.core.wave.Propagator;

/** Which cells are so wide open that a run over the whole map need not pass on what they lose. */
final class WideCells {
    /** A cell is wide open with over two fifths of all terminals, within these bounds. Lower ones cost contradictions. */
    private static final int NEVER_WIDE = 12;

    private static final int ALWAYS_WIDE = 26;
    /** Patches settle whole meta-tiles side by side, and those must be heard. */
    private static final int WIDE_AMONG_PATCHES = 80;

    private WideCells() {}

    static void skip(Propagator propagator, int terminals, boolean amongPatches) {
        int widest = amongPatches ? WIDE_AMONG_PATCHES : Math.max(NEVER_WIDE, Math.min(ALWAYS_WIDE, terminals * 2 / 5));
        if (widest < terminals) {
            propagator.skipCellsWiderThan(widest);
        }
    }
}
