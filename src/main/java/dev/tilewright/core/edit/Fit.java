package dev.tilewright.core.edit;

/** How a stroke deals with what is around it. */
public enum Fit {
    /** The stroke wins: generated neighbours give way, and older paint does as a last resort. */
    MAKE_ROOM,
    /** Nothing outside the stroke changes; a cell that cannot take the brush takes its nearest ancestor that fits. */
    FIT_IN
}
