package dev.tilewright.core.tiles;

import java.util.function.UnaryOperator;

/** A map-wide rule that a tileset brings along. The tileset only carries it; a new map takes it into its settings. */
public interface Stipulation {
    /** The rule in plain words, without a full stop. Messages name it by this. */
    String sentence();

    /** The same rule about other tiles: every name that it mentions is passed through the function. */
    Stipulation withNames(UnaryOperator<String> newName);
}
