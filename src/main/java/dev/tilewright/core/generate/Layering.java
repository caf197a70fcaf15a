package dev.tilewright.core.generate;

/** The other layers of a layered map, which its settings only carry. */
public interface Layering {
    Layering NONE = Single.LAYER;

    /** What a map without layers has. */
    enum Single implements Layering {
        LAYER
    }
}
