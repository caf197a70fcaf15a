package dev.tilewright.core.rule;

import java.util.function.UnaryOperator;

/** What lies on top of a map's tiles and follows them. The core carries this immutable value without knowing more. */
public interface Overlay {
    Overlay NONE = Nothing.AT_ALL;

    /** The overlay brought into line with a finished map. */
    Overlay fittedTo(Tiling map, long seed);

    /** Without what chance put there, as for a map from another seed. */
    Overlay released();

    /** The same on a map that was moved by so many cells, as by resizing. */
    Overlay movedBy(int dx, int dy);

    /** The same after tiles and meta-tiles were renamed. */
    Overlay following(UnaryOperator<String> newName);
}
