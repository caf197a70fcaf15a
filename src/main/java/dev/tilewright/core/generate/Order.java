package dev.tilewright.core.generate;

/** The order in which cells are decided. */
public enum Order {
    /** Entropy order, falling back on scanline order and back again when one stalls. */
    AUTO,
    /** The most constrained cell first. */
    ENTROPY,
    /** Row by row. */
    SCANLINE
}
