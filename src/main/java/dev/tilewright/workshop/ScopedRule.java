package dev.tilewright.workshop;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import java.util.List;

/**
 * Pairs of tiles, and the meta-tile within which they are allowed or forbidden. The root means everywhere.
 *
 * <p>An allowed pair needs both cells within the scope, unless one of its tiles does not lie under the scope at all. A
 * forbidden pair is forbidden as soon as either cell is within the scope.
 */
public record ScopedRule(String within, Rule rule) {
    public static ScopedRule everywhere(Rule rule) {
        return new ScopedRule(MetaTree.ROOT, rule);
    }

    /** The one pair in which {@code neighbour} stands on that {@link Side} of {@code tile}. */
    public static ScopedRule pair(String within, String tile, int side, String neighbour) {
        Axis axis = Side.axis(side);
        return new ScopedRule(
                within,
                side == axis.forward()
                        ? new Rule(axis, List.of(tile), List.of(neighbour))
                        : new Rule(axis, List.of(neighbour), List.of(tile)));
    }

    public boolean holdsEverywhere() {
        return within.equals(MetaTree.ROOT);
    }
}
