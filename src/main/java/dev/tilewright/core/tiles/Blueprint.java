package dev.tilewright.core.tiles;

import java.util.Map;

/** What a tileset was compiled from. The core carries it, so that the tileset can be saved and edited as it was stated. */
public interface Blueprint {
    /** From each name that a tile or meta-tile once had to the one it has now. */
    Map<String, String> renames();
}
