package dev.tilewright.core.tiles;

/** What a tileset was learned from. The core only carries it, so that the tileset can be learned again. */
public interface Teacher {}
