package dev.tilewright.editor.state;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.widgets.Value;
import java.util.Arrays;
import java.util.Optional;

/** Where the simulated player walks on the map as it stands, for the canvas to draw. */
public final class Footprints {
    public final Value<Boolean> shown = new Value<>(false);
    public final Value<Optional<Walk>> latest = new Value<>(Optional.empty());

    /** One walk over a map. */
    public static final class Walk {
        public final Topology grid;
        /** {@link Topology#NONE} if there was nowhere to stand. */
        public final int start;

        private final int[] visits;
        /** By cell, a bit for each side across which the player stepped out of it. */
        private final byte[] crossings;

        private final double usualVisits;

        public Walk(Topology grid, int[] route) {
            this.grid = grid;
            start = route.length == 0 ? Topology.NONE : route[0];
            visits = new int[grid.size()];
            crossings = new byte[grid.size()];
            for (int step = 1; step < route.length; step++) {
                visits[route[step]]++;
                for (int side = 0; side < Side.FLAT; side++) {
                    if (grid.neighbour(route[step - 1], side) == route[step]) {
                        crossings[route[step - 1]] |= (byte) (1 << side);
                    }
                }
            }
            usualVisits =
                    Arrays.stream(visits).filter(count -> count > 0).average().orElse(1);
        }

        /** 0 for a cell that was never entered, a half for one entered as often as is usual, and at most 1. */
        public double heat(int cell) {
            return Math.min(1, visits[cell] / usualVisits / 2);
        }

        /** Whether the player stepped across this side of the cell, either way. */
        public boolean crosses(int cell, int side) {
            int next = grid.neighbour(cell, side);
            return next != Topology.NONE && (leaves(cell, side) || leaves(next, Side.opposite(side)));
        }

        private boolean leaves(int cell, int side) {
            return (crossings[cell] & (1 << side)) != 0;
        }
    }
}
