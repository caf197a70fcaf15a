package dev.tilewright.core.tiles;

/** What a tileset was learned from. The core carries it, so that the tileset can be learned again. */
public interface Teacher {
    /** N if each terminal is a pattern that covers NxN cells from its own on; otherwise 1. */
    int patternSize();
}
