package dev.tilewright.core.rule;

/** The overlay of a map that has none. */
enum Nothing implements Overlay {
    AT_ALL
}
