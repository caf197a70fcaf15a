package dev.tilewright.core.rule;

import dev.tilewright.core.tiles.Stipulation;
import java.util.function.UnaryOperator;

/** A demand on a map that neighbour rules cannot state. It is an immutable value that knows tiles by their names. */
public interface MapRule extends Stipulation {
    @Override
    MapRule withNames(UnaryOperator<String> newName);

    /**
     * Sets the rule to work on a map, whose paint must not change while the keeper is in use.
     *
     * @throws BadInputException if the rule makes no sense there
     */
    Keeper keeper(Tiling map);

    /** The same rule on a map that was moved by so many cells, as by resizing. */
    default MapRule movedBy(int dx, int dy) {
        return this;
    }

    /** Whether the search needs its keeper all along, so that a large map cannot be cut into plots and mended afterwards. */
    default boolean guidesSearch() {
        return true;
    }

    /** Whether it asks how a cell came by its tile. The search bans tiles, not paths, so then it can prove nothing. */
    default boolean readsPaths() {
        return false;
    }
}
