package dev.tilewright.core.rule;

/** What lies on top of a map's tiles and follows them. The core carries this immutable value without knowing more. */
public interface Overlay {
    Overlay NONE = Nothing.AT_ALL;

    /** The overlay brought into line with a finished map. */
    default Overlay fittedTo(Tiling map, long seed) {
        return this;
    }

    /** Without what chance put there, as for a map from another seed. */
    default Overlay released() {
        return this;
    }

    /** The same on a map that was moved by so many cells, as by resizing. */
    default Overlay movedBy(int dx, int dy) {
        return this;
    }
}
